// The files that javac may take from the source path. A root can be as large as a home folder, so it is not read
// whole: javac looks only at the packages and classes whose names occur in a source that it has read.
import { accessSync, constants, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isFolder } from '../folders.js';
import { type Decoding, readSources, type Source } from './decode.js';
import { withoutEscapes } from './named.js';

const IDENTIFIER = /[\p{ID_Continue}\p{Sc}]+/gu;

/** Links may lead in a circle, and no package is nested as deep as this. */
const MAX_DEPTH = 20;

function isReadable(path: string): boolean {
  try {
    accessSync(path, constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

function filesCalled(names: Set<string>, folder: string, depth = 0): string[] {
  return readdirSync(folder)
    .filter((entry) => names.has(basename(entry, '.java')) && isReadable(join(folder, entry)))
    .flatMap((entry) => {
      const path = join(folder, entry);
      if (isFolder(path)) return depth < MAX_DEPTH ? filesCalled(names, path, depth + 1) : [];
      return entry.endsWith('.java') ? [path] : [];
    });
}

/** Returns the files below `roots` that the named sources may need, directly or not. javac may well need fewer. */
export function readReachableSources(named: Source[], roots: string[], decoding: Decoding): Source[] {
  const names = new Set(['package-info']);
  const seen = new Set(named.map(({ path }) => resolve(path)));
  const reachable: Source[] = [];
  let latest = named;
  while (latest.length > 0) {
    for (const { text } of latest) {
      for (const [name] of withoutEscapes(text).matchAll(IDENTIFIER)) names.add(name);
    }
    const found = new Set(roots.flatMap((root) => filesCalled(names, root)));
    const unseen = [...found].filter((path) => !seen.has(path));
    for (const path of unseen) seen.add(path);
    latest = readSources(unseen, decoding);
    reachable.push(...latest);
  }
  return reachable;
}
