// From tokens to JavaScript values, by the type rules of the packages.
import {
  containerKind,
  elementType,
  floatingValue,
  genericParts,
  membersOf,
  memberType,
  splitElements,
  splitEnum,
  splitToken,
  unboxed,
  unquote,
  withoutOptional,
} from '@java-numerics/internal-jdk/calls';
import { BigDecimal, BigInteger, MathContext, type RoundingMode } from '@java-numerics/java-bignum';
import { BOXES, type Style, TYPED_ARRAYS } from './style.js';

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

function decodeArray(element: string, body: string, { typedArrays }: Style): unknown {
  const values = splitElements(body).map((item) => decodeBody(element, item));
  const typed = typedArrays || element === 'byte' ? TYPED_ARRAYS.get(element) : undefined;
  return typed ? new typed(values as never) : values;
}

function decodeContainer(token: string, declared: string, style: Style, results: readonly unknown[]): unknown {
  const members = membersOf(token).map((member, at) => {
    const type = memberType(declared, at);
    const [own, body] = splitToken(member);
    const isPlain = own === withoutOptional(type) && own in BOXES && !style.boxedMembers;
    return isPlain ? decodeBody(unboxed(own), body) : decodeValue(member, type, style, results);
  });
  if (containerKind(token) === 'Map') {
    return new Map(members.flatMap((key, at): [unknown, unknown][] => (at % 2 === 0 ? [[key, members[at + 1]]] : [])));
  }
  const wantsArray = ['Collection', 'Iterable'].includes(genericParts(declared)[0]);
  return containerKind(token) === 'Set' && !wantsArray ? new Set(members) : members;
}

/** Returns the value of a token of the declared type. `results` are those of the calls so far. */
export function decodeValue(
  token: string,
  declared = 'Object',
  style: Style = {},
  results: readonly unknown[] = [],
): unknown {
  const [type, body] = splitToken(token);
  if (type === '$') return results[Number(body.slice(1)) - 1];
  if (type === 'enum') {
    const [className, constant] = splitEnum(token);
    return style.constantsOf?.(className).get(constant) ?? constant;
  }
  if (containerKind(token)) return decodeContainer(token, withoutOptional(declared), style, results);
  const isPlain = declared.startsWith('Optional<') && type === withoutOptional(declared) && !style.boxedMembers;
  const element = elementType(type);
  return element === undefined ? decodeBody(isPlain ? unboxed(type) : type, body) : decodeArray(element, body, style);
}
