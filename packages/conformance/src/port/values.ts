// Between tokens and JavaScript values, by the type rules of the packages.
import { BigDecimal, BigInteger, MathContext, type RoundingMode } from '@java-numerics/java-bignum';
import { Double, Float } from '@java-numerics/java-double';
import { Byte, Integer, Long, Short } from '@java-numerics/java-integer';
import { quote, unquote } from '../format/text.js';
import {
  elementType,
  floatingBody,
  floatingValue,
  INTEGER_BITS,
  isPrimitive,
  joinElements,
  joinToken,
  ROUNDING_MODES,
  splitElements,
  splitToken,
  unboxed,
} from '../format/token.js';

const BOXES = { Byte, Short, Integer, Long, Float, Double };

function decodeBody(type: string, body: string): unknown {
  if (body === 'null') return null;
  if (type in BOXES) return new BOXES[type as keyof typeof BOXES](decodeBody(unboxed(type), body) as never);
  switch (unboxed(type)) {
    case 'boolean':
      return body === 'true';
    case 'char':
    case 'String':
      return unquote(body);
    case 'long':
      return BigInt(body);
    case 'float':
    case 'double':
      return floatingValue(body);
    case 'BigInteger':
      return BigInteger.fromBigInt(BigInt(body));
    case 'BigDecimal': {
      const [unscaled, exponent] = body.split('e');
      return new BigDecimal(BigInteger.fromBigInt(BigInt(unscaled)), -Number(exponent));
    }
    case 'MathContext': {
      const [precision, mode] = body.split('/');
      return new MathContext(Number(precision), mode as RoundingMode);
    }
    case 'RoundingMode':
      return body;
    default:
      return Number(body);
  }
}

export function decodeValue(token: string): unknown {
  const [type, body] = splitToken(token);
  const element = elementType(type);
  if (element === undefined) return decodeBody(type, body);
  const values = splitElements(body).map((item) => decodeBody(element, item));
  return element === 'byte' ? Int8Array.from(values as number[]) : values;
}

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

function encodeByOwnType(value: unknown): string {
  if (value == null) return 'null';
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'boolean') return `boolean:${value}`;
  if (typeof value === 'number') return `double:${floatingBody('double', value)}`;
  if (typeof value === 'bigint') return `${BigInt.asIntN(64, value) === value ? 'long' : 'BigInteger'}:${value}`;
  if (value instanceof BigInteger) return `BigInteger:${value.toBigInt()}`;
  if (value instanceof BigDecimal) return `BigDecimal:${value.unscaledValue().toBigInt()}e${-value.scale()}`;
  if (value instanceof MathContext) return `MathContext:${value.getPrecision()}/${value.getRoundingMode()}`;
  for (const [type, box] of Object.entries(BOXES)) {
    if (value instanceof box) return encodeValue(type === 'Long' ? value.longValue() : value.doubleValue(), type, true);
  }
  throw new Error(`it returned ${Object.prototype.toString.call(value)}, which is no Java value`);
}

/**
 * Returns the token of a result. One that does not fit the declared type, such as -0 for an int, is written as what
 * it is, and so differs from what Java gave. With `autobox`, a primitive stands for its box or a `BigInteger`.
 */
export function encodeValue(value: unknown, type: string, autobox: boolean): string {
  const element = elementType(type);
  if (element !== undefined && (Array.isArray(value) || ArrayBuffer.isView(value))) {
    const items = Array.from(value as unknown[], (item) => splitToken(encodeValue(item, element, autobox)));
    const misfit = items.findIndex(
      ([itemType]) => itemType !== element && (itemType !== 'null' || isPrimitive(element)),
    );
    if (misfit >= 0)
      throw new Error(`element ${misfit} of its result, ${joinToken(...items[misfit])}, is no ${element}`);
    return `${type}:${joinElements(items.map(([, body]) => body))}`;
  }
  const isPlain = autobox || isPrimitive(type) || type === 'RoundingMode';
  const body = isPlain ? bodyAs(unboxed(type), value) : undefined;
  if (body !== undefined) return `${type}:${body}`;
  if (typeof value === 'bigint' && type === 'BigInteger') throw new Error('it returned a bigint for a BigInteger');
  return encodeByOwnType(value);
}

export function encodeThrown(error: unknown): string {
  if (!(error instanceof Error)) throw new Error(`it threw ${String(error)}, which is no Error`);
  const name = error.name === 'Error' ? error.constructor.name : error.name;
  const message = Object.hasOwn(error, 'message') ? quote(String(error.message)) : 'null';
  return `throws:${name.replace(/[^\w$.]/g, '_') || 'Error'}:${message}`;
}
