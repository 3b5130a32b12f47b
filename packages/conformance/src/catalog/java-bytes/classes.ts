import type { MirroredClass } from '../rule.js';
import { BIT_SET } from './bit-set.js';
import { BYTE_BUFFER, BYTE_ORDER } from './byte-buffer.js';
import { STANDARD_CHARSETS, TEXT_BYTES } from './charsets.js';
import { CRC32 } from './crc32.js';

export const JAVA_BYTES_CLASSES: MirroredClass[] = [
  { name: 'java.nio.ByteBuffer', rules: BYTE_BUFFER },
  { name: 'java.nio.ByteOrder', rules: BYTE_ORDER },
  { name: 'java.util.BitSet', rules: BIT_SET },
  { name: 'java.util.zip.CRC32', rules: CRC32 },
  { name: 'java.nio.charset.StandardCharsets', rules: STANDARD_CHARSETS },
  { name: 'javanumerics.TextBytes', rules: TEXT_BYTES },
];

/** Patterns of signatures, by the reason that they have no vectors. */
export const JAVA_BYTES_WITHOUT_VECTORS: Record<string, RegExp> = {
  'not ported: direct buffers': /ByteBuffer\.allocateDirect\(/,
  'not ported: buffers of other types than byte': /java\.nio\.(Char|Short|Int|Long|Float|Double)Buffer/,
};
