// A DataView fixes the byte order, and optimising compilers turn each access into one load or store.
const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Returns the sign, the exponent and the top 20 fraction bits of a double, as a signed int. */
export function highWord(value: number): number {
  scratch.setFloat64(0, value, true);
  return scratch.getInt32(4, true);
}

/** Returns the low 32 fraction bits of a double, as a signed int. */
export function lowWord(value: number): number {
  scratch.setFloat64(0, value, true);
  return scratch.getInt32(0, true);
}

export function doubleFromWords(high: number, low: number): number {
  scratch.setInt32(4, high, true);
  scratch.setInt32(0, low, true);
  return scratch.getFloat64(0, true);
}

/** Returns the bits of a double as a signed long. Every NaN gives Java's canonical pattern. */
export function doubleBits(value: number): bigint {
  if (value !== value) return 0x7ff8000000000000n;
  scratch.setFloat64(0, value, true);
  return scratch.getBigInt64(0, true);
}

export function doubleFromBits(bits: bigint): number {
  scratch.setBigInt64(0, bits, true);
  return scratch.getFloat64(0, true);
}

/** Returns the bits of a float as a signed int. Every NaN gives Java's canonical pattern. */
export function floatBits(value: number): number {
  if (value !== value) return 0x7fc00000;
  scratch.setFloat32(0, value, true);
  return scratch.getInt32(0, true);
}

export function floatFromBits(bits: number): number {
  scratch.setInt32(0, bits, true);
  return scratch.getFloat32(0, true);
}

/** Returns 2^exponent exactly, for an exponent from -1074 to 1023. */
export function powerOfTwo(exponent: number): number {
  if (exponent >= -1022) return doubleFromWords((exponent + 1023) << 20, 0);
  return doubleFromWords((exponent + 1023 + 52) << 20, 0) * Number.EPSILON;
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
