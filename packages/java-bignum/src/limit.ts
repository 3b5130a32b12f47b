import { ArithmeticException } from '@java-numerics/java-lang';
import { digitCount, isShort, LOG10_2, log10Floor } from './integer/size.js';

const MAX_DIGITS = 1_000_000;
/** A product or a dividend on the way to a result may be twice as long as the longest result. */
const MAX_WORKING_DIGITS = 2 * MAX_DIGITS + 100;
/** Every engine holds this many digits, so smaller numbers skip all checks. */
const SAFE_DIGITS = 1000;

let engineDigits: number | undefined;
/** Any value of this many bits is within the limit. */
let surelyAllowedBits: bigint | undefined;

function holdsBits(bits: number): boolean {
  try {
    return 1n << BigInt(bits) > 0n;
  } catch {
    return false;
  }
}

/** Some engines, such as SpiderMonkey, stop at 2^20 bits. The margin leaves room for carries and rough estimates. */
function digitsInEngine(): number {
  if (engineDigits === undefined) {
    let bits = 1 << 23;
    while (!holdsBits(bits - 256)) bits >>= 1;
    engineDigits = Math.floor((bits * LOG10_2) / 1000 - 0.5) * 1000;
  }
  return engineDigits;
}

function resultLimit(): number {
  return Math.min(MAX_DIGITS, digitsInEngine());
}

function tooLarge(): ArithmeticException {
  const limit = String(resultLimit()).replace(/\B(?=(\d{3})+$)/g, ',');
  const owner = resultLimit() < MAX_DIGITS ? "this engine's" : 'the';
  return new ArithmeticException(`The number would need more than ${owner} limit of ${limit} digits`);
}

/** Refuses a result, before it is built, that is known to have at least this many digits. */
export function requireDigits(digits: number): void {
  if (digits > SAFE_DIGITS && digits > resultLimit()) throw tooLarge();
}

/** The same for a value on the way to a result. */
export function requireWorkingDigits(digits: number): void {
  if (digits > SAFE_DIGITS && digits > Math.min(MAX_WORKING_DIGITS, digitsInEngine() + 100)) throw tooLarge();
}

/** Returns `value`, or refuses it if it is past the limit. A shift by more than its length takes constant time. */
export function withinLimit(value: bigint): bigint {
  if (isShort(value)) return value;
  const excess = value >> (surelyAllowedBits ??= BigInt(Math.floor(resultLimit() / LOG10_2)));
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
