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
  const negative = first === 0x2d;
  const at = negative || first === 0x2b ? 1 : 0;
  const lead = codeAt(text, at);
  if (lead === 0x23) return { negative, radix: 16, start: at + 1 };
  if (lead !== 0x30 || text.length === at + 1) return { negative, radix: 10, start: at };
  const isHex = (text.charCodeAt(at + 1) | 0x20) === 0x78;
  return { negative, radix: isHex ? 16 : 8, start: isHex ? at + 2 : at + 1 };
}
