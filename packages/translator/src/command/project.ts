// Which of our packages the user's project has, and so how the modules spell their imports.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError, messageOf } from '@java-numerics/internal-jdk/input-error';
import { ALL_IN_ONE, runsFromAllInOne, SCOPED_PREFIX } from '../libraries.js';

export interface Packages {
  /** All that the modules import. */
  imported: string[];
  /** Those that the project does not depend on yet. */
  missing: string[];
}

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

function dependenciesIn(path: string): string[] {
  try {
    const manifest = JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, '')) as Record<
      string,
      object | undefined
    >;
    return DEPENDENCY_FIELDS.flatMap((field) => Object.keys(manifest[field] ?? {}));
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${messageOf(error)}`);
  }
}

/** Returns the names that the nearest `package.json` in or above a folder depends on. */
export function dependenciesAround(folder: string): string[] {
  const here = resolve(folder);
  const path = join(here, 'package.json');
  if (existsSync(path)) return dependenciesIn(path);
  return dirname(here) === here ? [] : dependenciesAround(dirname(here));
}

function isScopedLibrary(name: string): boolean {
  return name.startsWith(`${SCOPED_PREFIX}java-`) || name.startsWith(`${SCOPED_PREFIX}commons-`);
}

export function prefixFor(dependencies: string[], isRunFromAllInOne = runsFromAllInOne()): string {
  const isAllInOne = dependencies.includes(ALL_IN_ONE) || (isRunFromAllInOne && !dependencies.some(isScopedLibrary));
  return isAllInOne ? `${ALL_IN_ONE}/` : SCOPED_PREFIX;
}

function packageOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

export function packagesOf(specifiers: string[], dependencies: string[]): Packages {
  const imported = [...new Set(specifiers.map(packageOf))].sort();
  return { imported, missing: imported.filter((name) => !dependencies.includes(name)) };
}
