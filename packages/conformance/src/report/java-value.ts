// Shows tokens to people. All that it returns is printable ASCII, or has been made printable.
import {
  containerKind,
  elementType,
  floatingValue,
  genericParts,
  isObjectType,
  isOrdered,
  isPrimitive,
  isThrown,
  membersOf,
  memberType,
  OBJECT,
  parseThrown,
  printable,
  resultsOf,
  simpleNameOf,
  SKIPPED,
  sourceType,
  splitElements,
  splitEnum,
  splitToken,
  unboxed,
  VOID,
  withoutOptional,
} from '@java-numerics/internal-jdk/calls';
import { Double, Float } from '@java-numerics/java-double';
import { type Answer, causeIn, isError, isUnsupported } from '../check/target.js';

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
  if (element) {
    // An initializer narrows its constants itself.
    const shown = element === 'byte' || element === 'short' ? 'int' : element;
    return `new ${type} {${splitElements(body)
      .map((item) => expression(shown, item))
      .join(', ')}}`;
  }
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

function containerSource(token: string, type: string, nameOf: (reference: string) => string): string {
  const members = membersOf(token);
  const sources = members.map((member, at) => {
    const [own, body] = splitToken(member);
    const declared = memberType(type, at);
    // Java boxes these itself.
    return own === declared && unboxed(own) !== own
      ? expression(unboxed(own), body)
      : showValue(member, declared, nameOf);
  });
  if (elementType(type) !== undefined) return `new ${sourceType(type)} {${sources.join(', ')}}`;
  const kind = containerKind(token);
  return `${kind === 'List' && members.includes('null') ? 'Arrays.asList' : `${kind}.of`}(${sources.join(', ')})`;
}

/** Returns a value of the declared type as a Java expression. `nameOf` gives the variable for a token such as `$1`. */
export function showValue(token: string, declared: string, nameOf = (reference: string): string => reference): string {
  const [name, inner] = genericParts(declared);
  if (name === 'Optional') {
    const holder = isPrimitive(inner) ? `Optional${inner[0].toUpperCase()}${inner.slice(1)}` : name;
    return token === 'null' ? `${holder}.empty()` : `${holder}.of(${showValue(token, inner, nameOf)})`;
  }
  const [type, body] = splitToken(token);
  if (type === '$') return nameOf(token);
  if (type === 'enum') return `${simpleNameOf(splitEnum(token)[0])}.${splitEnum(token)[1]}`;
  if (token === OBJECT) return isObjectType(declared) ? `<${sourceType(declared)}>` : '<object>';
  return containerKind(token) ? containerSource(token, declared, nameOf) : expression(type, body);
}

const HEX_DIGITS: Partial<Record<string, number>> = { byte: 2, short: 4, int: 8, long: 16 };

/** Says why a JavaScript number or bigint that the port returned is no value of the declared type. */
function misfit(type: string, body: string, declared: string): string | undefined {
  const wanted = unboxed(withoutOptional(declared));
  const isInteger = Object.hasOwn(HEX_DIGITS, wanted);
  if (type === 'double' && /^(Object|Number)$/.test(wanted)) return 'a number, where only a box can say its class';
  if (type === 'double' && wanted === 'float') return 'which no float holds';
  if (type === 'double' && wanted === 'long') return 'a number, where a long is a bigint';
  if (type === 'double' && isInteger) {
    const value = floatingValue(body);
    return `which no ${wanted} holds${Number.isInteger(value) && value !== 0 ? ': it is out of range' : ''}`;
  }
  if (type === 'BigInteger' && wanted === 'long') return 'which no long holds: it is out of range';
  if (type !== 'long' || wanted === 'long' || !(isInteger || wanted === 'double' || wanted === 'float'))
    return undefined;
  return `a bigint, where ${wanted === 'int' ? 'an' : 'a'} ${wanted} is a number`;
}

function showResult(result: string, declared: string): string {
  if (isError(result) || isUnsupported(result)) return `no answer: ${printable(causeIn(result) ?? result)}`;
  if (result === VOID) return 'returns';
  if (result === SKIPPED) return 'not called';
  if (isThrown(result)) {
    const { simpleName, message } = parseThrown(result);
    return `throws ${simpleName}${message === undefined ? '' : `(${stringLiteral(message)})`}`;
  }
  const [type, body] = splitToken(result);
  const cause = misfit(type, body, declared);
  if (cause !== undefined) {
    const value = type === 'double' ? floatingValue(body) : `${body}n`;
    return `${Object.is(value, -0) ? '-0' : value}, ${cause}`;
  }
  const source = showValue(result, declared);
  if (isOrdered(result)) return `${source}, in this order`;
  const digits = Object.hasOwn(HEX_DIGITS, unboxed(type)) ? HEX_DIGITS[unboxed(type)] : undefined;
  if (digits) {
    const bits = BigInt.asUintN(digits * 4, BigInt(body));
    return `${source} (${type} 0x${bits.toString(16).padStart(digits, '0')})`;
  }
  return /^(double|float)(\[\])?$/i.test(type) ? `${source} (${type} 0x${body})` : source;
}

/** Returns a result of the declared type in decimal and, for a primitive number, in bits. */
export function showAnswer(answer: Answer, declared = 'Object'): string {
  if (typeof answer !== 'string') return `no answer: ${printable(answer.fault)}`;
  return resultsOf(answer)
    .map((result) => showResult(result, declared))
    .join('; ');
}
