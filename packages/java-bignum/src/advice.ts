// What to write in place of a refused argument `x`. Following it must give Java's digits and Java's scale.
import { longArg, wrongValue } from '@java-numerics/java-lang/internal';

/** The Java class of a box or a big number. Asking by name keeps those classes out of a bundle. */
function classOf(value: unknown): string | undefined {
  return (value as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag];
}

function isWideBigInt(value: unknown): boolean {
  return typeof value === 'bigint' && BigInt.asIntN(64, value) !== value;
}

/** Returns the primitive that Java would take out of a box. A whole one must not become a double, which has a scale. */
export function unboxed(value: unknown): string | undefined {
  const name = classOf(value);
  if (name === 'Double' || name === 'Float') return 'x.doubleValue()';
  return name === 'Long' || name === 'Integer' || name === 'Short' || name === 'Byte' ? 'x.longValue()' : undefined;
}

export function howToMakeBigDecimal(value: unknown): string {
  if (Number.isSafeInteger(value))
    return 'use new BigDecimal(x) for an int or a long, BigDecimal.valueOf(x) for a double';
  if (typeof value === 'number') return 'use BigDecimal.valueOf(x)';
  if (isWideBigInt(value)) return 'use new BigDecimal(BigInteger.fromBigInt(x))';
  if (typeof value === 'bigint' || typeof value === 'string' || classOf(value) === 'BigInteger') {
    return 'use new BigDecimal(x)';
  }
  if (classOf(value) === 'BigDecimal') return 'use x as it is';
  return unboxed(value)
    ? `use BigDecimal.valueOf(${unboxed(value)})`
    : 'make one from its text, with new BigDecimal(text)';
}

export function howToMakeBigInteger(value: unknown): string {
  if (Number.isSafeInteger(value)) return 'use BigInteger.valueOf(BigInt(x))';
  if (Number.isInteger(value))
    return 'it may have lost digits, so keep it in a bigint and use BigInteger.fromBigInt(x)';
  if (typeof value === 'number')
    return "use BigInteger.valueOf(asLong(x)), which drops the fraction as Java's cast does";
  if (typeof value === 'bigint') return 'use BigInteger.fromBigInt(x)';
  if (typeof value === 'string') return 'use new BigInteger(x)';
  if (classOf(value) === 'BigInteger') return 'use x as it is';
  if (classOf(value) === 'BigDecimal') return 'use x.toBigIntegerExact(), or x.toBigInteger() to drop a fraction';
  return unboxed(value) ? 'use BigInteger.valueOf(x.longValue())' : 'make one from its text, with new BigInteger(text)';
}

/** Checks a `long` that becomes a big number. There a `bigint` beyond a long is more likely meant whole than wrapped. */
export function unwrappedLongArg(value: unknown, keepingAll: string): bigint {
  if (!isWideBigInt(value)) return longArg(value);
  throw wrongValue(value, 'a long', `use ${keepingAll} to keep every digit, asLong(x) if Java's long has wrapped`);
}
