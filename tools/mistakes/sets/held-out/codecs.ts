import { IllegalArgumentException, longShiftLeft } from '@java-numerics/java-lang';
import { Objects } from '@java-numerics/java-util';
import { required } from './required.js';

export function fnv1a(data: Int8Array): number {
  let hash = 0x811c9dc5 | 0;
  for (const each of required(data)) hash = Math.imul(hash ^ (each & 0xff), 16777619);
  return hash;
}

export function fletcher16(data: Int8Array): number {
  let low = 0;
  let high = 0;
  for (const each of required(data)) {
    low = (low + (each & 0xff)) % 255;
    high = (high + low) % 255;
  }
  return (high << 8) | low;
}

export function wordChecksum(data: Uint8Array): number {
  required(data);
  let sum = 0;
  for (let i = 0; i < data.length; i += 2) sum += (data[i] << 8) | (data[i + 1] ?? 0);
  while (sum > 0xffff) sum = (sum % 0x10000) + Math.floor(sum / 0x10000);
  return ~sum & 0xffff;
}

export function varint(value: bigint): Int8Array {
  const bytes: number[] = [];
  let rest = BigInt.asUintN(64, value);
  while (rest > 0x7fn) {
    bytes.push(Number(rest & 0x7fn) | 0x80);
    rest >>= 7n;
  }
  return Int8Array.of(...bytes, Number(rest));
}

export function unzigzag(encoded: number): number {
  return (encoded >>> 1) ^ -(encoded & 1);
}

export function runLengths(data: Int8Array): Int8Array {
  required(data);
  const pairs: number[] = [];
  let at = 0;
  while (at < data.length) {
    let run = 1;
    while (run < 255 && data[at + run] === data[at]) run++;
    pairs.push(run, data[at]);
    at += run;
  }
  return Int8Array.from(pairs);
}

export function hexDump(data: Uint8Array): string {
  let text = '';
  required(data).forEach((each, i) => {
    if (i % 16 === 0) text += `${i === 0 ? '' : '\n'}${i.toString(16).padStart(4, '0')}:`;
    text += ` ${each.toString(16).padStart(2, '0')}`;
  });
  return text;
}

export function readUint32(data: Uint8Array, offset: number): bigint {
  if (offset < 0 || offset > required(data).length - 4) throw new IllegalArgumentException(`no word at ${offset}`);
  const word = (data[offset] << 24) | (data[offset + 1] << 16) | (data[offset + 2] << 8) | data[offset + 3];
  return BigInt(word >>> 0);
}

export function pad(data: Int8Array): Int8Array {
  const extra = 16 - (required(data).length % 16);
  const padded = new Int8Array(data.length + extra).fill(extra);
  padded.set(data);
  return padded;
}

export function deltas(values: Int32Array): Int32Array {
  const result = required(values).slice();
  for (let i = result.length - 1; i > 0; i--) result[i] -= result[i - 1];
  return result;
}

export function withChannel(mask: bigint, channel: number): bigint {
  if (channel < 0 || channel > 63) throw new IllegalArgumentException('no such channel');
  return mask | longShiftLeft(1n, channel);
}

export function shard(key: string, shards: number): number {
  if (shards <= 0) throw new IllegalArgumentException('no shards');
  const hash = Objects.hashCode(required(key));
  return (hash & 0x7fffffff) % shards;
}
