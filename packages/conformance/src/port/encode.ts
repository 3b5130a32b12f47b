// From what a port returns or throws to tokens.
import {
  containerToken,
  elementType,
  enumToken,
  floatingBody,
  floatingValue,
  genericParts,
  INTEGER_BITS,
  isFlatArray,
  isObjectType,
  isPrimitive,
  joinElements,
  joinToken,
  memberType,
  OBJECT,
  quote,
  ROUNDING_MODES,
  sourceType,
  splitToken,
  unboxed,
  VOID,
  withoutOptional,
} from '@java-numerics/internal-jdk/calls';
import { BigDecimal, BigInteger, MathContext } from '@java-numerics/java-bignum';
import { Throwable } from '@java-numerics/java-lang';
import { elementTypeOf, withJavaElements } from './array-kinds.js';
import { BOXES, type Style } from './style.js';

/** More than a line can hold. It ends an endless iterator. */
const MAX_MEMBERS = 1_000_000;

/** Returns the body of `value` as a primitive or a mode, or `undefined` if Java could not hold it so. */
function bodyAs(type: string, value: unknown): string | undefined {
  const bits = INTEGER_BITS[type];
  if (typeof value === 'bigint') {
    return type === 'BigInteger' || (bits === 64 && BigInt.asIntN(64, value) === value) ? String(value) : undefined;
  }
  if (typeof value === 'number') {
    if (type === 'double' || (type === 'float' && Object.is(Math.fround(value), value)))
      return floatingBody(type, value);
    const fits = bits !== undefined && bits < 64 && Object.is((value << (32 - bits)) >> (32 - bits), value);
    return fits ? String(value) : undefined;
  }
  if (typeof value === 'string') {
    if (type === 'char' && value.length === 1) return quote(value);
    return type === 'RoundingMode' && ROUNDING_MODES.includes(value) ? value : undefined;
  }
  return type === 'boolean' && typeof value === 'boolean' ? String(value) : undefined;
}

function isCharCode(value: unknown): value is number {
  return typeof value === 'number' && Object.is(value & 0xffff, value);
}

/** The chars of one array or container are all strings or all codes: a number among strings is a slip. */
function styleForMembers(members: unknown[], type: string, style: Style): Style {
  if (!style.charCodes) return style;
  const isString = (member: unknown, at: number): boolean =>
    typeof member === 'string' && unboxed(memberType(type, at)) === 'char';
  return members.some(isString) ? { ...style, charCodes: false } : style;
}

/** Returns the token of a value that is no collection, or `undefined` if it is some other object. */
function ownToken(value: unknown): string | undefined {
  if (value == null) return 'null';
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'boolean') return `boolean:${value}`;
  if (typeof value === 'number') return `double:${floatingBody('double', value)}`;
  if (typeof value === 'bigint') return `${BigInt.asIntN(64, value) === value ? 'long' : 'BigInteger'}:${value}`;
  if (value instanceof BigInteger) return `BigInteger:${value.toBigInt()}`;
  if (value instanceof BigDecimal) return `BigDecimal:${value.unscaledValue().toBigInt()}e${-value.scale()}`;
  if (value instanceof MathContext) return `MathContext:${value.getPrecision()}/${value.getRoundingMode()}`;
  for (const [type, box] of Object.entries(BOXES)) {
    if (value instanceof box) {
      return `${type}:${bodyAs(unboxed(type), type === 'Long' ? value.longValue() : value.doubleValue())}`;
    }
  }
  return undefined;
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/** Returns the next values of an iterable or an iterator, and leaves it open. */
export function firstOf(source: unknown, count: number): unknown[] {
  const iterator = isIterable(source) ? source[Symbol.iterator]() : (source as Iterator<unknown>);
  const values: unknown[] = [];
  for (let step; values.length < count && !(step = iterator.next()).done;) values.push(step.value);
  return values;
}

function encodeFlatArray(values: Iterable<unknown>, element: string, style: Style): string {
  const members = firstOf(style.unsignedArrays ? withJavaElements(values, element) : values, MAX_MEMBERS);
  const ownStyle = style.typedChars && values instanceof Uint16Array ? { ...style, charCodes: true } : style;
  const memberStyle = styleForMembers(members, `${element}[]`, ownStyle);
  const items = members.map((item) => splitToken(encodeValue(item, element, memberStyle)));
  const misfit = items.findIndex(([type]) => type !== element && (type !== 'null' || isPrimitive(element)));
  if (misfit < 0) return `${element}[]:${joinElements(items.map(([, body]) => body))}`;
  const [type, body] = items[misfit];
  const shown = type === 'double' ? String(floatingValue(body)) : joinToken(type, body);
  throw new Error(`element ${misfit} of its result, ${shown}, is no ${element}`);
}

