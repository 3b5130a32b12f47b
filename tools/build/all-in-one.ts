// Builds the root package, which is what a git URL installs. It runs under npm alone, so it can use only the root's
// dependencies, and reads the packages' sources. Each package lands in dist/<folder>, laid out as its own tarball is.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build as esbuild, type Plugin } from 'esbuild';
import { build as tsup } from 'tsup';
import ts from 'typescript';
import { ENTRIES, type Entry, FOLDERS, manifestIn, modulesOf, PUBLIC_ENTRIES, ROOT, sourceOf } from '../workspace.js';

type Module = Pick<Entry, 'folder' | 'module'>;

const OUT = join(ROOT, 'dist');
const modules = FOLDERS.flatMap(modulesOf);

function outputOf({ folder, module }: Module): string {
  return `${folder}/dist/${module}`;
}

function entryPoints(all: Module[]): Record<string, string> {
  return Object.fromEntries(all.map((module) => [outputOf(module), sourceOf(module)]));
}

/** Turns the imports of other packages into relative ones, for code that lies at `path`. */
function withRelativeImports(code: string, path: string, placeOf: (entry: Entry) => string): string {
  return code.replace(/(?<=from ['"]|import\(['"])@java-numerics\/[\w/-]+/g, (specifier) => {
    const entry = ENTRIES.find((it) => it.specifier === specifier);
    if (!entry) throw new Error(`${path} imports ${specifier}, which is no entry`);
    return `./${relative(dirname(path), placeOf(entry))
      .replaceAll('\\', '/')
      .replace(/(\.ts)?$/, '.js')}`;
  });
}

function relativeImports(placeOf: (entry: Entry) => string): Plugin {
  return {
    name: 'relative-imports',
    setup: (build) =>
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
        contents: withRelativeImports(readFileSync(path, 'utf8'), path, placeOf),
        loader: 'ts',
      })),
  };
}

function writeDeclarations(): void {
  const program = ts.createProgram(PUBLIC_ENTRIES.map(sourceOf), {
    ...ts.parseJsonConfigFileContent(JSON.parse(readFileSync(join(ROOT, 'tsconfig.json'), 'utf8')), ts.sys, ROOT)
      .options,
    paths: Object.fromEntries(ENTRIES.map((entry) => [entry.specifier, [sourceOf(entry)]])),
    types: ['node'],
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
  });
  for (const module of modules) {
    const source = program.getSourceFile(sourceOf(module));
    const path = join(OUT, outputOf(module));
    if (!source) continue; // only the command uses it
    program.emit(source, (_, text) => {
      const declarations = withRelativeImports(text, path, (entry) => join(OUT, outputOf(entry)));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(`${path}.d.ts`, declarations);
      writeFileSync(`${path}.d.cts`, declarations.replace(/(['"]\.[^'"]*)\.js(?=['"])/g, '$1.cjs'));
    });
  }
}

rmSync(OUT, { recursive: true, force: true });
await esbuild({
  entryPoints: entryPoints(modules),
  outdir: OUT,
  format: 'esm',
  target: 'es2022',
  plugins: [relativeImports(({ folder, module }) => join(ROOT, 'packages', folder, 'dist', module))],
});
await tsup({
  config: false,
  entry: entryPoints(PUBLIC_ENTRIES),
  outDir: OUT,
  format: 'cjs',
  target: 'es2022',
  splitting: true,
  treeshake: true,
  removeNodeProtocol: false,
  silent: true,
  esbuildPlugins: [relativeImports(sourceOf)],
});
writeDeclarations();

for (const folder of FOLDERS) {
  const assets = manifestIn('packages', folder).files.filter((name) => name !== 'dist' && name !== 'NOTICE');
  for (const asset of assets) {
    cpSync(join(ROOT, 'packages', folder, asset), join(OUT, folder, asset), { recursive: true });
  }
}
writeFileSync(
  join(OUT, 'conformance', 'package.json'),
  JSON.stringify({ type: 'module', version: manifestIn().version }),
);
