import { POWERS_OF_TEN } from '@java-numerics/java-lang/internal';
import { log10Floor } from '../integer/size.js';
import { areMany, checkedProduct, requireDigits, requireWorkingDigits } from '../limit.js';
import {
  checkedScale,
  type Context,
  type Decimal,
  decimal,
  isSafe,
  nearestScale,
  orderOf,
  SAFE_POWER,
  signOf,
  withZeros,
} from './decimal.js';
import { rounded } from './rounding.js';

/** Adds exactly. `coarse` must not have the greater scale. */
function alignedSum(coarse: Decimal, fine: Decimal): Decimal {
  const zeros = fine.scale - coarse.scale;
  if (typeof coarse.unscaled === 'number' && typeof fine.unscaled === 'number' && zeros <= SAFE_POWER) {
    const aligned = coarse.unscaled * POWERS_OF_TEN[zeros];
    const unscaled = aligned + fine.unscaled;
    if (isSafe(aligned) && isSafe(unscaled)) return { unscaled, scale: fine.scale };
  }
  return decimal(
    withZeros(coarse.unscaled, checkedScale(zeros, coarse.unscaled === 0)) + BigInt(fine.unscaled),
    fine.scale,
  );
}

function exactSum(a: Decimal, b: Decimal): Decimal {
  return a.scale <= b.scale ? alignedSum(a, b) : alignedSum(b, a);
}

/** Refuses an exact sum that is sure to be too long, because one term starts far above the other. */
function requireRoomForSum(a: Decimal, b: Decimal): void {
  const [coarse, fine] = a.scale <= b.scale ? [a, b] : [b, a];
  if (coarse.unscaled === 0) return;
  const size = log10Floor(BigInt(coarse.unscaled)) + checkedScale(fine.scale - coarse.scale);
  if (size > log10Floor(BigInt(fine.unscaled)) + 2) requireDigits(size - 1);
}

/** Replaces a term far below both the other's last digit and the rounding digit by a nearer one that rounds alike. */
function drawnNear(term: Decimal, other: Decimal, precision: number): Decimal {
  const scale = Math.max(other.scale, precision - orderOf(other)) + 3;
  return orderOf(term) <= -scale ? { unscaled: signOf(term), scale } : term;
}

export function add(a: Decimal, b: Decimal, context: Context): Decimal {
  const { precision } = context;
  if (precision === 0 || (a.unscaled === 0 && b.unscaled === 0)) {
    if (areMany(a.scale - b.scale)) requireRoomForSum(a, b);
    return exactSum(a, b);
  }
  if (a.unscaled === 0 || b.unscaled === 0) {
    return nearestScale(rounded(a.unscaled === 0 ? b : a, context), Math.max(a.scale, b.scale), precision);
  }
  return rounded(exactSum(drawnNear(a, b, precision), drawnNear(b, a, precision)), context);
}

export function multiply(a: Decimal, b: Decimal, context: Context): Decimal {
  const scale = checkedScale(a.scale + b.scale, a.unscaled === 0);
  if (typeof a.unscaled === 'number' && typeof b.unscaled === 'number' && isSafe(a.unscaled * b.unscaled)) {
    return rounded({ unscaled: a.unscaled * b.unscaled + 0, scale }, context); // adding 0 turns -0 into 0
  }
  const check = context.precision === 0 ? requireDigits : requireWorkingDigits;
  return rounded(decimal(checkedProduct(BigInt(a.unscaled), BigInt(b.unscaled), check), scale), context);
}

export function compare(a: Decimal, b: Decimal): number {
  if (a.scale === b.scale) return a.unscaled < b.unscaled ? -1 : a.unscaled > b.unscaled ? 1 : 0;
  const sign = signOf(a);
  if (sign !== signOf(b) || sign === 0) return Math.sign(sign - signOf(b));
  const orders = orderOf(a) - orderOf(b);
  if (orders !== 0) return sign * Math.sign(orders);
  return signOf(exactSum(a, { unscaled: -b.unscaled, scale: b.scale }));
}
