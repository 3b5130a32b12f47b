import { statSync } from 'node:fs';
import { dirname, sep } from 'node:path';

/** The mode bit of a folder that all users share, such as /tmp. */
const STICKY = 0o1000;

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** Takes absolute paths. A folder lies within itself. */
export function liesWithin(folder: string, path: string): boolean {
  return (path + sep).startsWith(folder + sep);
}

/** Returns the folders above an absolute one, nearest first, short of a shared one, whose files could be anyone's. */
export function foldersAbove(folder: string): string[] {
  const parent = dirname(folder);
  if (parent === folder || (statSync(parent).mode & STICKY) !== 0) return [];
  return [parent, ...foldersAbove(parent)];
}
