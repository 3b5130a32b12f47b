// The values that an integer expression can have, from those of its parts.
import ts from 'typescript';
import { rememberedWithCycles } from '../analysis.js';
import { calleeOf, castOf, unsignedShiftOf, wrappingWidth } from '../calls/callees.js';
import { bare } from '../syntax/nodes.js';
import { choicesOf } from '../syntax/operators.js';
import { declarationOf, isGlobal, originOf } from '../syntax/symbols.js';
import { finalValueOf } from '../syntax/writes.js';
import { isNumberLiteral, isUnitLiteral, literalOf } from '../types/literals.js';
import { BOX, isFloating, type Primitive, PRIMITIVES, WIDTH } from '../types/primitives.js';
import { primitiveOf, type Typing } from '../types/typing.js';
import { applied, exactly, type Interval, joined, limitsOf, magnitudeOf, spanning, wrapped } from './interval.js';
import { type Operation, operationOf } from './operations.js';

/** Returns the values of an expression. */
export type Measure = (node: ts.Expression, typing: Typing) => Interval;

/** The lengths that the JVM allows an array or a string. */
export const LENGTHS: Interval = { min: 0n, max: 2n ** 31n - 3n };

const LENGTH_NAMES = new Set(['length', 'size', 'byteLength']);
const SEARCHES = new Set(['indexOf', 'lastIndexOf', 'findIndex']);
const BIT_COUNTS = new Set(['bitCount', 'numberOfLeadingZeros', 'numberOfTrailingZeros', 'clz32']);

/** The constants of `Integer` and the other boxes. */
const BOX_CONSTANTS = new Map<string, (type: Primitive) => bigint>([
  ['MIN_VALUE', (type) => limitsOf(type).min],
  ['MAX_VALUE', (type) => limitsOf(type).max],
  ['SIZE', (type) => BigInt(WIDTH[type])],
  ['BYTES', (type) => BigInt(WIDTH[type] / 8)],
]);

/** Returns the exact results of an integer operation, before they wrap. */
export function exactResults(operation: Operation, measure: Measure, typing: Typing): Interval {
  const { operator, type, left, right } = operation;
  const a = measure(left, typing);
  if (operator === 'plus') return a;
  if (operator === 'negate') return { min: -a.max, max: -a.min };
  if (operator === '~') return { min: ~a.max, max: ~a.min };
  return applied(operator, a, right ? measure(right, typing) : exactly(1n), WIDTH[type]);
}

function isInteger(node: ts.Expression, typing: Typing): boolean {
  const type = primitiveOf(node, typing);
  return type !== undefined && !isFloating(type);
}

/** Returns the value of `Integer.MAX_VALUE` and its kin. */
function libraryConstant(node: ts.Expression, typing: Typing): bigint | undefined {
  const constantFor = ts.isPropertyAccessExpression(node) && BOX_CONSTANTS.get(node.name.text);
  if (!constantFor) return undefined;
  const declaration = declarationOf(node, typing);
  const owner = declaration && ts.isClassLike(declaration.parent) ? declaration.parent.name?.text : undefined;
  const type = PRIMITIVES.find((it) => it !== 'char' && BOX[it] === owner);
  return type && originOf(declaration, typing) ? constantFor(type) : undefined;
}

/** Returns the codes of a string of one unit, so that a fix which turns a char into one loses nothing that was known. */
function codeRange(text: ts.Expression, measure: Measure, typing: Typing): Interval {
  const node = bare(text);
  if (isUnitLiteral(node) || primitiveOf(node, typing) === 'char') return measure(node, typing);
  if (ts.isConditionalExpression(node)) return joined(choicesOf(node).map((it) => codeRange(it, measure, typing)));
  const isFromCode = ts.isCallExpression(node) && calleeOf(node, typing).name === 'fromCharCode';
  return (isFromCode && callRange(node, measure, typing)) || limitsOf('char');
}

