// Shows tokens to people. All that it returns is printable ASCII, or has been made printable.
import { Double, Float } from '@java-numerics/java-double';
import type { Failure } from '../check/outcome.js';
import type { Answer } from '../check/target.js';
import type { Operation } from '../format/operation.js';
import { isThrown, parseThrown } from '../format/result.js';
import { printable } from '../format/text.js';
import { elementType, floatingValue, splitElements, splitToken, unboxed } from '../format/token.js';

// javac reads a Unicode escape before the string around it, so these must be spelt another way.
const SHORT_ESCAPES: Partial<Record<string, string>> = {
  '\\u0009': '\\t',
  '\\u000a': '\\n',
  '\\u000d': '\\r',
  '\\u0022': '\\"',
  '\\u002c': ',',
  '\\u005c': '\\\\',
};

function stringLiteral(body: string): string {
  return body.replace(/\\u.{4}/g, (escape) => SHORT_ESCAPES[escape] ?? escape);
}

function floatingLiteral(type: 'Double' | 'Float', value: number): string {
  if (Number.isFinite(value)) return type === 'Float' ? `${Float.toString(value)}f` : Double.toString(value);
  return `${type}.${Number.isNaN(value) ? 'NaN' : value > 0 ? 'POSITIVE_INFINITY' : 'NEGATIVE_INFINITY'}`;
}

function decimalText(body: string): string {
  const [unscaled, exponent] = body.split('e');
  const scale = -Number(exponent);
  if (scale <= 0 || scale > unscaled.length + 6) return scale === 0 ? unscaled : body;
  const digits = unscaled.replace('-', '').padStart(scale + 1, '0');
  return `${unscaled.startsWith('-') ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

function expression(type: string, body: string): string {
  const element = elementType(type);
  if (body === 'null') return body;
  if (element)
    return `new ${type} {${splitElements(body)
      .map((item) => expression(element, item))
      .join(', ')}}`;
  if (unboxed(type) !== type) return `${type}.valueOf(${expression(unboxed(type), body)})`;
  switch (type) {
    case 'String':
      return stringLiteral(body);
    case 'char':
      return `'${stringLiteral(body).slice(1, -1).replace("'", "\\'")}'`;
    case 'byte':
    case 'short':
      return `(${type}) ${body}`;
    case 'long':
      return `${body}L`;
    case 'float':
    case 'double':
      return floatingLiteral(type === 'float' ? 'Float' : 'Double', floatingValue(body));
    case 'BigInteger':
      return `new BigInteger("${body}")`;
    case 'BigDecimal':
      return `new BigDecimal("${decimalText(body)}")`;
    case 'MathContext':
      return `new MathContext(${body.replace('/', ', RoundingMode.')})`;
    case 'RoundingMode':
      return `RoundingMode.${body}`;
    default:
      return body;
  }
}

/** Returns the call as Java source. */
export function showCall({ kind, simpleClassName, name, argumentTypes }: Operation, args: string[]): string {
  const sources = args.map((token, i) =>
    token === 'null' ? `(${argumentTypes[i]}) null` : expression(...splitToken(token)),
  );
  if (kind === 'field') return `${simpleClassName}.${name}`;
  if (kind === 'instance') return `${sources[0]}.${name}(${sources.slice(1).join(', ')})`;
  return `${kind === 'constructor' ? `new ${simpleClassName}` : `${simpleClassName}.${name}`}(${sources.join(', ')})`;
}

const HEX_DIGITS: Partial<Record<string, number>> = { byte: 2, short: 4, int: 8, long: 16 };

/** Returns a result in decimal and, for a primitive number, in bits. */
export function showAnswer(answer: Answer): string {
  if (typeof answer !== 'string') return `no answer: ${printable(answer.fault)}`;
  if (isThrown(answer)) {
    const { simpleName, message } = parseThrown(answer);
    return `throws ${simpleName}${message === undefined ? '' : `(${stringLiteral(message)})`}`;
  }
  const [type, body] = splitToken(answer);
  const source = expression(type, body);
  const digits = HEX_DIGITS[unboxed(type)];
  if (digits)
    return `${source} (${type} 0x${BigInt.asUintN(digits * 4, BigInt(body))
      .toString(16)
      .padStart(digits, '0')})`;
  return /^(double|float)(\[\])?$/i.test(type) ? `${source} (${type} 0x${body})` : source;
}

export function placeOf({ file, line }: Failure): string | undefined {
  return file === undefined ? undefined : `${printable(file)}:${line}`;
}
