import { digitValue } from '@java-numerics/java-lang/internal';
import type { IntegerType } from './integer-types.js';

type AnyType = Pick<IntegerType<number | bigint>, 'name' | 'min' | 'max'>;

/** Finds the first character that is no digit or that makes the value too large. */
function firstFlaw(type: AnyType, text: string, radix: number): { index: number; isOverflow: boolean } {
  const limit = text[0] === '-' ? -BigInt(type.min) : BigInt(type.max);
  let magnitude = 0n;
  let index = text[0] === '-' || text[0] === '+' ? 1 : 0;
  for (; index < text.length; index++) {
    const digit = digitValue(text.charCodeAt(index));
    if (digit >= radix) break;
    magnitude = magnitude * BigInt(radix) + BigInt(digit);
    if (magnitude > limit) return { index, isOverflow: true };
  }
  return { index, isOverflow: false };
}

/** Returns Java's message for a text that did not parse. `range` is the part that a ranged form read. */
export function failureMessage(type: AnyType, text: string, radix: number, range?: string): string {
  if (radix < 2) return `radix ${radix} less than Character.MIN_RADIX`;
  if (radix > 36) return `radix ${radix} greater than Character.MAX_RADIX`;
  const read = range ?? text;
  const isUnsigned = Number(type.min) === 0;
  if (isUnsigned && read[0] === '-') return `Illegal leading minus sign on unsigned string ${text}.`;
  const { index, isOverflow } = firstFlaw(type, read, radix);
  if (isUnsigned && isOverflow) return `String value ${text} exceeds range of ${type.name}.`;
  if (range) return `Error at index ${index} in: "${range}"`;
  return `For input string: "${read}"${radix === 10 ? '' : ` under radix ${radix}`}`;
}
