// What the libraries' public entries export.
import { createRequire } from 'node:module';
import { LIBRARIES, PUBLIC_ENTRIES, SCOPE } from '../workspace.js';
import type { Import } from './isolated-bundles.js';

const require = createRequire(import.meta.url);

/** Returns a public entry's unbundled exports. The entry is named without the scope, such as `java-math/strict`. */
export function exportsOf(entry: string): Record<string, unknown> {
  return require(`${SCOPE}/${entry}`) as Record<string, unknown>;
}

/** Returns every value that a program can import from the libraries. */
export function everyImport(): Import[] {
  return PUBLIC_ENTRIES.filter(({ folder }) => LIBRARIES.includes(folder))
    .map(({ specifier }) => specifier.slice(`${SCOPE}/`.length))
    .flatMap((entry) => Object.keys(exportsOf(entry)).map((name): Import => `${entry}#${name}`));
}
