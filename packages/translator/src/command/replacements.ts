// Reads the values of `--replace`.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError } from '@java-numerics/internal-jdk/input-error';

const SCRIPT_ENDING = /(?:\.d)?\.([cm]?)[jt]sx?$/;

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** `src/money.ts` is meant as a path, but `decimal.js` is a package unless there is such a file. */
function isPath(module: string): boolean {
  if (isAbsolute(module) || /^\.\.?([\\/]|$)/.test(module)) return true;
  return /\.[cm]?tsx?$/.test(module) || (SCRIPT_ENDING.test(module) && fileFor(module) !== undefined);
}

/** As in an import, `money.js` and `money` may stand for `money.ts`. */
function fileFor(path: string): string | undefined {
  const candidates = SCRIPT_ENDING.test(path) ? [path, path.replace(/js$/, 'ts')] : [`${path}.ts`, `${path}.js`];
  return candidates.find(isFile);
}

/** Node follows links before it resolves a relative import. The path need not exist yet. */
function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPathOf(dirname(path)), basename(path));
}

function specifierFor(module: string, out: string): string {
  if (!isPath(module)) return module;
  const file = fileFor(module);
  if (file === undefined)
    throw new InputError(`--replace names ${module}, but there is no such TypeScript or JavaScript file`);
  const target = join(realpathSync(dirname(file)), basename(file));
  const path = relative(realPathOf(resolve(out)), target).replaceAll(sep, '/');
  return (path.startsWith('../') ? path : `./${path}`).replace(SCRIPT_ENDING, '.$1js');
}

/** Returns the specifier for each class, as a module in `out` must spell it. */
export function parseReplacements(values: string[], out: string): Map<string, string> {
  const replacements = new Map<string, string>();
  for (const value of values) {
    const [, className, module] = /^([^=\s]+)=(.+)$/.exec(value) ?? [];
    if (module === undefined) {
      throw new InputError(`--replace takes CLASS=MODULE, as in shop.Money=./src/money.ts, but got ${value}`);
    }
    const specifier = specifierFor(module, out);
    if ((replacements.get(className) ?? specifier) !== specifier) {
      throw new InputError(`--replace names two modules for ${className}`);
    }
    replacements.set(className, specifier);
  }
  return replacements;
}
