// Tokens are kept as text in one canonical spelling, so that equal values are equal strings. Nothing here uses the
// packages under test.
import { InputError } from '../input-error.js';
import { containerKind, containerToken, isOrdered, membersOf } from './container.js';
import { escapeUnit, excerpt, quote, unquote } from './text.js';
import { elementType, genericParts, isObjectType, memberType, withoutOptional } from './type.js';

/** Any object that has no token of its own. Later calls show what it holds. */
export const OBJECT = 'object';

export const ROUNDING_MODES = ['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN', 'UNNECESSARY'];

export const INTEGER_BITS: Partial<Record<string, number>> = { byte: 8, short: 16, int: 32, long: 64 };

const PRIMITIVES = new Map([
  ['Boolean', 'boolean'],
  ['Character', 'char'],
  ['Byte', 'byte'],
  ['Short', 'short'],
  ['Integer', 'int'],
  ['Long', 'long'],
  ['Float', 'float'],
  ['Double', 'double'],
]);
const PRIMITIVE_NAMES = new Set(PRIMITIVES.values());
export const NUMBER_TYPES = ['Byte', 'Short', 'Integer', 'Long', 'Float', 'Double', 'BigInteger', 'BigDecimal'];

/** Returns the primitive that a boxed type holds, and any other type as it is. */
export function unboxed(type: string): string {
  return PRIMITIVES.get(type) ?? type;
}

export function isPrimitive(type: string): boolean {
  return PRIMITIVE_NAMES.has(type);
}

const scratch = new DataView(new ArrayBuffer(8));

function hexWord(offset: number): string {
  // Two halves, since engines print small integers much faster than large ones.
  const half = (at: number): string => (scratch.getUint16(at) | 0x10000).toString(16).slice(1);
  return half(offset) + half(offset + 2);
}

export function floatingBody(type: string, value: number): string {
  if (unboxed(type) === 'float') {
    scratch.setFloat32(0, value);
    return value !== value ? '7fc00000' : hexWord(0);
  }
  scratch.setFloat64(0, value);
  return value !== value ? '7ff8000000000000' : hexWord(0) + hexWord(4);
}

export function floatingValue(body: string): number {
  scratch.setUint32(0, parseInt(body.slice(0, 8), 16));
  if (body.length === 8) return scratch.getFloat32(0);
  scratch.setUint32(4, parseInt(body.slice(8), 16));
  return scratch.getFloat64(0);
}

/** Splits a token into its type and the rest. A bare word such as `null` is its own type, and that of `$1` is `$`. */
export function splitToken(token: string): [type: string, body: string] {
  if (token === 'null' || token === OBJECT || token === 'void') return [token, token];
  if (token.startsWith('$')) return ['$', token];
  if (token.startsWith('"')) return ['String', token];
  const colon = token.indexOf(':');
  if (colon < 0) throw new InputError(`${excerpt(token)} is not a value such as int:5, "text" or null`);
  return [token.slice(0, colon), token.slice(colon + 1)];
}

export function joinToken(type: string, body: string): string {
  return type === 'String' || type === '$' || body === 'null' || body === OBJECT ? body : `${type}:${body}`;
}

export function splitElements(body: string): string[] {
  return body === '' ? [] : body.split(',');
}

export function joinElements(bodies: string[]): string {
  return bodies.map((body) => body.replaceAll(',', escapeUnit)).join(',');
}

function integerBody(text: string, bits?: number): string | undefined {
  if (!/^-?\d+$/.test(text)) return undefined;
  const value = BigInt(text);
  return bits === undefined || BigInt.asIntN(bits, value) === value ? String(value) : undefined;
}

function hexBits(type: string, body: string, length: number): string | undefined {
  return body.length === length && /^[\da-f]+$/i.test(body) ? floatingBody(type, floatingValue(body)) : undefined;
}

function decimalBody(body: string): string | undefined {
  const parts = /^(-?\d+)[eE](-?\d{1,10})$/.exec(body);
  if (!parts || (-Number(parts[2]) | 0) !== -Number(parts[2])) return undefined;
  return `${BigInt(parts[1])}e${Number(parts[2])}`;
}

function contextBody(body: string): string | undefined {
  const parts = /^(\d{1,10})\/(\w+)$/.exec(body);
  if (!parts || Number(parts[1]) > 0x7fffffff || !ROUNDING_MODES.includes(parts[2])) return undefined;
  return `${Number(parts[1])}/${parts[2]}`;
}

