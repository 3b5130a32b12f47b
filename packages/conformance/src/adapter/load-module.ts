import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf } from '@java-numerics/internal-jdk/input-error';
import { propertyOf } from '../port/exports.js';

function nearestTsconfig(folder: string): string | undefined {
  const file = join(folder, 'tsconfig.json');
  if (existsSync(file)) return file;
  return dirname(folder) === folder ? undefined : nearestTsconfig(dirname(folder));
}

/** Registers tsx for `import` and `require`. Left to itself, it would take the tsconfig of the working folder. */
async function allowTypeScript(file: string): Promise<void> {
  const tsconfig = nearestTsconfig(dirname(file));
  if (tsconfig !== undefined) process.env.TSX_TSCONFIG_PATH ??= tsconfig;
  const loader = 'tsx'; // it has no types
  await import(loader);
}

/** Returns the message on one line, with the place in the user's code if the stack has one. */
function describe(error: unknown): string {
  const message = messageOf(error).replace(/\s*\n\s*(- )?/g, ' ');
  const frames = error instanceof Error ? (error.stack?.match(/^ +at .*:\d+:\d+\)?$/gm) ?? []) : [];
  const own = frames.find((frame) => !/node:|node_modules|load-module|module-host/.test(frame));
  return own === undefined ? message : `${message} (${own.trim()})`;
}

/** Returns the exports of a JavaScript or TypeScript file, or the reason that it does not load. */
export async function loadModule(file: string): Promise<object | string> {
  try {
    if (/\.[cm]?tsx?$/i.test(file)) await allowTypeScript(file);
    const loaded = (await import(pathToFileURL(file).href)) as object;
    // An ES module that was compiled to CommonJS has all its exports, `default` among them, one level down.
    const inner = propertyOf(loaded, 'default');
    return propertyOf(inner, '__esModule') === true ? (inner as object) : loaded;
  } catch (error) {
    return `cannot load ${file}: ${describe(error)}`;
  }
}
