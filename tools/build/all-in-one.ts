// Builds the root package, which is what a git URL installs. It runs under npm alone, so it can use only the root's
// dependencies, and reads the packages' sources. Each package lands in dist/<folder>, laid out as its own tarball is.
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build as esbuild, type Plugin } from 'esbuild';
import { build as tsup } from 'tsup';
import {
  ENTRIES,
  type Entry,
  FOLDERS,
  manifestIn,
  type Module,
  modulesOf,
  PUBLIC_ENTRIES,
  ROOT,
  sourceOf,
} from '../workspace.js';
import { writeDeclarations } from './declarations.js';
import { buildTranslator } from './translator.js';

const OUT = join(ROOT, 'dist');
const modules = FOLDERS.filter((folder) => folder !== 'translator').flatMap(modulesOf);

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
const pathOf = (module: Module): string => join(OUT, outputOf(module));
writeDeclarations(ENTRIES, pathOf, (text, path) => withRelativeImports(text, path, pathOf));
await buildTranslator(join(OUT, 'translator', 'dist'), new Map(ENTRIES.map((it) => [it.specifier, pathOf(it)])));

for (const folder of FOLDERS) {
  const assets = manifestIn('packages', folder).files.filter((name) => name !== 'dist' && name !== 'NOTICE');
  for (const asset of assets) {
    const path = join(ROOT, 'packages', folder, asset);
    if (existsSync(path)) cpSync(path, join(OUT, folder, asset), { recursive: true });
  }
}
// The commands read their version from here.
for (const folder of ['conformance', 'translator']) {
  writeFileSync(join(OUT, folder, 'package.json'), JSON.stringify({ type: 'module', version: manifestIn().version }));
}
