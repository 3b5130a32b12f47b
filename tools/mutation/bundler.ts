// Builds the libraries, with some files' texts replaced, and their tests into one module. No source file is written.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { context, type Plugin } from 'esbuild';
import type { Suite } from '../../packages/conformance/for-tools.js';
import { ENTRIES, ROOT, sourceOf } from '../workspace.js';
import type { Test } from './vitest-stand-in.js';

/** What a bundle exports. */
export interface Bundle {
  passes(suite: Suite): boolean;
  testsIn: Record<string, () => Promise<Test[]>>;
}

export interface Bundler {
  /** Returns the code of a bundle in which these paths have these texts. */
  bundle(texts: Map<string, string>): Promise<string>;
  close(): Promise<void>;
}

const HERE = join(ROOT, 'tools', 'mutation');
const STAND_IN = join(HERE, 'vitest-stand-in.ts');

function entryFor(tests: string[]): string {
  const loaders = tests
    .map((path) => JSON.stringify(path))
    .map((path) => `${path}: () => collect(() => import(${path}))`);
  return `
    import { collect } from './vitest-stand-in.js';
    export { passes } from '../engines/vector-check.js';
    export const testsIn = { ${loaders.join(', ')} };`;
}

/** Leaves other people's packages out, so that a sandbox loads them only once. */
const thirdParties: Plugin = {
  name: 'third parties',
  setup(build) {
    const found = new Map<string, string>();
    build.onResolve({ filter: /^[\w@][^:]*$/ }, async ({ path, importer, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      if (path === 'vitest' && importer !== STAND_IN) return { path: STAND_IN };
      const own = ENTRIES.find(({ specifier }) => specifier === path);
      if (own) return { path: sourceOf(own), sideEffects: false };
      const file = found.get(path) ?? (await build.resolve(path, { kind, resolveDir, pluginData: true })).path;
      found.set(path, file);
      return file === '' ? undefined : { path: pathToFileURL(file).href, external: true };
    });
  },
};

export async function startBundler(tests: string[]): Promise<Bundler> {
  let replaced = new Map<string, string>();
  const originals = new Map<string, string>();
  const replacing: Plugin = {
    name: 'replaced texts',
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        // Each file is read once, so an edit during the run cannot pass for a mutant's doing.
        const original = originals.get(path) ?? readFileSync(path, 'utf8');
        originals.set(path, original);
        const ownUrl = JSON.stringify(pathToFileURL(path).href);
        return { contents: (replaced.get(path) ?? original).replaceAll('import.meta.url', ownUrl), loader: 'ts' };
      });
    },
  };
  const builder = await context({
    stdin: { contents: entryFor(tests), resolveDir: HERE },
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
    target: 'es2022',
    logLevel: 'silent',
    plugins: [thirdParties, replacing],
  });
  return {
    async bundle(texts) {
      replaced = texts;
      return (await builder.rebuild()).outputFiles[0].text;
    },
    close: () => builder.dispose(),
  };
}
