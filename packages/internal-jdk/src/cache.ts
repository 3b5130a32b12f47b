import { createHash } from 'node:crypto';
import { accessSync, constants, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';

let scratchRoot: string | undefined;

/** Returns a new empty folder, which is removed when this process exits. */
export function scratchFolder(): string {
  if (scratchRoot === undefined) {
    const root = (scratchRoot = mkdtempSync(join(tmpdir(), 'java-conformance-')));
    process.on('exit', () => {
      try {
        rmSync(root, { recursive: true, force: true, maxRetries: 3 });
      } catch {
        // Windows keeps the folder of a JVM that is still stopping.
      }
    });
  }
  return mkdtempSync(join(scratchRoot, 'x'));
}

let cacheRoot: string | undefined;

/** Returns the folder that outlasts a run, or a scratch folder where the home folder cannot be written. */
function cacheFolder(): string {
  try {
    if (cacheRoot !== undefined) return cacheRoot;
    const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'java-conformance');
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return (cacheRoot = folder);
  } catch {
    return (cacheRoot = scratchFolder());
  }
}

/** Returns a path in the cache whose name changes with any of `contents`. */
export function cachePath(label: string, contents: string[]): string {
  const hash = createHash('sha256').update(contents.join('\0')).digest('hex');
  return join(cacheFolder(), `${label}-${hash.slice(0, 16)}`);
}
