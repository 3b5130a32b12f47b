// What BigDecimal's overloads make of their arguments.
import { doubleToString, intArg, nonNull, wrongType, wrongValue } from '@java-numerics/java-lang/internal';
import { howToMakeBigDecimal, unboxed, unwrappedLongArg } from '../advice.js';
import { BigInteger } from '../big-integer.js';
import { MathContext } from '../math-context.js';
import { type Context, type Decimal, decimal, EXACT } from './decimal.js';
import { exactDecimal, finishReading, finiteDouble, readDecimal } from './parse.js';
import { rounded } from './rounding.js';

const DIGITS_OR_DECIMALS =
  'use new MathContext(digits, mode) for significant digits, setScale(scale, mode) on the result for decimals';

export function contextArg(argument: unknown): Context {
  const context = nonNull(argument, 'The MathContext');
  if (!(context instanceof MathContext)) throw wrongType(context, 'a MathContext', DIGITS_OR_DECIMALS);
  return { precision: context.getPrecision(), roundingMode: context.getRoundingMode() };
}

/** A context that is passed must not be `undefined`: skipping its rounding would be a quiet wrong answer. */
export function contextIn(rest: readonly unknown[]): Context {
  return rest.length === 0 ? EXACT : contextArg(rest[0]);
}

function fromLong(value: bigint): Decimal {
  return decimal(unwrappedLongArg(value, 'new BigDecimal(BigInteger.fromBigInt(x))'), 0);
}

/** The constructors. The commonest stand apart from the others, so that engines inline them. */
export function fromArguments(value: unknown, rest: readonly unknown[]): Decimal {
  if (typeof value === 'string') return finishReading(readDecimal(value), contextIn(rest));
  return typeof value === 'number' && rest.length === 0 ? exactDecimal(value) : fromOtherArguments(value, rest);
}

function fromOtherArguments(value: unknown, rest: readonly unknown[]): Decimal {
  if (typeof value === 'object' && value instanceof BigInteger) {
    const hasScale = typeof rest[0] === 'number' || rest.length > 1;
    return rounded(decimal(value.toBigInt(), hasScale ? intArg(rest[0]) : 0), contextIn(rest.slice(hasScale ? 1 : 0)));
  }
  if (typeof value !== 'number' && typeof value !== 'bigint') {
    const mend = unboxed(value) ? `use new BigDecimal(${unboxed(value)})` : howToMakeBigDecimal(value);
    throw wrongType(nonNull(value, 'The argument'), 'a String, double, long or BigInteger', mend);
  }
  if (typeof rest[0] === 'number') {
    throw wrongType(rest[0], 'a MathContext', `${DIGITS_OR_DECIMALS}, BigDecimal.valueOf(x, scale) for x × 10^-scale`);
  }
  if (value === 0 && rest[0] == null) return exactDecimal(0); // Java never looks at the context
  return rounded(typeof value === 'number' ? exactDecimal(value) : fromLong(value), contextIn(rest));
}

/** `valueOf` with one argument. */
export function fromPrimitive(value: unknown): Decimal {
  if (typeof value === 'number') return readDecimal(doubleToString(finiteDouble(value)));
  if (typeof value === 'bigint') return fromLong(value);
  throw wrongType(value, 'a double or a long', howToMakeBigDecimal(value));
}

/** `valueOf` with a scale. */
export function fromUnscaled(unscaled: unknown, scale: unknown): Decimal {
  if (typeof unscaled === 'number' && !Number.isInteger(unscaled)) {
    throw wrongValue(unscaled, 'a long', 'use BigDecimal.valueOf(x).setScale(scale, mode) to round a double');
  }
  if (typeof unscaled === 'object' && unscaled instanceof BigInteger) {
    throw wrongType(unscaled, 'a long', 'use new BigDecimal(x, scale)');
  }
  return decimal(unwrappedLongArg(unscaled, 'new BigDecimal(BigInteger.fromBigInt(x), scale)'), intArg(scale));
}
