import { ArithmeticException } from '@java-numerics/java-lang';
import { digitCount, isShort, LOG10_2, log10Floor } from './integer/size.js';

const MAX_DIGITS = 1_000_000;
/** A product or a dividend on the way to a result may be twice as long as the longest result. */
const MAX_WORKING_DIGITS = 2 * MAX_DIGITS + 100;
/** Every engine holds this many digits, so smaller numbers skip all checks. */
const SAFE_DIGITS = 1000;

/** Whether so many places are worth an estimate of a result's size. Fewer cost less to build than to estimate. */
export function areMany(places: number): boolean {
  return Math.abs(places) > 100;
}

interface Limits {
  digits: number;
  workingDigits: number;
  /** Any value of this many bits is within `digits`. */
  bits: bigint;
  message: string;
}

export function holdsBits(bits: number): boolean {
  try {
    return 1n << BigInt(bits) > 0n;
  } catch {
    return false;
  }
}

/** Some engines, such as SpiderMonkey, stop at 2^20 bits. The margin leaves room for carries and rough estimates. */
export function limitsOfEngine(holds: (bits: number) => boolean): Limits {
  let bits = 1 << 23;
  while (!holds(bits - 256)) bits >>= 1;
  const engineDigits = Math.floor((bits * LOG10_2) / 1000 - 0.5) * 1000;
  const digits = Math.min(MAX_DIGITS, engineDigits);
  const owner = digits < MAX_DIGITS ? "this engine's" : 'the';
  return {
    digits,
    workingDigits: Math.min(MAX_WORKING_DIGITS, engineDigits + 100),
    bits: BigInt(Math.floor(digits / LOG10_2)),
    message: `The number would need more than ${owner} limit of ${String(digits).replace(/\B(?=(\d{3})+$)/g, ',')} digits`,
  };
}

let measured: Limits | undefined;

function limits(): Limits {
  return (measured ??= limitsOfEngine(holdsBits));
}

/** Refuses a result, before it is built, that is known to have at least this many digits. */
export function requireDigits(digits: number): void {
  if (digits > SAFE_DIGITS && digits > limits().digits) throw new ArithmeticException(limits().message);
}

/** The same for a value on the way to a result. */
export function requireWorkingDigits(digits: number): void {
  if (digits > SAFE_DIGITS && digits > limits().workingDigits) throw new ArithmeticException(limits().message);
}

/** Returns `value`, or refuses it if it is past the limit. A shift by more than its length takes constant time. */
export function withinLimit(value: bigint): bigint {
  if (isShort(value)) return value;
  const excess = value >> limits().bits;
  if (excess === 0n || excess === -1n) return value;
  requireDigits(log10Floor(value));
  requireDigits(digitCount(value));
  return value;
}

/** Returns `a * b`, after `check` has had the chance to refuse its size. */
export function checkedProduct(a: bigint, b: bigint, check: (digits: number) => void): bigint {
  if (!isShort(a) || !isShort(b)) check(log10Floor(a) + log10Floor(b));
  return a * b;
}
