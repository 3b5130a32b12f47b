// Java's overloads that the port's declarations fold into one, or offer under another name.
import type { Primitive } from '../types/primitives.js';

const LETTERS: Record<string, Primitive> = { B: 'byte', S: 'short', I: 'int', J: 'long', F: 'float', D: 'double' };

export interface Overload {
  readonly parameters: Primitive[];
  readonly result: Primitive;
  /** What the port adds to the name, as in `absInt`. */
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

/** The methods of `java.lang.Math`. */
export const MATH_OVERLOADS = overloadsByName({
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

/** Commons Lang's `min` and `max`. */
export const EXTREME_OVERLOADS = overloadsByName({
  'min max': 'BBB:B SSS:S III:I JJJ:J FFF:F DDD:D',
});

/** Commons Lang's `compare`. */
export const COMPARE_OVERLOADS = overloadsByName({ compare: 'BB:I:Byte SS:I:Short II:I JJ:I' });

/** Returns whether `java.lang.Math` has a method of that name. */
export function isMathMethod(name: string): boolean {
  return MATH_OVERLOADS.has(name);
}
