const ZERO = 0x30;
const NINE = 0x39;
const LOWER_A = 0x61;
const LOWER_Z = 0x7a;
const LAST_ASCII = 0x7f;
const FULL_WIDTH_UPPER_A = 0xff21;
const FULL_WIDTH_LOWER_Z = 0xff5a;
/** The bit that makes an ASCII letter lower-case. */
const LOWER_CASE = 0x20;

/** Above every radix, so that `digitValue(code) < radix` is the whole test for a digit. */
const NOT_A_DIGIT = 36;

// The zero of each run of ten decimal digits in JDK 25 (Unicode 16), ascending. The engine's Unicode may differ.
// prettier-ignore
const ZEROS = [
  0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xde6, 0xe50, 0xed0, 0xf20,
  0x1040, 0x1090, 0x17e0, 0x1810, 0x1946, 0x19d0, 0x1a80, 0x1a90, 0x1b50, 0x1bb0, 0x1c40, 0x1c50, 0xa620, 0xa8d0,
  0xa900, 0xa9d0, 0xa9f0, 0xaa50, 0xabf0, 0xff10, 0x104a0, 0x10d30, 0x10d40, 0x11066, 0x110f0, 0x11136, 0x111d0,
  0x112f0, 0x11450, 0x114d0, 0x11650, 0x116c0, 0x116d0, 0x116da, 0x11730, 0x118e0, 0x11950, 0x11bf0, 0x11c50,
  0x11d50, 0x11da0, 0x11f50, 0x16130, 0x16a60, 0x16ac0, 0x16b50, 0x16d70, 0x1ccf0, 0x1d7ce, 0x1d7d8, 0x1d7e2,
  0x1d7ec, 0x1d7f6, 0x1e140, 0x1e2f0, 0x1e4f0, 0x1e5f1, 0x1e950, 0x1fbf0,
];

function nonAsciiDigitValue(code: number): number {
  if (code >= FULL_WIDTH_UPPER_A && code <= FULL_WIDTH_LOWER_Z) return digitValue(code - FULL_WIDTH_LOWER_Z + LOWER_Z);
  for (let i = 0; i < ZEROS.length && ZEROS[i] <= code; i++) {
    if (code - ZEROS[i] < 10) return code - ZEROS[i];
  }
  return NOT_A_DIGIT;
}

/** Returns what a code point is worth as a digit: 0 to 9, 10 to 35 for a Latin letter, or 36 for anything else. */
export function digitValue(code: number): number {
  if (code >= ZERO && code <= NINE) return code - ZERO;
  if (code > LAST_ASCII) return nonAsciiDigitValue(code);
  const lowerCase = code | LOWER_CASE;
  return lowerCase >= LOWER_A && lowerCase <= LOWER_Z ? lowerCase - (LOWER_A - 10) : NOT_A_DIGIT;
}
