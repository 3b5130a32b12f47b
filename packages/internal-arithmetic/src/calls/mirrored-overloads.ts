// Java's overloads that the port's declarations fold into one, or offer under another name.
import ts from 'typescript';
import type { Analysis } from '../analysis.js';
import { primitiveOf, typeOf } from '../types/expressions.js';
import { elementOf, primitive, primitiveName } from '../types/java-type.js';
import { type Primitive, widensTo } from '../types/primitives.js';
import { calleeOf, castOf, globalMethod, type Invocation } from './callees.js';
import type { Call } from './calls.js';

const LETTERS: Record<string, Primitive> = { B: 'byte', S: 'short', I: 'int', J: 'long', F: 'float', D: 'double' };

interface Overload {
  readonly parameters: Primitive[];
  readonly result: Primitive;
  readonly suffix: string;
}

/** Reads overloads written as `parameters:result:suffix` in the JVM's letters, the most specific first. */
function overloadsByName(table: Record<string, string>): Map<string, Overload[]> {
  const read = (text: string): Overload => {
    const [parameters, result, suffix = ''] = text.split(':');
    return { parameters: [...parameters].map((letter) => LETTERS[letter]), result: LETTERS[result], suffix };
  };
  return new Map(
    Object.entries(table).flatMap(([names, list]) => names.split(' ').map((name) => [name, list.split(' ').map(read)])),
  );
}

const MATH = overloadsByName({
  abs: 'I:I:Int J:J F:F D:D',
  'min max': 'II:I JJ:J FF:F DD:D',
  round: 'F:I:Float D:J',
  signum: 'F:F D:D',
  copySign: 'FF:F DD:D',
  'ulp nextUp nextDown': 'F:F:Float D:D',
  nextAfter: 'FD:F:Float DD:D',
  getExponent: 'F:I:Float D:I',
  scalb: 'FI:F:Float DI:D',
  fma: 'FFF:F:Float DDD:D',
  clamp: 'JII:I JJJ:J FFF:F:Float DDD:D',
  'addExact subtractExact divideExact floorDivExact ceilDivExact': 'II:I JJ:J',
  'multiplyExact unsignedMultiplyExact floorDiv ceilDiv': 'II:I JI:J JJ:J',
  'floorMod ceilMod': 'II:I JI:I JJ:J',
  'incrementExact decrementExact negateExact absExact': 'I:I J:J',
  'powExact unsignedPowExact': 'II:I JI:J',
  toIntExact: 'J:I',
  multiplyFull: 'II:J',
  'multiplyHigh unsignedMultiplyHigh': 'JJ:J',
  'sqrt cbrt floor ceil rint toRadians toDegrees exp expm1 log log10 log1p': 'D:D',
  'sin cos tan asin acos atan sinh cosh tanh': 'D:D',
  'pow atan2 hypot IEEEremainder': 'DD:D',
  random: ':D',
});

const NUMBER_UTILS = overloadsByName({
  'min max': 'BBB:B SSS:S III:I JJJ:J FFF:F DDD:D',
});

const COMPARE = overloadsByName({ compare: 'BB:I:Byte SS:I:Short II:I JJ:I' });

/** Returns whether `java.lang.Math` has a method of that name. */
export function isMathMethod(name: string): boolean {
  return MATH.has(name);
}

const UNKNOWN: Partial<Call> = { parameterType: () => undefined, resultType: () => undefined };

function resolved(call: Invocation, overloads: Overload[], analysis: Analysis): Partial<Call> | undefined {
  const types = (call.arguments ?? []).map((argument) => primitiveOf(argument, analysis));
  const overload = overloads.find(
    ({ parameters }) =>
      parameters.length === types.length && types.every((type, index) => type && widensTo(type, parameters[index])),
  );
  return (
    overload && {
      parameterType: (index) => primitive(overload.parameters[index]),
      resultType: () => primitive(overload.result),
      isOverloaded: overloads.length > 1,
      portedName: overload.suffix ? calleeOf(call, analysis).name + overload.suffix : undefined,
    }
  );
}

/** `min` and `max` of Commons Lang return the type of their arguments, or of the elements of their array. */
function extremeCall(call: Invocation, overloads: Overload[], analysis: Analysis): Partial<Call> {
  const args = call.arguments ?? [];
  const element = args.length === 1 ? primitiveName(elementOf(typeOf(args[0], analysis))) : undefined;
  if (element) return { ...UNKNOWN, resultType: () => primitive(element) };
  // IEEE754rUtils has no overloads for integers, and so none that returns a long.
  const { signatures } = calleeOf(call, analysis);
  const hasIntegers = signatures.some(({ type }) => type?.getText().startsWith('long'));
  const varargs = overloads
    .slice(hasIntegers ? 0 : -2)
    .map((overload) => ({ ...overload, parameters: args.map(() => overload.result) }));
  return resolved(call, varargs, analysis) ?? UNKNOWN;
}

/** The key of `Arrays.binarySearch` has the type of the array's elements. */
function searchCall(call: Invocation, analysis: Analysis): Partial<Call> {
  const args = call.arguments ?? [];
  const element = args[0] && primitiveName(elementOf(typeOf(args[0], analysis)));
  const keyIndex = args.length < 4 ? 1 : 3;
  return { parameterType: (index) => primitive(index === keyIndex ? element : undefined) };
}

/** Returns whether the call passes its numbers on as Java `Object`s. */
export function takesObjects(call: Invocation, analysis: Analysis): boolean {
  const { name, origin } = calleeOf(call, analysis);
  if (origin === 'java-text') return formatPatternIndex(call, analysis) !== undefined;
  return origin === 'java-util' && (name === 'hash' || name === 'hashCode');
}

/** Returns the position of the pattern if the call is `String.format`, and `undefined` for any other call. */
export function formatPatternIndex(call: Invocation, analysis: Analysis): number | undefined {
  const { name, origin, signatures } = calleeOf(call, analysis);
  if (origin !== 'java-text' || name !== 'format' || !call.arguments?.length) return undefined;
  if (signatures.some((signature) => ts.isClassLike(signature.parent))) return undefined;
  const first = analysis.checker.getTypeAtLocation(call.arguments[0]).getNonNullableType();
  return first.flags & (ts.TypeFlags.Object | ts.TypeFlags.Never) ? 1 : 0;
}

/** Returns what Java's own overloads say about a call of java-numerics, or of the engine's `Math`. */
export function mirroredCall(call: Invocation, analysis: Analysis): Partial<Call> | undefined {
  const { name, origin, signatures } = calleeOf(call, analysis);
  const cast = castOf(call, analysis);
  if (cast) return { ...UNKNOWN, resultType: () => primitive(cast) };
  if (takesObjects(call, analysis)) return { parameterType: () => undefined };
  if (origin === 'java-util' && name === 'binarySearch') return searchCall(call, analysis);
  // Unlike `valueOf`, the constructor makes the same of an int as of the double that equals it.
  if (origin === 'java-bignum' && name === 'BigDecimal') return { parameterType: () => undefined };
  const math = MATH.get(name);
  if (math && globalMethod(call, 'Math', analysis)) return resolved(call, math, analysis) ?? UNKNOWN;
  if (math && origin === 'java-math' && math.length > 1) return resolved(call, math, analysis) ?? UNKNOWN;
  if (origin !== 'commons-number-utils') return undefined;
  const extremes = NUMBER_UTILS.get(name);
  if (extremes) return extremeCall(call, extremes, analysis);
  // Commons Lang 2 compares only floats and doubles.
  const compare = signatures.length > 1 ? COMPARE.get(name) : undefined;
  return compare && resolved(call, compare, analysis);
}
