// Text for a safe integer times a power of ten. Joining a few remembered pieces costs less than cutting a string.
import { POWERS_OF_TEN } from '@java-numerics/java-lang/internal';

const TENS = POWERS_OF_TEN;

// Filled on first use. The key is the digits with a 1 in front, which keeps their leading zeros: 105 is ".05".
const fractions = /* @__PURE__ */ new Array<string | undefined>(2000);
const triples = /* @__PURE__ */ new Array<string | undefined>(1000);

/** Returns a point and exactly `decimals` digits. */
function fractionText(fraction: number, decimals: number): string {
  let text = '';
  for (; decimals > 3; decimals -= 3) {
    const rest = Math.floor(fraction / 1000);
    const triple = (fraction - rest * 1000) | 0;
    text = (triples[triple] ??= String(1000 + triple).slice(1)) + text;
    fraction = rest;
  }
  const key = (TENS[decimals] + fraction) | 0;
  return (fractions[key] ??= `.${String(key).slice(1)}`) + text;
}

/** Returns digits × 10^-decimals with all its decimals, of which there are 1 to 22. */
export function fixedPointText(negative: boolean, digits: number, decimals: number): string {
  const whole = Math.floor(digits / TENS[decimals]);
  const text = whole + fractionText(digits - whole * TENS[decimals], decimals);
  return negative ? `-${text}` : text;
}
