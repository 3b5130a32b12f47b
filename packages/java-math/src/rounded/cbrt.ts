// fdlibm's cube root is within an ulp. One Newton step on the exact residual corrects it to about 2^-103.
import { doubleArg } from '@java-numerics/java-lang/internal';
import { productError } from '../double-double.js';
import { cbrt as roughCbrt } from '../fdlibm/cbrt.js';
import { roundedIfSure } from './estimate.js';
import { slowCbrt } from './slow.js';

const TWO_TO_100 = 1.2676506002282294e30;
const TWO_TO_300 = 2.037035976334486e90;
const TWO_TO_MINUS_95 = 2.524354896707238e-29;

/** For a size at which the errors of products neither overflow nor underflow. */
function rootOfModerate(size: number): number {
  const root = roughCbrt(size);
  const square = root * root;
  const cube = square * root;
  const residual = size - cube - productError(square, root, cube) - productError(root, root, square) * root;
  const fast = roundedIfSure(root, residual / (3 * square), root * TWO_TO_MINUS_95);
  return fast === fast ? fast : slowCbrt(size);
}

/** Returns the cube root, correctly rounded. */
export function cbrt(x: number): number {
  const size = Math.abs(doubleArg(x));
  if (!(size > 0 && size < Infinity)) return x;
  const inner = size < 1e-250 ? TWO_TO_300 : size > 1e250 ? 1 / TWO_TO_300 : 1;
  const outer = size < 1e-250 ? 1 / TWO_TO_100 : size > 1e250 ? TWO_TO_100 : 1;
  return rootOfModerate(size * inner) * (x < 0 ? -outer : outer);
}
