// A fast kernel gives its result as high + low, with a bound on the error. Below, u is 2^-53, the relative error of
// one rounding. If both ends of the interval round to one double, that is the correctly rounded result. If not, the
// slow path decides.

/** Where a kernel leaves its result, so that nothing is allocated. */
export const estimate = { high: NaN, low: NaN, error: NaN, twos: 0 };

/** Returns the double that everything within `error` of high + low rounds to, or NaN if there is none. */
export function roundedIfSure(high: number, low: number, error: number): number {
  const below = high + (low - error);
  return below === high + (low + error) ? below : NaN;
}
