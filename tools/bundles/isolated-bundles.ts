// Makes minified, tree-shaken bundles, and loads each so that it shares no state with any other code.
import { basename } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { SCOPE } from '../workspace.js';

/** An entry and one of its exports, such as `java-double/float#parseFloat`. */
export type Import = `${string}#${string}`;

/** The value of each import that a bundle was made of. */
export type Bundle = Partial<Record<Import, unknown>>;

function programOf(imports: readonly Import[]): string {
  const lines = imports.map((it) => {
    const [entry, name] = it.split('#');
    return `export { ${name} as '${it}' } from '${SCOPE}/${entry}';`;
  });
  // Without an export, an empty program would be taken for a script.
  return [...lines, 'export {};'].join('\n');
}

/** Gives esbuild the programs as entry points, each named by its index. */
function programsPlugin(programs: string[], resolveDir: string): Plugin {
  return {
    name: 'programs',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^\d+$/ }, ({ path }) => ({ path, namespace: 'program' }));
      onLoad({ filter: /./, namespace: 'program' }, ({ path }) => ({ contents: programs[Number(path)], resolveDir }));
    },
  };
}

/** A global object of its own keeps the bundle from finding there what other code has left. */
function load(code: string): Bundle {
  const run = new Function('globalThis', `'use strict'; ${code}; return bundle;`);
  return run({ crypto: globalThis.crypto }) as Bundle;
}

/** Returns a bundle for each list of imports. The packages are those that code in `resolveDir` would import. */
export async function isolatedBundles(lists: Import[][], resolveDir = import.meta.dirname): Promise<Bundle[]> {
  // One build reads each file once. Without `splitting`, it still shakes each entry point on its own.
  const { outputFiles } = await build({
    entryPoints: lists.map((_, index) => String(index)),
    plugins: [programsPlugin(lists.map(programOf), resolveDir)],
    bundle: true,
    minify: true,
    format: 'iife',
    globalName: 'bundle',
    outdir: 'unwritten',
    write: false,
  });
  const bundles: Bundle[] = [];
  for (const { path, text } of outputFiles) bundles[Number(basename(path, '.js'))] = load(text);
  return bundles;
}
