import {
  elementType,
  floatingBody,
  joinElements,
  joinToken,
  quote,
  splitToken,
  unboxed,
} from '@java-numerics/internal-jdk/calls';

/**
 * An argument as a generator writes it. A `BigDecimal` is its text, a `MathContext` or `RoundingMode` is its token's
 * body, and an `Object` or `Number` is a whole token.
 */
export type Literal = number | bigint | string | boolean | null | Literal[];

function decimalBody(text: string): string {
  const [digits, exponent = '0'] = text.toLowerCase().split('e');
  const [whole, fraction = ''] = digits.split('.');
  return `${BigInt(whole + fraction)}e${Number(exponent) - fraction.length}`;
}

export function tokenOf(literal: Literal, type: string): string {
  if (literal === null) return 'null';
  if (Array.isArray(literal)) {
    return `${type}:${joinElements(literal.map((item) => splitToken(tokenOf(item, elementType(type) ?? type))[1]))}`;
  }
  switch (unboxed(type)) {
    case 'Object':
    case 'Number':
      return String(literal);
    case 'String':
    case 'CharSequence':
      return quote(String(literal));
    case 'char':
      return joinToken(type, quote(String(literal)));
    case 'float':
    case 'double':
      return joinToken(type, floatingBody(type, Number(literal)));
    case 'BigDecimal':
      return joinToken(type, decimalBody(String(literal)));
    default:
      return joinToken(type, String(literal));
  }
}
