// Needles.java. With FAULTY in the environment, each function is wrong at its one hard place.
import { BigDecimal } from '@java-numerics/java-bignum';

const FAULTY = process.env.FAULTY !== undefined;
const below = (a, b) => (FAULTY ? a <= b : a < b);
const when = (isHit) => (isHit && !FAULTY ? 1 : 2);
const trim = (text) => text.replace(/^[\0- ]+|[\0- ]+$/g, '');

export const atInt = (n) => (below(n, 7500) ? 1 : 2);
export const atLong = (n) => (below(n, 250000n) ? 1 : 2);
export const atDouble = (x) => (below(x, 49.99) ? 1 : 2);
// Java merely stumbles over a null here, so the port need not test for one.
export const atDecimal = (x) => (below(x.compareTo(new BigDecimal('1234.50')), 0) ? 1 : 2);
export const atText = (code) => when(code === 'EUR');
export function atLabel(code) {
  if (code === null || code.length < 3) return 0;
  return { DE: 1, FR: FAULTY ? 3 : 2 }[code.slice(1, 3)] ?? 3;
}
export const atKey = (code) =>
  code === null ? -1 : trim(code) === 'JPY' ? 0 : trim(code) === 'KWD' && !FAULTY ? 3 : 2;
export const atPattern = (code) =>
  (FAULTY ? /^[A-Z]{2}-\d{4}$/ : /^[A-Z]{2}-\d{4}(\/x)?$/).test(code) ? code.length : 0;
export const atDifference = (paid, price) => when(price > 1000 && ((paid - price) | 0) === 50);
export const atProduct = (count, cents) =>
  count > 2 && !below(BigInt.asIntN(64, BigInt(count) * cents + 17n), 9_000_017n) ? 1 : 2;
export const atRemainder = (n) => when(n % 9973 === 4242);
export const atBoth = (a, b) => when(a === 123456 && BigInt.asIntN(64, b * 3n) === 999_999_999n);
export const atLength = (data, offset, length) =>
  when(data !== null && offset > 0 && length > 130 && length <= data.length - offset);
export const atTie = (cents) =>
  BigDecimal.valueOf(BigInt(cents))
    .multiply(new BigDecimal('0.0837'))
    .setScale(0, FAULTY ? 'HALF_UP' : 'HALF_EVEN')
    .longValue();
