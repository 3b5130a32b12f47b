const ASCII_ZERO = 0x30;

/** Writes the ASCII digits of a text in the script whose zero is given. */
export function inScript(text: string, zero: string): string {
  if (zero === '0') return text;
  const offset = zero.charCodeAt(0) - ASCII_ZERO;
  return text.replace(/\d/g, (digit) => String.fromCharCode(digit.charCodeAt(0) + offset));
}

/** Puts the separator between groups of `size` digits, counted from the right. A size of 0 makes no groups. */
export function grouped(digits: string, size: number, separator: string): string {
  if (size === 0 || digits.length <= size) return digits;
  let start = digits.length % size || size;
  let text = digits.slice(0, start);
  for (; start < digits.length; start += size) text += separator + digits.slice(start, start + size);
  return text;
}

let cents: string[] | undefined;

/** Returns a whole number below 10^places in exactly that many digits. Cents are common, so they are remembered. */
export function fractionDigits(value: number, places: number): string {
  if (places === 2) return ((cents ??= new Array<string>(100))[value] ??= `${value}`.padStart(2, '0'));
  return places === 0 ? '' : `${value}`.padStart(places, '0');
}
