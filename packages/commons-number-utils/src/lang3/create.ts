import type { BigInteger } from '@java-numerics/java-bignum';
import { Long } from '@java-numerics/java-integer';
import { decodeBigInteger } from '../create-number/decode.js';
import { type CreatedNumber, lang3NumberFrom } from '../create-number/lang3.js';
import { DEFAULT_MINOR } from '../releases/differences.js';
import { type Creator, creator } from '../shared/create-boxed.js';

/**
 * Returns the narrowest boxed number that holds the text, or `null` for `null`. It reads hex (`0x`, `#`), octal (a
 * leading `0`) and the suffixes `l`, `f` and `d`. A decimal is a `Float` if that prints with the same digits.
 *
 * @throws NumberFormatException if the text is blank or malformed.
 * @example createNumber('010') // 8, an Integer
 */
export const createNumber: Creator<CreatedNumber> = /* @__PURE__ */ creator((text) =>
  lang3NumberFrom(text, DEFAULT_MINOR),
);

/**
 * Returns `Long.decode(text)`, so `"010"` is 8, or `null` for `null`.
 *
 * @throws NumberFormatException if the text is malformed or out of range.
 */
export const createLong: Creator<Long> = /* @__PURE__ */ creator((text) => Long.decode(text));

/**
 * Returns the `BigInteger` of a decimal, hex (`0x`, `#`) or octal (leading `0`) text, or `null` for `null`.
 *
 * @throws NumberFormatException if the text is malformed.
 */
export const createBigInteger: Creator<BigInteger> = /* @__PURE__ */ creator((text) =>
  decodeBigInteger(text, DEFAULT_MINOR),
);
