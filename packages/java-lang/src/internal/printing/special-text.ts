/** Returns Java's text for a zero, an infinity or NaN, given how a positive zero is spelt. */
export function specialText(value: number, zero: string): string {
  if (value !== 0) return String(value);
  return 1 / value < 0 ? `-${zero}` : zero;
}
