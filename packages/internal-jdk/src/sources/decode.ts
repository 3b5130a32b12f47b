// The one place where the bytes of a Java source become text.
import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import type { Jdk } from '../find-jdk.js';
import { InputError, messageOf } from '../input-error.js';
import { type Decoded, decodeWithJdk } from './jdk-charsets.js';

export interface Decoding {
  jdk: Jdk;
  /** Of the files that have no byte order mark. The default is UTF-8. */
  encoding?: string;
  /** Of a file with more bytes than this, only the start is read, and it has this fault. */
  limit?: { bytes: number; faultOf: (path: string) => string };
}

export interface Source {
  path: string;
  /** Without a byte order mark. */
  text: string;
  /** Whether the file holds just that text, in UTF-8. */
  isPlain: boolean;
  /** Why the text cannot be trusted, as an error would say it. */
  fault?: string;
}

interface RawSource {
  path: string;
  bytes: Buffer;
  encoding: string;
  isMarked: boolean;
  fault?: string;
}

const UTF_8 = 'UTF-8';

/** In hex. UTF-32 comes first, since its little-endian mark starts like that of UTF-16. */
const BYTE_ORDER_MARKS = [
  { mark: 'fffe0000', encoding: 'UTF-32LE' },
  { mark: '0000feff', encoding: 'UTF-32BE' },
  { mark: 'fffe', encoding: 'UTF-16LE' },
  { mark: 'feff', encoding: 'UTF-16BE' },
  { mark: 'efbbbf', encoding: UTF_8 },
];

/** Enough for the package declaration, below any licence. */
const START_LENGTH = 1 << 14;

function readStart(path: string): Buffer {
  const file = openSync(path, 'r');
  try {
    const start = Buffer.alloc(START_LENGTH);
    return start.subarray(0, readSync(file, start));
  } finally {
    closeSync(file);
  }
}

function readBytes(path: string, limit: Decoding['limit']): { bytes: Buffer; fault?: string } {
  try {
    if (limit === undefined || statSync(path).size <= limit.bytes) return { bytes: readFileSync(path) };
    return { bytes: readStart(path), fault: limit.faultOf(path) };
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${messageOf(error)}`);
  }
}

function readRaw(path: string, { encoding = UTF_8, limit }: Decoding): RawSource {
  const { bytes, fault } = readBytes(path, limit);
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(({ mark }) => start.startsWith(mark));
  return { path, bytes, encoding: marked?.encoding ?? encoding, isMarked: marked !== undefined, fault };
}

function decodeAll(jdk: Jdk, encoding: string, contents: Buffer[]): Decoded[] {
  // The usual case needs no JVM.
  if (encoding === UTF_8 && contents.every((bytes) => isUtf8(bytes))) {
    return contents.map((bytes) => ({ text: bytes.toString('utf8') }));
  }
  return decodeWithJdk(jdk, encoding, contents);
}

function faultOf({ path, encoding, isMarked }: RawSource, { text, validStart }: Decoded): string | undefined {
  // Java starts with ASCII, which has zero bytes only in a wide encoding.
  if (!isMarked && text.slice(0, 2).includes('\0')) {
    const likely = text.startsWith('\0') ? 'UTF-16BE' : 'UTF-16LE';
    return `${path} is not ${encoding}, and looks like ${likely}. Name its encoding, as in --encoding ${likely}.`;
  }
  if (validStart === undefined) return undefined;
  const place = `${path}:${validStart.split(/\r\n?|\n/).length}`;
  return isMarked
    ? `${place}: this is not valid ${encoding}, though its byte order mark says so, and overrides --encoding.`
    : `${place}: this is not valid ${encoding}. Name the sources' encoding with --encoding, such as windows-1252.`;
}

function sourceOf(raw: RawSource, decoded: Decoded): Source {
  const text = decoded.text.replace(/^\ufeff+/, '');
  return {
    path: raw.path,
    text,
    isPlain: raw.bytes.equals(Buffer.from(text)),
    fault: raw.fault ?? faultOf(raw, decoded),
  };
}

/** Reads each file as its byte order mark says, or else in the given encoding. They come back grouped by that. */
export function readSources(paths: string[], decoding: Decoding): Source[] {
  const files = paths.map((path) => readRaw(path, decoding));
  const encodings = [...new Set(files.map((file) => file.encoding))];
  // Each encoding may cost a JVM, so its files are decoded together.
  return encodings.flatMap((shared) => {
    const group = files.filter((file) => file.encoding === shared);
    const contents = group.map(({ bytes }) => bytes);
    return decodeAll(decoding.jdk, shared, contents).map((decoded, at) => sourceOf(group[at], decoded));
  });
}

/** Throws an `InputError` if the JDK does not know the encoding. */
export function checkEncoding({ jdk, encoding = UTF_8 }: Decoding): void {
  decodeAll(jdk, encoding, []);
}

/** Throws an `InputError` if the file is not valid in its encoding. */
export function checkDecoded({ fault }: Source): void {
  if (fault !== undefined) throw new InputError(fault);
}