function callRange(call: ts.CallExpression, measure: Measure, typing: Typing): Interval | undefined {
  const { name, origin, receiver } = calleeOf(call, typing);
  if (!origin) return undefined;
  if (name === 'charCodeAt' && receiver) return codeRange(receiver, measure, typing);
  if (origin === 'engine' && SEARCHES.has(name)) return { min: -1n, max: LENGTHS.max };
  if (BIT_COUNTS.has(name) && origin !== 'java-bignum') return { min: 0n, max: 64n };
  const width = wrappingWidth(call, typing);
  if (width && name === 'asUintN') return { min: 0n, max: (1n << BigInt(width)) - 1n };
  if (call.arguments.length === 0 || !call.arguments.every((it) => isInteger(it, typing))) return undefined;
  const [a, b] = call.arguments.map((argument) => measure(argument, typing));
  if (name === 'fromCharCode' && !b) return wrapped(a, 'char');
  if (width === WIDTH.long) return b;
  if (width === WIDTH.int) return b && wrapped(b, 'int');
  if (castOf(call, typing) || isGlobal(call.expression, 'BigInt', typing)) return a;
  if (origin === 'java-util' && name === 'nextInt' && !b) return { min: 0n, max: spanning(a.max - 1n, 0n).max };
  if (origin !== 'engine' && origin !== 'java-math') return undefined;
  if (name === 'abs' || name === 'absInt') return { min: 0n, max: magnitudeOf(a) };
  if (call.arguments.length !== 2) return undefined;
  if (name === 'floorMod' && b.min > 0n) return { min: 0n, max: b.max - 1n };
  const side = name === 'min' || name === 'max' ? name : undefined;
  return side && { min: spanning(a.min, b.min)[side], max: spanning(a.max, b.max)[side] };
}

function referenceRange(node: ts.Expression, measure: Measure, typing: Typing): Interval | undefined {
  const constant = libraryConstant(node, typing);
  if (constant !== undefined) return exactly(constant);
  const declaration = declarationOf(node, typing);
  if (ts.isPropertyAccessExpression(node) && LENGTH_NAMES.has(node.name.text)) {
    if (!declaration || originOf(declaration, typing) === 'engine') return LENGTHS;
  }
  const member = declaration && ts.isEnumMember(declaration) ? typing.checker.getConstantValue(declaration) : undefined;
  if (Number.isInteger(member)) return exactly(BigInt(member as number));
  const value = finalValueOf(declaration, typing);
  return value && isInteger(value, typing) ? measure(value, typing) : undefined;
}

function unwrappedRange(node: ts.Expression, measure: Measure, typing: Typing): Interval | undefined {
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) return referenceRange(node, measure, typing);
  const shift = unsignedShiftOf(node, typing);
  if (shift) {
    const bits = isInteger(shift.value, typing) ? measure(shift.value, typing) : limitsOf('long');
    return applied('>>>', bits, exactly(shift.count), WIDTH.long);
  }
  const operation = operationOf(node, typing);
  if (operation) {
    const { form, left, right } = operation;
    const isKnown = form !== 'assignment' && [left, right].every((it) => !it || isInteger(it, typing));
    return isKnown ? exactResults(operation, measure, typing) : undefined;
  }
  if (ts.isCallExpression(node)) return callRange(node, measure, typing);
  if (ts.isAssertionExpression(node) && isInteger(node.expression, typing)) return measure(node.expression, typing);
  if (!ts.isConditionalExpression(node)) return undefined;
  const branches = choicesOf(node).filter((branch) => isInteger(branch, typing));
  return joined(branches.map((branch) => measure(branch, typing)));
}

/** Returns the values of an expression, where `measure` gives those of its parts. */
export function measured(node: ts.Expression, measure: Measure, typing: Typing): Interval {
  const literal = isNumberLiteral(node) ? literalOf(node, typing) : undefined;
  if (literal && literal.type !== 'double') return exactly(literal.value);
  if (isUnitLiteral(node)) return exactly(BigInt(node.text.charCodeAt(0)));
  const type: Primitive = primitiveOf(node, typing) ?? 'long';
  const range = unwrappedRange(node, measure, typing);
  return range ? wrapped(range, type) : limitsOf(type);
}

/** Returns a measure that asks once for each node. A value that depends on itself can be any of its type. */
export function measureOf(question: (node: ts.Expression, typing: Typing) => Interval): Measure {
  const known = rememberedWithCycles(question);
  return (node, typing) => known(bare(node), typing) ?? limitsOf(primitiveOf(node, typing) ?? 'long');
}

/** Returns the values of an integer expression, without regard to the conditions that it stands under. */
export const unguardedRangeOf: Measure = measureOf((node, typing) => measured(node, unguardedRangeOf, typing));
