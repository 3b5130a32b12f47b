import { Integer } from '@java-numerics/java-integer';
import {
  IllegalArgumentException,
  intRemainder,
  longAdd,
  longMultiply,
  longShiftLeft,
  longUnsignedShiftRight,
  NumberFormatException,
} from '@java-numerics/java-lang';
import { absInt } from '@java-numerics/java-math';
import { present } from './present.js';

export function adler(data: Int8Array): bigint {
  let low = 1;
  let high = 0;
  for (const value of present(data)) {
    low = (low + (value & 0xff)) % 65521;
    high = (high + low) % 65521;
  }
  return BigInt(high * 65536 + low);
}

export function crc16(data: Int8Array, from: number, to: number): number {
  if (from < 0 || from > to || to > present(data).length) throw new IllegalArgumentException('bad range');
  let crc = 0xffff;
  for (let i = from; i < to; i++) {
    crc ^= (data[i] & 0xff) << 8;
    for (let bit = 0; bit < 8; bit++) crc = (crc & 0x8000) === 0 ? crc << 1 : (crc << 1) ^ 0x1021;
  }
  return crc & 0xffff;
}

export function onesComplement(data: Int8Array): number {
  let sum = 0;
  for (let i = 0; i < present(data).length; i++) sum += (data[i] & 0xff) << (i % 2 === 0 ? 8 : 0);
  while (sum > 0xffff) sum = (sum % 65536) + Math.floor(sum / 65536);
  return ~sum & 0xffff;
}

export function stripedHash(words: Int32Array, seed: number): number {
  const lanes = Int32Array.of(seed, seed + 1, seed + 2, seed + 3);
  for (let i = 0; i < present(words).length; i++) {
    const turned = Integer.rotateLeft((lanes[i % 4] + words[i]) | 0, 11);
    lanes[i % 4] = Math.imul(turned, 0x2f6b5a27);
    if (i % 32 === 31) lanes[0] ^= i >> 5;
  }
  return lanes[0] ^ lanes[1] ^ lanes[2] ^ lanes[3];
}

export function keyHash(key: string): bigint {
  let hash = 1125899906842597n;
  for (const unit of present(key).split('')) hash = longAdd(longMultiply(hash, 131n), unit.charCodeAt(0));
  return hash ^ longUnsignedShiftRight(hash, 29);
}

export function partition(hash: number, partitions: number): number {
  if (partitions <= 0) throw new IllegalArgumentException('no partitions');
  return intRemainder(absInt(hash), partitions);
}

export function writeVarint(value: bigint): Int8Array {
  const out: number[] = [];
  let rest = BigInt.asUintN(64, (value << 1n) ^ (value >> 63n));
  while (rest > 0x7fn) {
    out.push(Number(rest & 0x7fn) | 0x80);
    rest >>= 7n;
  }
  out.push(Number(rest));
  return Int8Array.from(out);
}

export function readVarint(data: Int8Array): bigint {
  let value = 0n;
  for (let i = 0; i < present(data).length; i++) {
    if (i === 10) throw new NumberFormatException('varint too long');
    value |= longShiftLeft(BigInt(data[i] & 0x7f), 7 * i);
    if (data[i] >= 0) return value;
  }
  throw new IllegalArgumentException('varint cut short');
}

export function runLengths(data: Int8Array): Int8Array {
  const out: number[] = [];
  let at = 0;
  while (at < present(data).length) {
    let run = 1;
    while (run < 63 && at + run < data.length && data[at + run] === data[at]) run++;
    out.push(0xc0 | run, data[at]);
    at += run;
  }
  return Int8Array.from(out);
}

export function padded(message: Int8Array): Int8Array {
  const blocks = Math.floor((present(message).length + 8) / 64) + 1;
  const out = new Int8Array(blocks * 64);
  out.set(message);
  out[message.length] = 0x80;
  new DataView(out.buffer).setBigInt64(out.length - 8, BigInt(message.length * 8));
  return out;
}

export function isAcknowledged(bitmap: BigInt64Array, sequence: number): boolean {
  if (sequence < 0 || sequence >> 6 >= present(bitmap).length) return false;
  return (bitmap[sequence >> 6] & longShiftLeft(1n, sequence)) !== 0n;
}

export function masked(payload: Int8Array, key: number): Int8Array {
  const out = present(payload).slice();
  for (let i = 0; i < out.length; i++) out[i] ^= key >> (24 - 8 * (i % 4));
  return out;
}
