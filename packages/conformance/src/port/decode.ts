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
import {
  type ArrayForm,
  boxingFor,
  type Declared,
  declaredMember,
  formFor,
  UNDECLARED,
  wantsCode,
} from './declared.js';
import { BOXES, type Style } from './style.js';

/** Returns the result of the call at `index`, for a parameter that declares this. */
export type Results = (index: number, declared: Declared) => unknown;

const NO_RESULTS: Results = () => undefined;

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

/** Returns the array that has this body in its token. */
export function decodeArray(element: string, body: string, { kind, hasCodes, boxing }: ArrayForm): unknown {
  const values = splitElements(body).map((item) =>
    decodeBody(boxing === 'primitive' ? unboxed(element) : element, item),
  );
  const wantsCodes = unboxed(element) === 'char' && (kind !== undefined || hasCodes === true);
  const elements = wantsCodes ? values.map(codeOf) : values;
  return kind ? kind.from(elements as never) : elements;
}

function codeOf(char: unknown): unknown {
  return typeof char === 'string' ? char.charCodeAt(0) : char;
}

function decodeContainer(token: string, javaType: string, style: Style, results: Results, declared: Declared): unknown {
  const isMap = containerKind(token) === 'Map';
  const members = membersOf(token).map((member, at) => {
    const type = memberType(javaType, at);
    const [own, body] = splitToken(member);
    const wanted = declaredMember(declared, isMap, at);
    const isPlainByCustom = own === withoutOptional(type) && own in BOXES && !style.boxedMembers;
    if (isPlainByCustom && boxingFor(wanted, own) !== 'box') return decodeBody(unboxed(own), body);
    return decodeValue(member, type, style, results, wanted);
  });
  if (isMap) {
    return new Map(members.flatMap((key, at): [unknown, unknown][] => (at % 2 === 0 ? [[key, members[at + 1]]] : [])));
  }
  const wantsArray = ['Collection', 'Iterable'].includes(genericParts(javaType)[0]);
  return containerKind(token) === 'Set' && !wantsArray ? new Set(members) : members;
}

/** Returns the value of a token of Java's type, in the form that the port has `declared` for it. */
export function decodeValue(
  token: string,
  javaType = 'Object',
  style: Style = {},
  results = NO_RESULTS,
  declared = UNDECLARED,
): unknown {
  const [type, body] = splitToken(token);
  if (type === '$') return results(Number(body.slice(1)) - 1, declared);
  if (type === 'enum') {
    const [className, constant] = splitEnum(token);
    return style.constantsOf?.(className).get(constant) ?? constant;
  }
  if (containerKind(token)) return decodeContainer(token, withoutOptional(javaType), style, results, declared);
  const element = elementType(type);
  if (element !== undefined) return decodeArray(element, body, formFor(declared, element, style));
  // Where Java takes an `Object` or a `Number`, only the box says which type the value has.
  const isOfJavaType = type === withoutOptional(javaType);
  const isPlainByCustom = javaType.startsWith('Optional<') && isOfJavaType && !style.boxedMembers;
  const boxing = isOfJavaType ? boxingFor(declared, type) : undefined;
  const isPlain = boxing === undefined ? isPlainByCustom : boxing === 'primitive';
  const value = decodeBody(isPlain ? unboxed(type) : type, body);
  return unboxed(type) === 'char' && wantsCode(declared) ? codeOf(value) : value;
}
