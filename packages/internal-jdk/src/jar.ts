import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { InputError } from './input-error.js';

/** A zip file ends with this mark, 18 more bytes, and a comment of up to 65,535. */
const END_MARK = Buffer.from('PK\x05\x06', 'latin1');
const END_RECORD_LENGTH = 22;

/** Each file has a record in the zip's directory, and a header before its data. These are the fields' offsets. */
const RECORD = { method: 10, packedSize: 20, nameLength: 28, headerOffset: 42, name: 46 };
const HEADER = { nameLength: 26, extraLength: 28, name: 30 };
const RECORD_MARK = 0x02014b50;
const HEADER_MARK = 0x04034b50;
const STORED = 0;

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

function findRecord(zip: Buffer, name: Buffer): number | undefined {
  for (let at = zip.lastIndexOf(name); at >= RECORD.name; at = zip.lastIndexOf(name, at - 1)) {
    const record = at - RECORD.name;
    const isRecord = zip.readUInt32LE(record) === RECORD_MARK;
    if (isRecord && zip.readUInt16LE(record + RECORD.nameLength) === name.length) return record;
  }
  return undefined;
}

function unpack(zip: Buffer, record: number): Buffer | undefined {
  const header = zip.readUInt32LE(record + RECORD.headerOffset);
  if (zip.readUInt32LE(header) !== HEADER_MARK) return undefined;
  const nameEnd = header + HEADER.name + zip.readUInt16LE(header + HEADER.nameLength);
  const start = nameEnd + zip.readUInt16LE(header + HEADER.extraLength);
  const packed = zip.subarray(start, start + zip.readUInt32LE(record + RECORD.packedSize));
  return zip.readUInt16LE(record + RECORD.method) === STORED ? packed : inflateRawSync(packed);
}

export function jarHoldsAny(jar: string, names: string[]): boolean {
  const zip = readFileSync(jar);
  return names.some((name) => findRecord(zip, Buffer.from(name)) !== undefined);
}

/**
 * Returns a file of a jar, if it is there. It is empty if it cannot be unpacked here, as in a jar that follows a
 * launch script. Whether such a jar is sound is left to Java.
 */
export function readFromJar(jar: string, name: string): Buffer | undefined {
  const zip = readFileSync(jar);
  const record = findRecord(zip, Buffer.from(name));
  if (record === undefined) return undefined;
  try {
    return unpack(zip, record) ?? Buffer.alloc(0);
  } catch {
    return Buffer.alloc(0);
  }
}
