import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { CRC32 } from './crc32.js';

function checksumOf(...args) {
  const crc = new CRC32();
  crc.update(...args);
  return crc.getValue();
}

test("it agrees with the checksum in zlib's gzip trailer, at every length up to many steps", () => {
  for (let length = 0; length <= 300; length++) {
    const message = Uint8Array.from({ length }, (_, index) => index * 37 + length);
    const zipped = gzipSync(message);
    expect(checksumOf(message)).toBe(BigInt(zipped.readUInt32LE(zipped.length - 8)));
  }
});

test('bytes may be signed or unsigned, in any kind of array', () => {
  const signed = checksumOf(Int8Array.of(-56));
  for (const args of [[Uint8Array.of(200)], [[200]], [[1, -56], 1, 1], [200], [0xffffffc8]]) {
    expect(checksumOf(...args)).toBe(signed);
  }
});

test('what is not bytes is refused', () => {
  expect(() => checksumOf('text')).toThrow(TypeError);
  expect(() => checksumOf([1, 2], 1)).toThrow(TypeError);
  expect(() => checksumOf(0.5)).toThrow(RangeError);
  expect(() => checksumOf([256])).toThrow(RangeError);
});
