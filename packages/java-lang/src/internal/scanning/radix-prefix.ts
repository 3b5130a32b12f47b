const HASH = 0x23;
const PLUS = 0x2b;
const MINUS = 0x2d;
const ZERO = 0x30;
const LOWER_X = 0x78;
/** The bit that makes an ASCII letter lower-case. */
const LOWER_CASE = 0x20;

export interface RadixPrefix {
  negative: boolean;
  radix: 8 | 10 | 16;
  /** Where the digits start. */
  start: number;
}

/** Returns the code at `index`, or 0 past the end, where reading would slow an engine down. */
export function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : 0;
}

/** Reads the sign and then the `0x`, `0X`, `#` or octal `0` that `Integer.decode` allows before the digits. */
export function radixPrefix(text: string): RadixPrefix {
  const first = codeAt(text, 0);
  const negative = first === MINUS;
  const at = negative || first === PLUS ? 1 : 0;
  const lead = codeAt(text, at);
  if (lead === HASH) return { negative, radix: 16, start: at + 1 };
  if (lead !== ZERO || text.length === at + 1) return { negative, radix: 10, start: at };
  const isHex = (text.charCodeAt(at + 1) | LOWER_CASE) === LOWER_X;
  return { negative, radix: isHex ? 16 : 8, start: isHex ? at + 2 : at + 1 };
}
