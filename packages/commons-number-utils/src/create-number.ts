import type { BigDecimal, BigInteger } from '@java-numerics/java-bignum';
import type { Double, Float } from '@java-numerics/java-double';
import { Integer, Long, tryParseInt } from '@java-numerics/java-integer';
import { NumberFormatException, StringIndexOutOfBoundsException } from '@java-numerics/java-lang';
import { radixPrefix } from '@java-numerics/java-lang/internal';
import { DEFAULT_MINOR, type Minor } from './behaviours.js';
import { createBigDecimal, type Creator, creator } from './create-boxed.js';
import { decodeBigInteger, tryDecode } from './integer-literal.js';
import { notValid } from './number-parts.js';
import { planNumber } from './plan-number.js';

/** What `createNumber` returns. `instanceof` narrows it. */
export type CreatedNumber = Integer | Long | BigInteger | Float | Double | BigDecimal;

export function numberFrom(text: string, minor: Minor): CreatedNumber {
  // Every release reads a decimal int alike, so the commonest text needs no plan.
  const int = radixPrefix(text).radix === 10 ? tryParseInt(text) : undefined;
  if (int !== undefined) return new Integer(int);

  const plan = planNumber(text, minor);
  switch (plan.kind) {
    case 'ready':
      return plan.value;
    case 'decimal':
      return createBigDecimal(plan.text);
    case 'from Integer':
    case 'from Long':
      return tryDecode(plan.text, plan.kind === 'from Integer') ?? decodeBigInteger(plan.text, minor);
    case 'Integer':
      return Integer.decode(plan.text);
    case 'Long':
      return Long.decode(plan.text);
    case 'BigInteger':
      return decodeBigInteger(plan.text, minor);
    case 'refuse':
      if (plan.why === 'malformed') throw notValid(text);
      if (plan.why === 'overrun') throw new StringIndexOutOfBoundsException(notValid(text).message);
      throw new NumberFormatException(`${plan.why === 'empty' ? 'An empty' : 'A blank'} string is not a valid number`);
  }
}

/**
 * Returns the narrowest boxed number that holds the text, or `null` for `null`. It reads hex (`0x`, `#`), octal (a
 * leading `0`) and the suffixes `l`, `f` and `d`. A decimal is a `Float` if that prints with the same digits.
 *
 * @throws NumberFormatException if the text is blank or malformed.
 * @example createNumber('010') // 8, an Integer
 */
export const createNumber: Creator<CreatedNumber> = /* @__PURE__ */ creator((text) => numberFrom(text, DEFAULT_MINOR));

/**
 * Returns the `BigInteger` of a decimal, hex (`0x`, `#`) or octal (leading `0`) text, or `null` for `null`.
 *
 * @throws NumberFormatException if the text is malformed.
 */
export const createBigInteger: Creator<BigInteger> = /* @__PURE__ */ creator((text) =>
  decodeBigInteger(text, DEFAULT_MINOR),
);
