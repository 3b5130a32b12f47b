// Runs first in the process that checks a translation. A project that has not installed our libraries yet gets the
// translator's own, whether its modules are loaded by `import` or by `require`.
import Module from 'node:module';
import { ownCopyOf } from './library-hooks.js';

interface CommonJsLoader {
  _resolveFilename(specifier: string, ...others: unknown[]): string;
}

Module.register('./library-hooks.js', import.meta.url);

// Node 20 has no public hook for `require`. tsx stands on this same function.
const loader = Module as unknown as CommonJsLoader;
const resolveFilename = loader._resolveFilename.bind(loader);
loader._resolveFilename = (specifier, ...others) => {
  try {
    return resolveFilename(specifier, ...others);
  } catch (error) {
    return ownCopyOf(specifier, error).require;
  }
};
