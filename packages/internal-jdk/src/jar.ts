import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { InputError } from './input-error.js';

/** A zip file ends with this mark, 18 more bytes, and a comment of up to 65,535. */
const END_MARK = Buffer.from('PK\x05\x06', 'latin1');
const END_RECORD_LENGTH = 22;

function isWhole(path: string): boolean {
  const file = openSync(path, 'r');
  try {
    const { size } = fstatSync(file);
    const tail = Buffer.alloc(Math.min(size, END_RECORD_LENGTH + 0xffff));
    readSync(file, tail, 0, tail.length, size - tail.length);
    return tail.length >= END_RECORD_LENGTH && tail.lastIndexOf(END_MARK, tail.length - END_RECORD_LENGTH) >= 0;
  } finally {
    closeSync(file);
  }
}

/** Returns the path. Throws an `InputError` if the jar is cut short, which Java would pass over in silence. */
export function checkJar(path: string): string {
  if (isWhole(path)) return path;
  throw new InputError(`${path} is truncated, or is no jar. Delete it, and fetch or build it again.`);
}