/** For each type: what its body must be, and a reader that gives the canonical body or `undefined`. */
const BODIES = new Map<string, [string, (body: string) => string | undefined]>([
  ['boolean', ['true or false', (body) => (body === 'true' || body === 'false' ? body : undefined)]],
  ['char', ['one quoted UTF-16 unit', (body) => (unquote(body).length === 1 ? quote(unquote(body)) : undefined)]],
  ['byte', ['a decimal integer of 8 bits', (body) => integerBody(body, 8)]],
  ['short', ['a decimal integer of 16 bits', (body) => integerBody(body, 16)]],
  ['int', ['a decimal integer of 32 bits', (body) => integerBody(body, 32)]],
  ['long', ['a decimal integer of 64 bits', (body) => integerBody(body, 64)]],
  ['float', ['8 hex digits', (body) => hexBits('float', body, 8)]],
  ['double', ['16 hex digits', (body) => hexBits('double', body, 16)]],
  ['String', ['a quoted string', (body) => quote(unquote(body))]],
  ['BigInteger', ['a decimal integer', (body) => integerBody(body)]],
  ['BigDecimal', ['an unscaled value and an exponent, such as 150e-2', decimalBody]],
  ['MathContext', ['a precision and a mode, such as 7/HALF_UP', contextBody]],
  ['RoundingMode', ['a mode such as HALF_UP', (body) => (ROUNDING_MODES.includes(body) ? body : undefined)]],
]);

/** Whether version 1 has tokens for the values of a declared type. */
export function isEncodable(type: string): boolean {
  return BODIES.has(unboxed(elementType(type) ?? type)) || ['CharSequence', 'Number', 'Object'].includes(type);
}

/** Whether an array of this type is written as `int[]:1,2` is. Any other is written as a list. */
export function isFlatArray(type: string): boolean {
  return BODIES.has(unboxed(elementType(type) ?? ''));
}

export function isVersion2Token(token: string): boolean {
  return /^(?:\$|object$|void$|(?:List|(?:Ordered)?(?:Set|Map)|enum):)/.test(token);
}

export function enumToken(className: string, constant: string): string {
  return `enum:${className}.${constant}`;
}

export function splitEnum(token: string): [className: string, constant: string] {
  const dot = token.lastIndexOf('.');
  return [token.slice('enum:'.length, dot), token.slice(dot + 1)];
}

function canonicalVersion2Value(token: string): string {
  const kind = containerKind(token);
  if (kind) return containerToken(kind, membersOf(token).map(canonicalValue), isOrdered(token));
  if (/^(?:object|\$[1-9]\d{0,6}|enum:[\w$.]+\.[\w$]+)$/.test(token)) return token;
  throw new InputError(`${excerpt(token)} is not a value such as $1, enum:shop.Tier.GOLD or List:2 int:1 int:2`);
}

function canonicalBody(type: string, body: string): string {
  const syntax = BODIES.get(unboxed(type));
  if (!syntax) throw new InputError(`unknown type ${excerpt(type)}`);
  const canonical = body === 'null' && !isPrimitive(type) ? body : syntax[1](body);
  if (canonical === undefined) throw new InputError(`${excerpt(body)} is no ${type}: expected ${syntax[0]}`);
  return canonical;
}

/** Checks a value's token and returns its canonical spelling. */
export function canonicalValue(token: string): string {
  if (token === 'null') return token;
  if (isVersion2Token(token)) return canonicalVersion2Value(token);
  const [type, body] = splitToken(token);
  const element = elementType(type);
  if (element === undefined) return joinToken(type, canonicalBody(type, body));
  if (!BODIES.has(unboxed(element))) throw new InputError(`unknown type ${excerpt(type)}`);
  return `${type}:${joinElements(splitElements(body).map((item) => canonicalBody(element, item)))}`;
}

function fitsContainer(token: string, kind: string, declared: string): boolean {
  const [name] = genericParts(declared);
  const isArray = elementType(declared) !== undefined && !isFlatArray(declared);
  const kinds = name === 'Collection' || name === 'Iterable' ? ['List', 'Set'] : [isArray ? 'List' : name];
  return kinds.includes(kind) && membersOf(token).every((member, at) => fitsType(member, memberType(declared, at)));
}

/** Whether Java could pass or return this value as the declared type. A reference fits any. */
export function fitsType(token: string, declared: string): boolean {
  const [type] = splitToken(token);
  if (type === declared || type === '$') return true;
  if (declared === 'void' || type === 'void') return false;
  if (type === 'null') return !isPrimitive(declared);
  if (withoutOptional(declared) !== declared) return fitsType(token, withoutOptional(declared));
  if (declared === 'Number') return NUMBER_TYPES.includes(type) || type === OBJECT;
  if (declared === 'CharSequence') return type === 'String';
  if (declared === 'Object' || isObjectType(declared)) return !isPrimitive(type);
  if (type === 'enum') return declared === `Enum<${splitEnum(token)[0]}>`;
  const kind = containerKind(token);
  return kind !== undefined && fitsContainer(token, kind, declared);
}
