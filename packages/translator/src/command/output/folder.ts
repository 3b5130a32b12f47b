// What the output folder holds before a run.
import {
  accessSync,
  constants,
  type Dirent,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError, messageOf } from '@java-numerics/internal-jdk/input-error';

export interface Entry {
  name: string;
  kind: 'file' | 'folder' | 'link' | 'other';
  /** The content of a TypeScript or JavaScript file that can be read. */
  text?: string;
}

const SCRIPT = /\.[cm]?[jt]sx?$/i;

function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

function nearestExisting(path: string): string {
  return succeeds(() => lstatSync(path)) || dirname(path) === path ? path : nearestExisting(dirname(path));
}

/** Throws unless `out` is a folder that can be written, or can be made. It makes nothing. */
export function checkOutFolder(out: string): void {
  if (out === '') throw new InputError('--out needs the name of a folder');
  const existing = nearestExisting(resolve(out));
  const subject = existing === resolve(out) ? 'it' : existing;
  const refuse = (cause: string): never => {
    throw new InputError(`cannot write into ${out}: ${subject} ${cause}`);
  };
  if (!existsSync(existing)) refuse('is a link that leads nowhere');
  if (!statSync(existing).isDirectory()) refuse('is a file, and --out takes a folder');
  if (!succeeds(() => accessSync(existing, constants.W_OK | constants.X_OK))) refuse('is not writable');
}

function kindOf(entry: Dirent): Entry['kind'] {
  if (entry.isSymbolicLink()) return 'link';
  if (entry.isDirectory()) return 'folder';
  return entry.isFile() ? 'file' : 'other';
}

function textAt(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** Returns the entries by name, without following links. A folder that does not exist has none. */
export function readFolder(out: string): Entry[] {
  try {
    const entries = existsSync(out) ? readdirSync(out, { withFileTypes: true }) : [];
    return entries
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map((entry) => ({
        name: entry.name,
        kind: kindOf(entry),
        text: entry.isFile() && SCRIPT.test(entry.name) ? textAt(join(out, entry.name)) : undefined,
      }));
  } catch (error) {
    throw new InputError(`cannot read ${out}: ${messageOf(error)}`);
  }
}
