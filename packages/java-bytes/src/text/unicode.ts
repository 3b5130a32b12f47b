import type { int } from '@java-numerics/java-lang';

export const REPLACEMENT = 0xfffd;
export const BYTE_ORDER_MARK = 0xfeff;
/** The greatest code point that takes one UTF-16 unit. */
export const LAST_SINGLE_UNIT = 0xffff;
export const LAST_CODE_POINT = 0x10ffff;

export function unitsIn(codePoint: int): int {
  return codePoint > LAST_SINGLE_UNIT ? 2 : 1;
}

export function isSurrogate(codePoint: int): boolean {
  return codePoint >= 0xd800 && codePoint <= 0xdfff;
}

export function isHighSurrogate(unit: int): boolean {
  return unit >= 0xd800 && unit <= 0xdbff;
}

export function isLowSurrogate(unit: int): boolean {
  return unit >= 0xdc00 && unit <= 0xdfff;
}

export function highSurrogateOf(codePoint: int): int {
  return 0xd800 + ((codePoint - 0x10000) >> 10);
}

export function lowSurrogateOf(codePoint: int): int {
  return 0xdc00 + (codePoint & 0x3ff);
}
