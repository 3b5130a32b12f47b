import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const SCOPE = '@java-numerics';

export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, string | { import: string }>;
  files: string[];
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface Module {
  folder: string;
  /** The path in `src` and in `dist`, without an extension. */
  module: string;
}

export interface Entry extends Module {
  /** What users import, such as `@java-numerics/java-double/float`. */
  specifier: string;
}

export function manifestIn(...path: string[]): Manifest {
  return JSON.parse(readFileSync(join(ROOT, ...path, 'package.json'), 'utf8')) as Manifest;
}

function entriesOf(folder: string): Entry[] {
  const { name, exports } = manifestIn('packages', folder);
  return Object.entries(exports).flatMap(([subpath, target]) =>
    typeof target === 'string'
      ? []
      : [{ folder, specifier: name + subpath.slice(1), module: target.import.slice('./dist/'.length, -'.js'.length) }],
  );
}

export const FOLDERS = readdirSync(join(ROOT, 'packages'))
  .filter((name) => existsSync(join(ROOT, 'packages', name, 'package.json')))
  .sort();
/** The packages that run on any engine. The others are for Node. */
export const LIBRARIES = FOLDERS.filter((folder) => /^(java|commons)-/.test(folder));
/** The libraries and the tools. The rest are parts that the tools share, and have no public API. */
export const PUBLIC_FOLDERS = FOLDERS.filter((folder) => !folder.startsWith('internal-'));
export const ENTRIES = FOLDERS.flatMap(entriesOf);
export const PUBLIC_ENTRIES = ENTRIES.filter(
  ({ folder, specifier }) => PUBLIC_FOLDERS.includes(folder) && !specifier.endsWith('/internal'),
);

export function sourceOf({ folder, module }: Module): string {
  return join(ROOT, 'packages', folder, 'src', `${module}.ts`);
}

/** Returns every module of a package, tests aside. */
export function modulesOf(folder: string): Module[] {
  return readdirSync(join(ROOT, 'packages', folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts') && !path.endsWith('.test.ts'))
    .map((path) => ({ folder, module: path.slice(0, -'.ts'.length).replaceAll('\\', '/') }));
}
