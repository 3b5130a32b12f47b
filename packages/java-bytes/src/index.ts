export { BitSet } from './bit-set/bit-set.js';
export { ByteBuffer } from './buffer/byte-buffer.js';
export { ByteOrder } from './buffer/byte-order.js';
export * from './buffer/exceptions.js';
export { CRC32 } from './crc32.js';
export type { Charset } from './text/charset.js';
export { getBytes } from './text/get-bytes.js';
export { newString } from './text/new-string.js';
export { StandardCharsets } from './text/standard-charsets.js';
