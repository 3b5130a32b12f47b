// fdlibm's hypot: scale away from overflow and underflow, and sum the squares in exact pieces. The error is below 1 ulp.
import type { double } from '@java-numerics/java-lang';
import { doubleArg, doubleFromWords, highWord } from '@java-numerics/java-lang/internal';
import { LEAST_NORMAL } from './words.js';

/** What doubling a value adds to its high word. */
const ONE_BINADE = 0x100000;
const WORD_OF_TWO_TO_500 = 0x5f300000;
const WORD_OF_TWO_TO_MINUS_500 = 0x20b00000;
const TWO_TO_600 = 4.149515568880993e180;
const TWO_TO_1022 = 4.49423283715579e307;

/** For a ≥ b, with their high words. */
function rootOfSquares(a: number, b: number, aWord: number, bWord: number): number {
  const gap = a - b;
  const aHigh = doubleFromWords(aWord, 0);
  if (gap > b) return Math.sqrt(aHigh * aHigh - (b * -b - (a - aHigh) * (a + aHigh)));
  // a² + b² = 2ab + (a - b)²
  const bHigh = doubleFromWords(bWord, 0);
  const twiceHigh = doubleFromWords(aWord + ONE_BINADE, 0);
  return Math.sqrt(twiceHigh * bHigh - (gap * -gap - (twiceHigh * (b - bHigh) + (a + a - twiceHigh) * b)));
}

function scaledRoot(a: number, b: number, scale: number): number {
  return rootOfSquares(a * scale, b * scale, highWord(a * scale), highWord(b * scale)) / scale;
}

/** Returns √(x² + y²) without overflow on the way, bit for bit as fdlibm does. An infinity wins over NaN. */
export function hypot(x: double, y: double): double {
  const xSize = Math.abs(doubleArg(x));
  const ySize = Math.abs(doubleArg(y));
  if (!(xSize < Infinity && ySize < Infinity)) return xSize === Infinity || ySize === Infinity ? Infinity : NaN;
  const a = xSize < ySize ? ySize : xSize;
  const b = xSize < ySize ? xSize : ySize;
  const aWord = highWord(a);
  const bWord = highWord(b);
  if (aWord - bWord > 60 * ONE_BINADE || b === 0) return a + b;
  if (aWord > WORD_OF_TWO_TO_500) return scaledRoot(a, b, 1 / TWO_TO_600);
  // For a subnormal, the high words stay those from before the scaling.
  if (bWord < LEAST_NORMAL) return rootOfSquares(a * TWO_TO_1022, b * TWO_TO_1022, aWord, bWord) / TWO_TO_1022;
  return bWord < WORD_OF_TWO_TO_MINUS_500 ? scaledRoot(a, b, TWO_TO_600) : rootOfSquares(a, b, aWord, bWord);
}
