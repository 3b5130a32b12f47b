// Elementary functions on bigints that stand for value × 2^-bits. A series has fewer than `bits` terms and each is
// off by a few units, so each result is off by less than 2^13 × bits units.
import { bitLength, decompose } from '@java-numerics/java-lang/internal';

export function toFixedPoint(value: number, bits: bigint): bigint {
  const { significand, exponent } = decompose(value);
  return significand << (bits + BigInt(exponent));
}

/** Returns z + z³/3 + z⁵/5 + …, which is atanh, or with alternating signs atan. For |z| ≤ 1/3. */
function oddSeries(z: bigint, bits: bigint, alternates: boolean): bigint {
  const square = (alternates ? -z * z : z * z) >> bits;
  let sum = 0n;
  for (let power = z, n = 1n; power !== 0n && power !== -1n; power = (power * square) >> bits, n += 2n)
    sum += power / n;
  return sum;
}

function cached(compute: (bits: bigint) => bigint): (bits: bigint) => bigint {
  let known = 0n;
  let value = 0n;
  return (bits) => {
    if (bits + 32n > known) value = compute((known = bits + 32n));
    return value >> (known - bits);
  };
}

// Both are within 2 units.
const ln2 = /* @__PURE__ */ cached((bits) => 2n * oddSeries((1n << bits) / 3n, bits, false));
const halfPi = /* @__PURE__ */ cached(
  (bits) => 8n * oddSeries((1n << bits) / 5n, bits, true) - 2n * oddSeries((1n << bits) / 239n, bits, true), // Machin
);

/** Returns the logarithm of a positive finite double. */
export function fixedLog(x: number, bits: bigint): bigint {
  const { significand, exponent } = decompose(x);
  const twos = bitLength((significand * 181n) >> 8n); // 181/256 is about √½, so this is the nearest power of two
  const unit = 1n << BigInt(twos);
  const z = ((significand - unit) << bits) / (significand + unit);
  return 2n * oddSeries(z, bits, false) + BigInt(exponent + twos) * ln2(bits);
}

/** Returns e^x as a value from ½ to 2 and a power of two. For |x| < 800. */
export function fixedExp(x: bigint, bits: bigint): [value: bigint, twos: number] {
  const twos = x / ln2(bits);
  const r = x - twos * ln2(bits);
  let sum = 0n;
  for (let term = 1n << bits, n = 1n; term !== 0n; term = ((term * r) >> bits) / n++) sum += term;
  return [sum, Number(twos)];
}

/** Returns the sine of x plus some quarter turns, for a positive finite x. */
export function fixedSine(x: number, quarterTurns: number, bits: bigint): bigint {
  const guard = BigInt(Math.max(decompose(x).exponent + 55, 0));
  const quarter = halfPi(bits + guard);
  const angle = toFixedPoint(x, bits + guard);
  const n = (angle + quarter / 2n) / quarter;
  const r = (angle - n * quarter) >> guard;
  const quadrant = Number(n & 3n) + quarterTurns;

  const square = -(r * r) >> bits;
  let sum = 0n;
  let order = quadrant & 1 ? 0n : 1n;
  for (let term = quadrant & 1 ? 1n << bits : r; term !== 0n; order += 2n) {
    sum += term;
    term = ((term * square) >> bits) / ((order + 1n) * (order + 2n));
  }
  return quadrant & 2 ? -sum : sum;
}
