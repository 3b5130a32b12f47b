import type { int } from '@java-numerics/java-lang';

export const REPLACEMENT = 0xfffd;
export const BYTE_ORDER_MARK = 0xfeff;
/** The greatest code point that takes one UTF-16 unit. */
export const LAST_SINGLE_UNIT = 0xffff;
export const LAST_CODE_POINT = 0x10ffff;

export function isSurrogate(codePoint: int): boolean {
  return codePoint >= 0xd800 && codePoint <= 0xdfff;
}
