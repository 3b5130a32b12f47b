export interface RadixPrefix {
  negative: boolean;
  radix: 8 | 10 | 16;
  /** Where the digits start. */
  start: number;
}

/** Reads the sign and then the `0x`, `0X`, `#` or octal `0` that `Integer.decode` allows before the digits. */
export function radixPrefix(text: string): RadixPrefix {
  const negative = text.startsWith('-');
  const at = negative || text.startsWith('+') ? 1 : 0;
  if (text[at] === '#') return { negative, radix: 16, start: at + 1 };
  if (text[at] !== '0' || text.length === at + 1) return { negative, radix: 10, start: at };
  const isHex = text[at + 1] === 'x' || text[at + 1] === 'X';
  return { negative, radix: isHex ? 16 : 8, start: isHex ? at + 2 : at + 1 };
}