/** Returns the token of an array, a set or a map, or `undefined` if the value is none that the type allows. It keeps their order. */
function encodeContainer(value: unknown, type: string, style: Style): string | undefined {
  const [name] = genericParts(type);
  const encodeAll = (members: unknown[]): string[] => {
    const memberStyle = { ...styleForMembers(members, type, style), autobox: true };
    return members.map((member, at) => encodeValue(member, memberType(type, at), memberStyle));
  };
  if (!isIterable(value)) return undefined;
  if (value instanceof Map) {
    return name === 'Map' || name === 'Object' ? containerToken('Map', encodeAll([...value].flat()), true) : undefined;
  }
  if (name === 'Object') {
    const element = elementTypeOf(value);
    if (element !== undefined) return encodeFlatArray(value, element, style);
    if (!Array.isArray(value) && !(value instanceof Set)) return undefined;
  } else if (isFlatArray(type)) {
    return encodeFlatArray(value, elementType(type) as string, style);
  } else if (!['List', 'Collection', 'Iterable', 'Set'].includes(name) && elementType(type) === undefined) {
    return undefined;
  }
  const isSet = name === 'Set' || (value instanceof Set && name !== 'Collection' && name !== 'Iterable');
  return containerToken(isSet ? 'Set' : 'List', encodeAll(firstOf(value, MAX_MEMBERS)), true);
}

function ownNameOf(constant: unknown): unknown {
  const { name } = Object(constant) as { name?: unknown };
  return typeof name === 'function' ? name.call(constant) : name;
}

function encodeConstant(value: unknown, className: string, style: Style): string | undefined {
  const constants = [...(style.constantsOf?.(className) ?? [])];
  const names = constants.filter(([, constant]) => constant === value && value !== undefined).map(([key]) => key);
  // A static field such as `DEFAULT` may hold a constant too.
  const name = names.length > 1 ? (names.find((it) => it === ownNameOf(value)) ?? names[0]) : (names[0] ?? value);
  return typeof name === 'string' && /^[\w$]+$/.test(name) ? enumToken(className, name) : undefined;
}

/**
 * Returns the token of a result. One that does not fit the declared type, such as -0 for an int, is written as what
 * it is, and so differs from what Java gave. Throws if there is no way to write it.
 */
export function encodeValue(value: unknown, declared: string, style: Style): string {
  if (declared === VOID) return VOID;
  const type = withoutOptional(declared);
  if (style.charCodes && unboxed(type) === 'char' && isCharCode(value)) {
    return `${type}:${quote(String.fromCharCode(value))}`;
  }
  const isPlain = style.autobox || isPrimitive(type) || type === 'RoundingMode';
  const body = isPlain ? bodyAs(unboxed(type), value) : undefined;
  if (body !== undefined) return `${type}:${body}`;
  if (typeof value === 'bigint' && type === 'BigInteger') throw new Error('it returned a bigint for a BigInteger');

  const [name, enumClass] = genericParts(type);
  const token =
    (name === 'Enum' ? encodeConstant(value, enumClass, style) : encodeContainer(value, type, style)) ??
    ownToken(value);
  if (token !== undefined) {
    const [own, ownBody] = splitToken(token);
    const takesAnyBox = type === 'Object' || isObjectType(type) || (type === 'Number' && style.autobox);
    if (takesAnyBox && (own === 'boolean' || own === 'long'))
      return `${own === 'long' ? 'Long' : 'Boolean'}:${ownBody}`;
    return style.autobox && own !== type && unboxed(own) === type ? joinToken(type, ownBody) : token;
  }
  if (!(value instanceof Promise) && (isObjectType(type) || type === 'Object' || type === 'Number')) return OBJECT;
  throw new Error(`it returned ${Object.prototype.toString.call(value)}, which is no ${sourceType(type)}`);
}

/** A subclass that sets no `name` of its own inherits that of its parent, so its class says more. */
function exceptionName(error: Error): string {
  const className = error.constructor.name;
  const isNamed = Object.hasOwn(error, 'name') || Object.hasOwn(Object.getPrototypeOf(error) as object, 'name');
  return error.name === 'Error' || (!isNamed && className.endsWith('Exception')) ? className : String(error.name);
}

function exceptionMessage(error: Error & { getMessage?: unknown }): unknown {
  const own = Object.hasOwn(error, 'message') ? String(error.message) : null;
  if (typeof error.getMessage !== 'function') return own;
  const message: unknown = error.getMessage();
  // A plain `Error` that has no message has an empty one, and its `getMessage` may just return that.
  return message === '' && own === null && !(error instanceof Throwable) ? null : message;
}

export function encodeThrown(error: unknown): string {
  if (!(error instanceof Error)) throw new Error(`it threw ${String(error)}, which is no Error`);
  const message = exceptionMessage(error);
  const name = exceptionName(error).replace(/[^\w$.]/g, '_') || 'Error';
  return `throws:${name}:${message == null ? 'null' : quote(String(message))}`;
}
