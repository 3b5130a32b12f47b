// The build of every package. It runs in the package's folder and takes the entries from its `exports`.
import { copyFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import { ENTRIES } from '../workspace.js';
import { writeDeclarations } from './declarations.js';

const entries = ENTRIES.filter(({ folder }) => folder === basename(process.cwd()));
const common: Options = { target: 'es2022', removeNodeProtocol: false };

// The two builds run side by side, so neither may clean up after the other has begun.
rmSync('dist', { recursive: true, force: true });
// pnpm packs the root's LICENSE with each package, but not its NOTICE.
copyFileSync('../../NOTICE', 'NOTICE');
writeDeclarations(entries, ({ module }) => join('dist', module));

export default defineConfig([
  // One output for each source file lets bundlers drop whole files. It also keeps `const`, which engines fold.
  { ...common, format: 'esm', entry: ['src/**/*.ts', '!src/**/*.test.ts'], bundle: false },
  // Shared chunks give each function one identity across a package's entries.
  {
    ...common,
    format: 'cjs',
    entry: Object.fromEntries(entries.map(({ module }) => [module, `src/${module}.ts`])),
    splitting: true,
    treeshake: true,
  },
]);
