// The build of every package. It runs in the package's folder and takes the entries from its `exports`.
import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

interface Manifest {
  exports: Record<string, string | { import: string }>;
}

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest;

const publicEntries = Object.fromEntries(
  Object.values(manifest.exports)
    .filter((target) => typeof target !== 'string')
    .map((target) => target.import.slice('./dist/'.length, -'.js'.length))
    .map((name) => [name, `src/${name}.ts`]),
);

const common: Options = { target: 'es2022', dts: { entry: publicEntries }, removeNodeProtocol: false };

// The two builds run side by side, so neither may clean up after the other has begun.
rmSync('dist', { recursive: true, force: true });
// pnpm packs the root's LICENSE with each package, but not its NOTICE.
copyFileSync('../../NOTICE', 'NOTICE');

export default defineConfig([
  // One output for each source file lets bundlers drop whole files. It also keeps `const`, which engines fold.
  { ...common, format: 'esm', entry: ['src/**/*.ts', '!src/**/*.test.ts'], bundle: false },
  // Shared chunks give each function one identity across a package's entries.
  {
    ...common,
    format: 'cjs',
    entry: publicEntries,
    splitting: true,
    treeshake: true,
  },
]);
