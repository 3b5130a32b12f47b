import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { md5 } from './md5.js';
import { UUID } from './uuid.js';

const TEXT = 'ffffffff-ffff-ffff-0000-000000000005';

test("MD5 agrees with Node's at every length up to three blocks", () => {
  for (let length = 0; length <= 192; length++) {
    const message = Uint8Array.from({ length }, (_, index) => index * 37 + length);
    expect(Buffer.from(md5(message).buffer).toString('hex')).toBe(createHash('md5').update(message).digest('hex'));
  }
});

test('a half may be unsigned, or an int', () => {
  expect(new UUID(0xffffffffffffffffn, 5)).toEqual(UUID.fromString(TEXT));
  expect(new UUID(-1, 6)).not.toEqual(UUID.fromString(TEXT));
});

test('it is frozen, and shows its text in a template, a console and JSON', () => {
  const uuid = UUID.fromString(TEXT);
  expect([`${uuid}`, inspect(uuid), JSON.stringify(uuid)]).toEqual([TEXT, `UUID(${TEXT})`, `"${TEXT}"`]);
  expect(Object.isFrozen(uuid)).toBe(true);
});

test('a name may be signed or unsigned bytes', () => {
  const signed = UUID.nameUUIDFromBytes(Int8Array.of(-56, 1));
  for (const name of [Uint8Array.of(200, 1), [200, 1], [-56, 1]]) expect(UUID.nameUUIDFromBytes(name)).toEqual(signed);
});

test('random UUIDs differ in both halves', () => {
  const halves = Array.from({ length: 20 }, UUID.randomUUID).flatMap((it) => [
    it.getMostSignificantBits(),
    it.getLeastSignificantBits(),
  ]);
  expect(new Set(halves).size).toBe(40);
});

test.each([
  [() => UUID.nameUUIDFromBytes('name'), /Expected a byte\[\]/],
  [() => UUID.nameUUIDFromBytes([256]), /Expected a byte/],
  [() => UUID.fromString(5), /Expected a String/],
  [() => new UUID(1n << 64n, 0), /Expected a long/],
  [() => new UUID(0, 0).compareTo(TEXT), /instance of UUID, .*: make one with UUID.fromString/],
])('%s is refused', (call, message) => expect(call).toThrow(message));
