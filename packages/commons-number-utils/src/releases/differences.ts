/** The Commons Lang 3 releases that are modelled. */
export const RELEASES = [
  '3.12.0',
  '3.13.0',
  '3.14.0',
  '3.15.0',
  '3.16.0',
  '3.17.0',
  '3.18.0',
  '3.19.0',
  '3.20.0',
  '3.21.0',
  '3.22.0',
] as const;

export type Release = (typeof RELEASES)[number];

/** Every way in which the releases differ, with the first minor version that behaves so. */
export const SINCE = {
  /** A `+` may stand before a radix prefix: `createBigInteger("+050")` is 40, not 50. */
  plusBeforePrefix: 13,
  /** `createBigInteger("")` has a message of its own. */
  emptyBigIntegerMessage: 13,
  /** Whether a text means zero depends on its digits, not its exponent: `createNumber(".0")` is a Float. */
  zeroByDigits: 13,
  /** `createNumber("-")` throws an index exception, until `malformedIsAlwaysNumberFormat`. */
  loneSignOverruns: 13,
  /** `createNumber` throws no index exception for a malformed text such as `"eE."`. */
  malformedIsAlwaysNumberFormat: 15,
  /** `compare(short, short)` returns the difference, not its sign. */
  shortCompareIsDifference: 19,
  /** `createBigInteger("--1")` throws instead of giving 1. */
  secondSignRefused: 21,
  /** `createNumber` takes `L` after hex digits, and after a `+`. */
  widerLongSuffix: 21,
  /** `isDigits` reads code points, so it takes digits beyond 16 bits. That also changes a message of `createNumber`. */
  digitsByCodePoint: 21,
  /** `isCreatable` is whether `createNumber` succeeds. */
  creatableByTrial: 21,
  /** `isParsable` is whether `parseDouble` or `parseLong` succeeds. */
  parsableByTrial: 21,
  /** `min` and `max` of an array put -0.0 below 0.0, instead of keeping the first zero. */
  arraysOrderZeros: 21,
  /** `createNumber` refuses a leading blank, and words its messages for blank texts differently. */
  leadingBlankRefused: 22,
};

/** A release's minor version, such as 20 for 3.20.0. */
export type Minor = number;

export const DEFAULT_MINOR: Minor = 20;
