import { scanInt, scanLong } from './scan.js';

export interface IntegerType<Value extends number | bigint> {
  readonly name: string;
  readonly min: Value;
  readonly max: Value;
  readonly scan: (text: string, begin: number, end: number, radix: number, min: Value, max: Value) => Value | undefined;
}

export const BYTE: IntegerType<number> = { name: 'byte', min: -0x80, max: 0x7f, scan: scanInt };
export const SHORT: IntegerType<number> = { name: 'short', min: -0x8000, max: 0x7fff, scan: scanInt };
export const INT: IntegerType<number> = { name: 'int', min: -0x80000000, max: 0x7fffffff, scan: scanInt };
export const UNSIGNED_INT: IntegerType<number> = { name: 'unsigned int', min: 0, max: 0xffffffff, scan: scanInt };
export const LONG: IntegerType<bigint> = {
  name: 'long',
  min: -0x8000000000000000n,
  max: 0x7fffffffffffffffn,
  scan: scanLong,
};
export const UNSIGNED_LONG: IntegerType<bigint> = {
  name: 'unsigned long',
  min: 0n,
  max: 0xffffffffffffffffn,
  scan: scanLong,
};
