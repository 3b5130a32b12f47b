// Node's hook for `import`, which falls back on the libraries that the translator has.
import type { ResolveHook } from 'node:module';
import { pathToFileURL } from 'node:url';
import { ALL_IN_ONE, type EntryFiles, filesOf, SCOPED_PREFIX } from '../../libraries.js';

const NOT_FOUND = ['ERR_MODULE_NOT_FOUND', 'MODULE_NOT_FOUND'];

/** Returns our own copy of a library that was not found. For any other failure, it throws the error again. */
export function ownCopyOf(specifier: string, error: unknown): EntryFiles {
  const prefix = [SCOPED_PREFIX, `${ALL_IN_ONE}/`].find((it) => specifier.startsWith(it));
  if (prefix === undefined || !NOT_FOUND.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  try {
    return filesOf(specifier.slice(prefix.length));
  } catch {
    throw error;
  }
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    return next(pathToFileURL(ownCopyOf(specifier, error).import).href, context);
  }
};
