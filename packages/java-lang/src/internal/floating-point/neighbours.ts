// The step behind `Math.nextDown` and `nextUp`, for values that have passed their argument checks.
import { doubleFromWords, floatBits, floatFromBits, highWord, lowWord } from './bits.js';

export function doubleBelow(value: number): number {
  if (!(value > -Infinity)) return value;
  if (value === 0) return -Number.MIN_VALUE;
  const low = (lowWord(value) >>> 0) - Math.sign(value);
  return doubleFromWords(highWord(value) + Math.floor(low / 0x100000000), low);
}

export function floatBelow(value: number): number {
  if (!(value > -Infinity)) return value;
  return floatFromBits(value === 0 ? 0x80000001 : floatBits(value) - Math.sign(value));
}
