// The values that an integer expression can have in Java. They show where JavaScript's operators cannot differ.
import ts from 'typescript';
import { type Analysis, rememberedWithCycles } from '../analysis.js';
import { wrappingWidth } from '../calls/built-ins.js';
import { calleeOf, castOf } from '../calls/callees.js';
import { bare } from '../syntax/nodes.js';
import { declarationOf, isGlobal, originOf } from '../syntax/symbols.js';
import { finalValueOf } from '../syntax/writes.js';
import { primitiveOf } from '../types/expressions.js';
import { isNumberLiteral, literalOf } from '../types/literals.js';
import { BOX, isFloating, type Primitive, PRIMITIVES, WIDTH } from '../types/primitives.js';
import { guardedRange } from './guards.js';
import { applied, exactly, type Interval, limitsOf, magnitudeOf, spanning, wrapped } from './interval.js';
import { type Operation, operationOf } from './operations.js';

/** Returns the values of an expression. */
export type Measure = (node: ts.Expression, analysis: Analysis) => Interval;

/** The lengths that the JVM allows an array or a string. */
export const LENGTHS: Interval = { min: 0n, max: 2n ** 31n - 3n };

/** Returns the exact results of an integer operation, before they wrap. */
export function exactRange(operation: Operation, analysis: Analysis, measure: Measure = rangeOf): Interval {
  const { operator, type, left, right } = operation;
  const a = measure(left, analysis);
  if (operator === 'plus') return a;
  if (operator === 'negate') return { min: -a.max, max: -a.min };
  if (operator === '~') return { min: ~a.max, max: ~a.min };
  return applied(operator, a, right ? measure(right, analysis) : exactly(1n), WIDTH[type]);
}

function isInteger(node: ts.Expression, analysis: Analysis): boolean {
  const type = primitiveOf(node, analysis);
  return type !== undefined && !isFloating(type);
}

/** Returns the value of `Integer.MAX_VALUE` and its kin. */
function libraryConstant(node: ts.Expression, analysis: Analysis): bigint | undefined {
  if (!ts.isPropertyAccessExpression(node) || !/^(M(IN|AX)_VALUE|SIZE|BYTES)$/.test(node.name.text)) return undefined;
  const declaration = declarationOf(node, analysis);
  const owner = declaration && ts.isClassLike(declaration.parent) ? declaration.parent.name?.text : undefined;
  const type = PRIMITIVES.find((it) => it !== 'char' && BOX[it] === owner);
  if (!type || !originOf(declaration, analysis)) return undefined;
  const { min, max } = limitsOf(type);
  return { MIN_VALUE: min, MAX_VALUE: max, SIZE: BigInt(WIDTH[type]), BYTES: BigInt(WIDTH[type] / 8) }[node.name.text];
}

function callRange(call: ts.CallExpression, measure: Measure, analysis: Analysis): Interval | undefined {
  const { name, origin } = calleeOf(call, analysis);
  if (!origin) return undefined;
  if (name === 'charCodeAt') return limitsOf('char');
  if (origin === 'engine' && /^(indexOf|lastIndexOf|findIndex)$/.test(name)) return { min: -1n, max: LENGTHS.max };
  if (/^(bitCount|numberOf\w+Zeros|clz32)$/.test(name) && origin !== 'java-bignum') return { min: 0n, max: 64n };
  const width = wrappingWidth(call, analysis);
  if (width && name === 'asUintN') return { min: 0n, max: (1n << BigInt(width)) - 1n };
  if (call.arguments.length === 0 || !call.arguments.every((it) => isInteger(it, analysis))) return undefined;
  const [a, b] = call.arguments.map((argument) => measure(argument, analysis));
  if (castOf(call, analysis) || isGlobal(call.expression, 'BigInt', analysis)) return a;
  if (origin === 'java-util' && name === 'nextInt' && !b) return { min: 0n, max: spanning(a.max - 1n, 0n).max };
  if (origin !== 'engine' && origin !== 'java-math') return undefined;
  if (name === 'abs' || name === 'absInt') return { min: 0n, max: magnitudeOf(a) };
  if (call.arguments.length !== 2) return undefined;
  if (name === 'floorMod' && b.min > 0n) return { min: 0n, max: b.max - 1n };
  const side = name === 'min' || name === 'max' ? name : undefined;
  return side && { min: spanning(a.min, b.min)[side], max: spanning(a.max, b.max)[side] };
}

function referenceRange(node: ts.Expression, measure: Measure, analysis: Analysis): Interval | undefined {
  const constant = libraryConstant(node, analysis);
  if (constant !== undefined) return exactly(constant);
  const declaration = declarationOf(node, analysis);
  if (ts.isPropertyAccessExpression(node) && /^(length|size|byteLength)$/.test(node.name.text)) {
    if (!declaration || originOf(declaration, analysis) === 'engine') return LENGTHS;
  }
  const value = finalValueOf(declaration, analysis);
  return value && isInteger(value, analysis) ? measure(value, analysis) : undefined;
}

function unwrappedRange(node: ts.Expression, measure: Measure, analysis: Analysis): Interval | undefined {
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) return referenceRange(node, measure, analysis);
  const operation = operationOf(node, analysis);
  if (operation) {
    const { form, left, right } = operation;
    const isKnown = form !== 'assignment' && [left, right].every((it) => !it || isInteger(it, analysis));
    return isKnown ? exactRange(operation, analysis, measure) : undefined;
  }
  if (ts.isCallExpression(node)) return callRange(node, measure, analysis);
  if (ts.isAssertionExpression(node) && isInteger(node.expression, analysis)) return measure(node.expression, analysis);
  if (!ts.isConditionalExpression(node)) return undefined;
  const branches = [node.whenTrue, node.whenFalse].filter((branch) => isInteger(branch, analysis));
  return spanning(...branches.flatMap((branch) => Object.values(measure(branch, analysis)) as bigint[]));
}

function measured(node: ts.Expression, measure: Measure, analysis: Analysis): Interval {
  const literal = isNumberLiteral(node) ? literalOf(node, analysis) : undefined;
  if (literal && literal.type !== 'double') return exactly(literal.value);
  const type: Primitive = primitiveOf(node, analysis) ?? 'long';
  const range = unwrappedRange(node, measure, analysis);
  return range ? wrapped(range, type) : limitsOf(type);
}

function measureOf(question: (node: ts.Expression, analysis: Analysis) => Interval): Measure {
  const known = rememberedWithCycles(question);
  return (node, analysis) => known(bare(node), analysis) ?? limitsOf(primitiveOf(node, analysis) ?? 'long');
}

/** Returns the values of an integer expression, without regard to the conditions that it stands under. */
export const unguardedRangeOf: Measure = measureOf((node, analysis) => measured(node, unguardedRangeOf, analysis));

/** Returns the values of an integer expression. */
export const rangeOf: Measure = measureOf((node, analysis) => {
  const range = measured(node, rangeOf, analysis);
  return ts.isIdentifier(node) ? guardedRange(node, range, analysis) : range;
});
