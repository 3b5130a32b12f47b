import type { Ints, Nullable } from './types.js';

export function halve(values: Nullable<Ints>): void {
  for (let i = 0; values && i < values.length; i++) values[i] /= 2;
}

export const halveRows = (rows: Nullable<Nullable<Ints>[]>): void => rows?.forEach(halve);

export const halveAll = (rows: ReadonlyArray<Ints | null> | null): void => rows?.forEach(halve);

export function unsignedSum(bytes: Uint8Array | null): number {
  return bytes?.reduce((sum, byte) => sum + byte, 0) ?? 0;
}

export function inverted(bytes: Readonly<Uint8Array> | null): Uint8Array | null {
  return bytes && bytes.map((byte) => 255 - byte);
}

export function shift(text: Uint16Array | null, by: number): void {
  for (let i = 0; text && i < text.length; i++) text[i] += by;
}

export function next(code: number): number {
  return (code + 1) & 0xffff;
}

export function tally(text: Uint16Array | null): Map<number, number> {
  const counts = new Map<number, number>();
  for (const code of text ?? []) counts.set(code, (counts.get(code) ?? 0) + 1);
  return counts;
}

export function xor(...args: number[]): number {
  return args.reduce((result, value) => result ^ value, 0);
}
