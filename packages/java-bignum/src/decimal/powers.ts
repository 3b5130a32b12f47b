import { ArithmeticException } from '@java-numerics/java-lang';
import { power, squareRoot } from '../integer/powers.js';
import { requireDigits } from '../limit.js';
import { compare, multiply } from './arithmetic.js';
import {
  checkedScale,
  type Context,
  type Decimal,
  decimal,
  nearestScale,
  ONE,
  precisionOf,
  stripped,
  withZeros,
} from './decimal.js';
import { divide } from './division.js';
import { rounded } from './rounding.js';

const MAX_EXPONENT = 999_999_999;

/** With a precision, this is the X3.274 method that the Javadoc names, whose rounded steps show in the result. */
export function pow(base: Decimal, exponent: number, context: Context): Decimal {
  const { precision, roundingMode } = context;
  const size = Math.abs(exponent);
  const length = String(size).length;
  if (size > MAX_EXPONENT || (precision === 0 ? exponent < 0 : length > precision)) {
    throw new ArithmeticException('Invalid operation');
  }
  if (precision === 0) {
    const scale = checkedScale(base.scale * exponent, base.unscaled === 0);
    return decimal(power(BigInt(base.unscaled), exponent), scale);
  }

  const working = { precision: precision + length + 1, roundingMode };
  let result = ONE;
  for (const bit of size.toString(2)) {
    result = multiply(result, result, working);
    if (bit === '1') result = multiply(result, base, working);
  }
  return rounded(exponent < 0 ? divide(ONE, result, working) : result, context);
}

/** Returns the root of a positive value, truncated after at least `zeros` / 2 more digits than its own. */
function truncatedRoot(value: Decimal, zeros: number): { root: bigint; scale: number; isExact: boolean } {
  const evenScale = value.scale + zeros + ((value.scale + zeros) & 1);
  const radicand = withZeros(value.unscaled, evenScale - value.scale);
  const root = squareRoot(radicand);
  return { root, scale: evenScale / 2, isExact: root * root === radicand };
}

export function sqrt(value: Decimal, context: Context): Decimal {
  const { precision, roundingMode } = context;
  const preferred = (value.scale / 2) | 0;
  if (value.unscaled < 0) throw new ArithmeticException('Attempted square root of negative BigDecimal');
  if (value.unscaled === 0) return { unscaled: 0, scale: preferred };

  const mustBeExact = precision === 0 || roundingMode === 'UNNECESSARY';
  // Java strips the zeros first where the root must be exact, which can overflow the scale.
  const whole = truncatedRoot(mustBeExact ? stripped(value, -Infinity) : value, 0);
  if (whole.isExact) {
    const root = decimal(whole.root, whole.scale);
    const result = rounded(root, mustBeExact ? { precision, roundingMode: 'DOWN' } : context);
    if (!mustBeExact || compare(result, root) === 0) return nearestScale(result, preferred, precision);
  }
  if (mustBeExact) throw new ArithmeticException('Computed square root not exact.');

  requireDigits(precision);
  // The root is irrational. One spare digit and a final 1 put the truncation on the same side of every tie.
  const { root, scale } = truncatedRoot(value, Math.max(2 * precision + 2 - precisionOf(value), 0));
  return nearestScale(rounded(decimal(root * 10n + 1n, scale + 1), context), preferred, precision);
}
