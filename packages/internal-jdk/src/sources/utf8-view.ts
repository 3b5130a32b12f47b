// javac takes one encoding and no byte order mark, and coverage reads only UTF-8. So they may be shown copies.
import { mkdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { scratchFolder } from '../cache.js';
import type { Source } from './decode.js';

export interface Utf8View {
  /** Returns where one of the files, or a folder above them, is found in plain UTF-8. */
  pathOf: (original: string) => string;
}

/** Returns the files themselves if all are plain, so that an annotation processor finds its settings beside them. */
export function utf8View(sources: Source[]): Utf8View {
  if (sources.every(({ isPlain, fault }) => isPlain && fault === undefined)) return { pathOf: (original) => original };

  const copies = scratchFolder();
  // A folder's name cannot have the colon of a Windows drive.
  const pathOf = (original: string): string => join(copies, resolve(original).replace(/^(\w):/, '$1'));
  for (const { path, text } of sources) {
    mkdirSync(dirname(pathOf(path)), { recursive: true });
    writeFileSync(pathOf(path), text);
    // Between a source and a class file, javac takes the newer.
    const { atime, mtime } = statSync(path);
    utimesSync(pathOf(path), atime, mtime);
  }
  return { pathOf };
}
