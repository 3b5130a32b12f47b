// Values as people write them in an inputs file or after --arg, where the parameter's type goes without saying.
import {
  canonicalValue,
  containerKind,
  containerToken,
  elementType,
  enumToken,
  escapeUnit,
  excerpt,
  fitsType,
  genericParts,
  INTEGER_BITS,
  isFlatArray,
  joinElements,
  memberType,
  quote,
  splitToken,
  unboxed,
  withoutOptional,
} from '@java-numerics/internal-jdk/calls';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { tryParseFloat } from '@java-numerics/java-double';
import { tokenOf } from './literal.js';

export const DECIMAL = /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/;

/** Splits at the separators that lie outside quotes and brackets. */
export function splitList(text: string, separator = ','): string[] {
  const items = [''];
  let depth = 0;
  for (const piece of text.match(/"[^"]*"|[^]/g) ?? []) {
    depth += piece === '[' ? 1 : piece === ']' ? -1 : 0;
    if (piece === separator && depth === 0) items.push('');
    else items[items.length - 1] += piece;
  }
  return text.trim() === '' ? [] : items.map((item) => item.trim());
}

function containerOf(text: string, type: string): string {
  const [name] = genericParts(type);
  if (elementType(type) === undefined && !['List', 'Collection', 'Iterable', 'Set', 'Map'].includes(name)) {
    throw new InputError(`${excerpt(text)} is no ${type}`);
  }
  const items = splitList(text.slice(1, -1)).flatMap((item) => {
    const parts = name === 'Map' ? splitList(item, '=') : [item];
    if (name === 'Map' && parts.length !== 2) throw new InputError(`expected key=value, found ${excerpt(item)}`);
    return parts;
  });
  const tokens = items.map((item, at) => parseValue(item, memberType(type, at)));
  if (isFlatArray(type)) return `${type}:${joinElements(tokens.map((token) => splitToken(token)[1]))}`;
  return containerToken(name === 'Set' || name === 'Map' ? name : 'List', tokens);
}

function asToken(text: string, type: string): string {
  const primitive = unboxed(type);
  const [name, enumClass] = genericParts(type);
  if (text.startsWith('"')) return primitive === 'char' ? `${type}:${text}` : text;
  if (text.startsWith('[') && text.endsWith(']')) return containerOf(text, type);
  if (text === 'null' || text.includes(':')) return text;
  if (name === 'Enum') return enumToken(enumClass, text);
  if (primitive === 'double' || primitive === 'float') {
    if (!DECIMAL.test(text) && !/^(NaN|-?Infinity)$/.test(text)) throw new InputError(`${excerpt(text)} is no ${type}`);
    return tokenOf(primitive === 'float' ? (tryParseFloat(text) ?? NaN) : Number(text), type);
  }
  if (type === 'BigDecimal' && DECIMAL.test(text)) return tokenOf(text, type);
  const hasPlainBody =
    primitive in INTEGER_BITS || ['boolean', 'BigInteger', 'RoundingMode', 'MathContext'].includes(primitive);
  return hasPlainBody ? `${type}:${text}` : text;
}

/** Returns the token of a value of this type. A token may be given too. Throws an `InputError` if it does not fit. */
export function parseValue(text: string, type: string): string {
  const token = canonicalValue(asToken(text.replace(/[^ -~]/g, escapeUnit), withoutOptional(type)));
  const refersToObject = (containerKind(token) ? / (\$|object\b)/ : /^(\$|object$)/).test(token);
  if (refersToObject || !fitsType(token, type)) throw new InputError(`${excerpt(token)} is no ${type}`);
  return token;
}

/** Does as `parseValue`, but takes a string without its quotes too, since a shell would eat them. */
export function parseWord(text: string, type: string): string {
  const isText = ['String', 'CharSequence', 'char', 'Character'].includes(withoutOptional(type));
  return parseValue(isText && text !== 'null' && !text.startsWith('"') ? quote(text) : text, type);
}
