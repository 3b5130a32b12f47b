// fdlibm's reduction modulo π/2. Up to 2^20 π/2 it subtracts π/2 in pieces of 33 bits (Cody and Waite), and takes a
// further piece each time that the leading bits cancel.
import { highWord } from '@java-numerics/java-lang/internal';
import { reduced, reduceLong } from '../long-reduction.js';
import { sizeWord } from './words.js';

export const TWO_OVER_PI = 0.6366197723675814; // 3fe45f306dc9c883
// Each piece, and all of π/2 that is left after it.
export const PIECE_1 = 1.5707963267341256; // 3ff921fb54400000
export const REST_1 = 6.077100506506192e-11; // 3dd0b4611a626331
export const PIECE_2 = 6.077100506303966e-11; // 3dd0b4611a600000
export const REST_2 = 2.0222662487959506e-21; // 3ba3198a2e037073
const PIECE_3 = 2.0222662487111665e-21; // 3ba3198a2e000000
const REST_3 = 8.4784276603689e-32; // 397b839a252049c1

function bitsCancelled(x: number, remainder: number): number {
  return (highWord(x) >> 20) - (sizeWord(remainder) >> 20);
}

function refine(x: number, n: number, first: number): void {
  let head = first - n * PIECE_2;
  let rest = n * REST_2 - (first - head - n * PIECE_2);
  if (n > 1 && bitsCancelled(x, head - rest) > 49) {
    const second = head;
    head = second - n * PIECE_3;
    rest = n * REST_3 - (second - head - n * PIECE_3);
  }
  reduced.high = head - rest;
  reduced.low = head - reduced.high - rest;
}

/** For a finite x above π/4, sets `reduced` to x - n π/2, and returns n modulo 4. */
export function reduce(x: number): number {
  if (x >= 1647100) return reduceLong(x, 5); // past the high word of 2^20 π/2
  const n = (x * TWO_OVER_PI + 0.5) | 0;
  const head = x - n * PIECE_1;
  const remainder = head - n * REST_1;
  // The first test is implied by the second, and is cheaper.
  const cancels = Math.abs(remainder) * 32768 < x && bitsCancelled(x, remainder) > 16;
  if (cancels && (n >= 32 || highWord(x) === highWord(n * (Math.PI / 2)))) {
    refine(x, n, head);
  } else {
    reduced.high = remainder;
    reduced.low = head - remainder - n * REST_1;
  }
  return n & 3;
}
