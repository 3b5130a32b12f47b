// `Math` and the boxes. A box is held as its primitive, so its instance methods become casts and static calls.
import type { Primitive } from '../java/symbols.js';
import { BOX_NAMES } from '../java/types.js';
import { castPrimitive } from '../writing/expressions/primitives.js';
import { OBJECT_METHODS } from './language.js';
import type { JdkCall, Mapping, Members } from './mapping.js';

const NUMERIC: Primitive[] = ['byte', 'short', 'int', 'long', 'float', 'double'];

function pure(write: string): Mapping {
  return { write, isPure: true };
}

function valueAs(target: Primitive): Mapping {
  const write = (call: JdkCall): string => {
    const [{ code, shape }] = call.operands;
    return shape.type.kind === 'primitive'
      ? castPrimitive(code, shape.type.name, target, call.scope)
      : call.scope.fill(`$0.${target}Value()`, call);
  };
  return { passing: ['unboxed'], write };
}

const VALUES: Members = Object.fromEntries(NUMERIC.map((name) => [`${name}Value`, valueAs(name)]));

function boxMembers(name: Primitive): [string, Members] {
  const box = BOX_NAMES[name];
  const holder = `@${name === 'float' || name === 'double' ? 'double' : 'integer'}.${box}`;
  const parse = `${holder}.parse${name === 'int' ? 'Int' : box}($*)`;
  const members: Members = {
    ...OBJECT_METHODS,
    ...VALUES,
    valueOf: parse,
    new: null,
    [`new(${name})`]: pure('$0'),
    'new(String)': parse,
    [`valueOf(${name})`]: pure('$0'),
    decode: `${holder}.decode($0).${name}Value()`,
    'isNaN()': { write: 'Number.isNaN($0)', passing: ['unboxed'] },
    'isInfinite()': { write: `${holder}.isInfinite($0)`, passing: ['unboxed'] },
    [`isNaN(${name})`]: pure('Number.isNaN($0)'),
    [`isFinite(${name})`]: pure('Number.isFinite($0)'),
  };
  const pureNames =
    'compare isInfinite doubleToLongBits doubleToRawLongBits longBitsToDouble floatToIntBits floatToRawIntBits intBitsToFloat bitCount numberOfLeadingZeros numberOfTrailingZeros rotateLeft rotateRight reverse reverseBytes signum highestOneBit lowestOneBit';
  for (const method of pureNames.split(' ')) members[method] = pure(`${holder}.${method}($*)`);
  return [`java.lang.${box}`, members];
}

/** These never throw. The plugin picks the overload that has a suffix, such as `absInt`. */
const PURE_MATH = [
  'abs min max signum copySign sqrt cbrt pow exp expm1 log log10 log1p hypot floor ceil rint round ulp scalb fma',
  'sin cos tan asin acos atan atan2 sinh cosh tanh toDegrees toRadians nextUp nextDown nextAfter getExponent IEEEremainder',
].flatMap((line) => line.split(' '));

/** The engine's own give Java's answers for these. */
const BUILT_IN_MATH = ['sqrt(double)', 'floor(double)', 'ceil(double)', 'abs(double)', 'abs(float)'].concat(
  ['min', 'max'].flatMap((name) => ['int', 'float', 'double'].map((type) => `${name}(${type},${type})`)),
);

function mathMembers(holder: string): Members {
  return Object.fromEntries([
    ...PURE_MATH.map((name) => [name, pure(`@math.${holder}.${name}($*)`)]),
    ...BUILT_IN_MATH.map((signature) => [signature, pure(`Math.${signature.split('(')[0]}($*)`)]),
  ]) as Members;
}

export const NUMBERS: Record<string, Members> = {
  ...Object.fromEntries(NUMERIC.map(boxMembers)),
  'java.lang.Number': VALUES,
  'java.lang.Math': mathMembers('JavaMath'),
  'java.lang.StrictMath': mathMembers('StrictMath'),
  'java.lang.Character': {
    ...OBJECT_METHODS,
    new: pure('$0'),
    valueOf: pure('$0'),
    charValue: { write: '$0', passing: ['unboxed'] },
    'toChars(int)': '@lang.Character.toChars($0)',
    'toString(char)': pure('$0'),
  },
  'java.lang.Boolean': {
    ...OBJECT_METHODS,
    'new(boolean)': pure('$0'),
    'valueOf(boolean)': pure('$0'),
    booleanValue: { write: '$0', passing: ['unboxed'] },
    valueOf: "@string.equalsIgnoreCase('true', $0)",
    parseBoolean: "@string.equalsIgnoreCase('true', $0)",
    'toString(boolean)': pure('String($0)'),
    'hashCode(boolean)': pure('($0 ? 1231 : 1237)'),
    compare: pure('@translated.compare($*)'),
    logicalAnd: pure('@translated.both($*)'),
    logicalOr: pure('@translated.either($*)'),
    logicalXor: pure('($0 !== $1)'),
  },
};
