// The translator must run on one TypeScript 6, whatever the user's project has. A dependency cannot promise that: a package
// manager may give internal-arithmetic the project's version, and links a dependency's `tsc` into the project.
// So the translator's `dist/vendor` holds the compiler, and a build of internal-arithmetic that imports it from there.
import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { modulesOf, ROOT, SCOPE, sourceOf } from '../workspace.js';

/** For a specifier, the path of the module that stands for it, without an extension. */
type Places = ReadonlyMap<string, string>;

const COMPILER = createRequire(import.meta.url).resolve('typescript');

// With `import`, Node would first scan all of the compiler's text for the names of its exports.
const COMPILER_ENTRY = `import { createRequire } from 'node:module';

export default createRequire(import.meta.url)('./typescript.cjs');
`;

function copyCompiler(folder: string): void {
  const lib = dirname(COMPILER);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'index.js'), COMPILER_ENTRY);
  copyFileSync(COMPILER, join(folder, 'typescript.cjs'));
  // The compiler looks for these beside itself.
  for (const name of readdirSync(lib).filter((it) => /^lib\.(.*\.)?d\.ts$/.test(it))) {
    copyFileSync(join(lib, name), join(folder, name));
  }
  copyFileSync(join(lib, '..', 'ThirdPartyNoticeText.txt'), join(folder, 'ThirdPartyNoticeText.txt'));
  // pnpm adds our own LICENSE only to a package that has no file of such a name.
  copyFileSync(join(lib, '..', 'LICENSE.txt'), join(folder, 'Apache-2.0.txt'));
}

/** Works on the parsed imports, since the translator's source also has imports inside its strings. */
function relativeImports(outputs: Places, places: Places): Plugin {
  return {
    name: 'relative-imports',
    setup: (builder) =>
      builder.onResolve({ filter: /./ }, ({ path, importer, kind }) => {
        if (kind === 'entry-point') return undefined;
        const [from, to] = [outputs.get(importer), places.get(path)];
        if (from === undefined || to === undefined) return { path, external: true };
        return { path: `./${relative(dirname(from), to).replaceAll('\\', '/')}.js`, external: true };
      }),
  };
}

/** Writes one file for each module. esbuild shows a plugin the imports only when it bundles, so all are external. */
async function compilePackage(folder: string, out: string, places: Places): Promise<void> {
  const modules = modulesOf(folder);
  const outputs = new Map(modules.map((it) => [sourceOf(it), join(out, it.module)]));
  await build({
    entryPoints: Object.fromEntries(modules.map((it) => [it.module, sourceOf(it)])),
    outdir: out,
    absWorkingDir: ROOT,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'es2022',
    plugins: [relativeImports(outputs, places)],
  });
}

/** Builds the translator into `out`. An import of a package that is not among `others` stays as it is. */
export async function buildTranslator(out: string, others: Places = new Map()): Promise<void> {
  const compiler = join(out, 'vendor', 'typescript');
  const arithmetic = join(out, 'vendor', 'internal-arithmetic');
  const places = new Map(others)
    .set('typescript', join(compiler, 'index'))
    .set(`${SCOPE}/internal-arithmetic`, join(arithmetic, 'index'));
  copyCompiler(compiler);
  await compilePackage('internal-arithmetic', arithmetic, places);
  await compilePackage('translator', out, places);
}
