import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import plugin from './index.js';

const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

test("ESLint's cache sees the package's name and version; `pnpm run sync-root` rewrites the version", () => {
  expect(plugin.meta).toMatchObject({ name: manifest.name, version: manifest.version });
});
