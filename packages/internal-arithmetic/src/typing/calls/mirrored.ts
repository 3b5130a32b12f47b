// Resolves a call of a mirrored class by Java's own overloads, where the port's declarations say less.
import ts from 'typescript';
import { calleeOf, castOf, globalMethod } from '../../calls/callees.js';
import { objectArgumentsOf } from '../../calls/object-arguments.js';
import { COMPARE_OVERLOADS, EXTREME_OVERLOADS, MATH_OVERLOADS, type Overload } from '../../calls/overloads.js';
import type { Invocation } from '../../syntax/nodes.js';
import { elementOf, primitive, primitiveName, TEXT_CHAR } from '../../types/java-type.js';
import { isMadeOfLiterals } from '../../types/literals.js';
import { type Primitive, widensTo } from '../../types/primitives.js';
import { isPlainNumber, primitiveOf, type Typing } from '../../types/typing.js';
import type { Call } from './call.js';

const UNKNOWN: Partial<Call> = { parameterType: () => undefined, resultType: () => undefined };

/** Returns the types of the arguments. An unknown `number` is a double where its type makes no difference. */
function argumentTypes(call: Invocation, overloads: Overload[], typing: Typing): (Primitive | undefined)[] {
  const args = call.arguments ?? [];
  const types = args.map((it) =>
    ts.isSpreadElement(it) ? primitiveName(elementOf(typing.typeOf(it.expression))) : primitiveOf(it, typing),
  );
  const takesOnlyDoubles = overloads.every(({ parameters }) => parameters.every((type) => type === 'double'));
  const settles = (it: ts.Expression, index: number): boolean =>
    types[index] === 'double' || (takesOnlyDoubles && types[index] !== undefined && !isMadeOfLiterals(it));
  if (!args.some(settles)) return types;
  return args.map((it, index) => types[index] ?? (isPlainNumber(it, typing) ? 'double' : undefined));
}

function resolved(call: Invocation, overloads: Overload[], typing: Typing): Partial<Call> | undefined {
  const types = argumentTypes(call, overloads, typing);
  const overload = overloads.find(
    ({ parameters }) =>
      parameters.length === types.length && types.every((type, index) => type && widensTo(type, parameters[index])),
  );
  return (
    overload && {
      parameterType: (index) => primitive(overload.parameters[index]),
      resultType: () => primitive(overload.result),
      isOverloaded: overloads.length > 1,
      portedName: overload.suffix ? calleeOf(call, typing).name + overload.suffix : undefined,
    }
  );
}

/** Returns the overloads as if each took as many arguments of its result's type as the call has. */
function asVarargs(call: Invocation, overloads: Overload[]): Overload[] {
  return overloads.map((overload) => ({ ...overload, parameters: (call.arguments ?? []).map(() => overload.result) }));
}

/** The engine's `min` and `max` take any number of arguments, as in `Math.max(...values)`. */
function engineOverloads(call: Invocation, name: string, overloads: Overload[]): Overload[] {
  const args = call.arguments ?? [];
  const isSpread = args.some(ts.isSpreadElement);
  if (name !== 'min' && name !== 'max') return isSpread ? [] : overloads;
  return isSpread || args.length > 2 ? asVarargs(call, overloads) : overloads;
}

/** `min` and `max` of Commons Lang return the type of their arguments, or of the elements of their array. */
function extremeCall(call: Invocation, overloads: Overload[], typing: Typing): Partial<Call> {
  const args = call.arguments ?? [];
  const element = args.length === 1 ? primitiveName(elementOf(typing.typeOf(args[0]))) : undefined;
  if (element) return { ...UNKNOWN, resultType: () => primitive(element) };
  // IEEE754rUtils has no overloads for integers, and so none that returns a long.
  const { signatures } = calleeOf(call, typing);
  const hasIntegers = signatures.some(({ type }) => type?.getText().startsWith('long'));
  return resolved(call, asVarargs(call, overloads.slice(hasIntegers ? 0 : -2)), typing) ?? UNKNOWN;
}

/** The key of `Arrays.binarySearch`, and the value of `Arrays.fill`, have the type of the array's elements. */
function elementCall(call: Invocation, typing: Typing): Partial<Call> {
  const args = call.arguments ?? [];
  const element = args[0] && primitiveName(elementOf(typing.typeOf(args[0])));
  const type = element === 'char' ? TEXT_CHAR : primitive(element);
  return { parameterType: (index) => (index === (args.length < 4 ? 1 : 3) ? type : undefined) };
}

/** Returns what Java's own overloads say about a call of java-numerics, or of the engine's `Math`. */
export function mirroredCall(call: Invocation, typing: Typing): Partial<Call> | undefined {
  const { name, origin, signatures } = calleeOf(call, typing);
  const cast = castOf(call, typing);
  if (cast) return { ...UNKNOWN, resultType: () => primitive(cast) };
  if (objectArgumentsOf(call, typing).length > 0) return { parameterType: () => undefined };
  if (origin === 'java-util' && (name === 'binarySearch' || name === 'fill')) return elementCall(call, typing);
  // Unlike `valueOf`, the constructor makes the same of an int as of the double that equals it.
  if (origin === 'java-bignum' && name === 'BigDecimal') return { parameterType: () => undefined };
  const math = MATH_OVERLOADS.get(name);
  if (math && globalMethod(call, 'Math', typing))
    return resolved(call, engineOverloads(call, name, math), typing) ?? UNKNOWN;
  if (math && origin === 'java-math' && math.length > 1) return resolved(call, math, typing) ?? UNKNOWN;
  if (origin !== 'commons-number-utils') return undefined;
  const extremes = EXTREME_OVERLOADS.get(name);
  if (extremes) return extremeCall(call, extremes, typing);
  // Commons Lang 2 compares only floats and doubles.
  const compare = signatures.length > 1 ? COMPARE_OVERLOADS.get(name) : undefined;
  return compare && resolved(call, compare, typing);
}
