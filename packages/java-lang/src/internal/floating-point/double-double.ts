// The rounding errors of a sum and a product, which are themselves doubles (Knuth; Dekker, 1971).

const SPLITTER = 134217729; // 2^27 + 1

/** Returns a + b - sum exactly, where sum is the rounded a + b. */
export function sumError(a: number, b: number, sum: number): number {
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

/** Returns the value rounded to 26 bits. What is left over has 26 bits too. */
export function leadingHalf(value: number): number {
  const scaled = value * SPLITTER;
  return scaled - (scaled - value);
}

/** Returns a × b - product exactly, where product is the rounded a × b, barring overflow and underflow. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = leadingHalf(a);
  const bHigh = leadingHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
