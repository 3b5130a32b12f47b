// Where our libraries lie in the translator's own installation. This module must stay one folder deep in the package.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const SCOPED_PREFIX = '@java-numerics/';
export const ALL_IN_ONE = 'java-numerics';

/** A module in both of its builds. */
export interface EntryFiles {
  import: string;
  require: string;
}

interface Manifest {
  name?: string;
  version: string;
  exports: Partial<Record<string, EntryFiles>>;
}

const OWN_MANIFEST = fileURLToPath(new URL('../package.json', import.meta.url));
/** The all-in-one package keeps the translator in `dist/translator`. */
const ALL_IN_ONE_MANIFEST = fileURLToPath(new URL('../../../package.json', import.meta.url));

function readManifest(path: string): Manifest {
  return JSON.parse(readFileSync(path, 'utf8')) as Manifest;
}

export function ownVersion(): string {
  return readManifest(OWN_MANIFEST).version;
}

/** There, the translator is only a folder, and its manifest has no name. */
export function runsFromAllInOne(): boolean {
  return readManifest(OWN_MANIFEST).name === undefined && existsSync(ALL_IN_ONE_MANIFEST);
}

function exportedBy(manifestPath: string, subpath: string): EntryFiles {
  const files = readManifest(manifestPath).exports[subpath];
  if (!files) throw new Error(`${manifestPath} does not export ${subpath}`);
  const folder = dirname(manifestPath);
  return { import: resolve(folder, files.import), require: resolve(folder, files.require) };
}

/** Returns the absolute paths of an entry such as `java-lang` or `java-lang/string`. Throws if there is none. */
export function filesOf(entry: string): EntryFiles {
  if (runsFromAllInOne()) return exportedBy(ALL_IN_ONE_MANIFEST, `./${entry}`);
  const [name, ...subpath] = entry.split('/');
  const manifestPath = createRequire(import.meta.url).resolve(`${SCOPED_PREFIX}${name}/package.json`);
  return exportedBy(manifestPath, ['.', ...subpath].join('/'));
}

/** Returns the absolute path of the ESM declarations of an entry such as `java-lang` or `java-lang/string`. */
export function declarationsOf(entry: string): string {
  return filesOf(entry).import.replace(/\.js$/, '.d.ts');
}
