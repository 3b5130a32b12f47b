import { BigDecimal } from '@java-numerics/java-bignum';
import { Double, Float } from '@java-numerics/java-double';
import { Integer } from '@java-numerics/java-integer';
import { type NullableString, stringArg } from '@java-numerics/java-lang/internal';
import { isBlank } from './characters.js';
import { blankText } from './refusals.js';

/** A function that reads a string, and gives `null` for `null`. */
export interface Creator<Result> {
  (text: string): Result;
  (text: NullableString): Result | null;
}

export function creator<Result>(create: (text: string) => Result): Creator<Result> {
  return ((argument: NullableString) => {
    const text = stringArg(argument);
    return text === null ? null : create(text);
  }) as Creator<Result>;
}

export function refuseBlank(text: string): string {
  if (isBlank(text)) throw blankText();
  return text;
}

/**
 * Returns `Float.valueOf(text)`, or `null` for `null`.
 *
 * @throws NumberFormatException if the text is malformed.
 */
export const createFloat: Creator<Float> = /* @__PURE__ */ creator((text) => new Float(text));

/**
 * Returns `Double.valueOf(text)`, or `null` for `null`.
 *
 * @throws NumberFormatException if the text is malformed.
 */
export const createDouble: Creator<Double> = /* @__PURE__ */ creator((text) => new Double(text));

/**
 * Returns `Integer.decode(text)`, so `"010"` is 8, or `null` for `null`.
 *
 * @throws NumberFormatException if the text is malformed or out of range.
 */
export const createInteger: Creator<Integer> = /* @__PURE__ */ creator((text) => Integer.decode(text));

/**
 * Returns `new BigDecimal(text)`, or `null` for `null`.
 *
 * @throws NumberFormatException if the text is blank or malformed.
 */
export const createBigDecimal: Creator<BigDecimal> = /* @__PURE__ */ creator(
  (text) => new BigDecimal(refuseBlank(text)),
);
