// Views of the same eight bytes. Optimising compilers turn each access into one load or store.
const bytes = /* @__PURE__ */ new ArrayBuffer(8);
const double = /* @__PURE__ */ new Float64Array(bytes);
const long = /* @__PURE__ */ new BigInt64Array(bytes);
const float = /* @__PURE__ */ new Float32Array(bytes);
const words = /* @__PURE__ */ new Int32Array(bytes);

/** Returns where a word of 1.0 lies, which depends on the byte order. */
function placeOfWord(word: number): number {
  double[0] = 1;
  return words.indexOf(word);
}

const LOW = /* @__PURE__ */ placeOfWord(0);
const HIGH = /* @__PURE__ */ placeOfWord(0x3ff00000);

/** Returns the sign, the exponent and the top 20 fraction bits of a double, as a signed int. */
export function highWord(value: number): number {
  double[0] = value;
  return words[HIGH];
}

/** Returns the low 32 fraction bits of a double, as a signed int. */
export function lowWord(value: number): number {
  double[0] = value;
  return words[LOW];
}

export function doubleFromWords(high: number, low: number): number {
  words[HIGH] = high;
  words[LOW] = low;
  return double[0];
}

export function longFromWords(high: number, low: number): bigint {
  words[HIGH] = high;
  words[LOW] = low;
  return long[0];
}

/** Returns a normal double with its low word cleared, so that the product of two such values is exact. */
export function chopped(value: number): number {
  double[0] = value;
  // The difference is the value's ulp, with its sign (Rump, 2009). That is faster than writing one word back.
  const scaled = value * 1.0000000000000002;
  return value - (words[LOW] >>> 0) * (scaled - scaled * 0.9999999999999999);
}

/** Returns the bits of a double as a signed long. Every NaN gives Java's canonical pattern. */
export function doubleBits(value: number): bigint {
  double[0] = value;
  return value === value ? long[0] : 0x7ff8000000000000n;
}

export function doubleFromBits(bits: bigint): number {
  long[0] = bits;
  return double[0];
}

/** Returns the bits of a float as a signed int. Every NaN gives Java's canonical pattern. */
export function floatBits(value: number): number {
  float[0] = value;
  return value === value ? words[0] : 0x7fc00000;
}

export function floatFromBits(bits: number): number {
  words[0] = bits;
  return float[0];
}

// Filled on first use. Writing two words and reading them back as one double stalls a processor; a lookup does not.
const powersOfTwo = /* @__PURE__ */ new Float64Array(2098);
let hasPowersOfTwo = false;

function fillPowersOfTwo(): void {
  for (let i = 0, power = Number.MIN_VALUE; i < powersOfTwo.length; i++, power *= 2) powersOfTwo[i] = power;
  hasPowersOfTwo = true;
}

/** Returns 2^exponent exactly, for an exponent from -1074 to 1023. */
export function powerOfTwo(exponent: number): number {
  if (!hasPowersOfTwo) fillPowersOfTwo();
  return powersOfTwo[exponent + 1074];
}

/** Splits a finite double into integers: value = significand × 2^exponent. Normal values get 53 bits. */
export function decompose(value: number): { significand: bigint; exponent: number } {
  const high = highWord(value);
  const biased = (high >>> 20) & 0x7ff;
  const magnitude = ((high & 0xfffff) | (biased === 0 ? 0 : 0x100000)) * 0x100000000 + (lowWord(value) >>> 0);
  return { significand: BigInt(high < 0 ? -magnitude : magnitude), exponent: Math.max(biased, 1) - 1075 };
}

/** Returns the number of bits in a bigint that is not negative, in linear time. */
export function bitLength(magnitude: bigint): number {
  const hex = magnitude.toString(16);
  return hex.length * 4 + 28 - Math.clz32(parseInt(hex[0], 16));
}
