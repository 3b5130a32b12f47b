// Decides where JavaScript's own operator already gives Java's answer.
import ts from 'typescript';
import { remembered } from '../analysis.js';
import { castOf } from '../calls/callees.js';
import { dressed, unbracketed } from '../syntax/nodes.js';
import { primitiveName } from '../types/java-type.js';
import { isFloating } from '../types/primitives.js';
import { primitiveOf, type Typing } from '../types/typing.js';
import { exactly, fits, holds, type Interval, limitsOf, magnitudeOf, within } from '../values/interval.js';
import { LENGTHS } from '../values/measures.js';
import { type Operation, operationOf } from '../values/operations.js';
import { exactRange, rangeOf } from '../values/ranges.js';
import { overflowsUnseen } from './loop-exits.js';
import { narrowsOnStore, resultTolerance, storedType, toleranceOf, tolerates } from './tolerance.js';

/** The sums that are either an int, or no index of any array once they have wrapped. */
const HARMLESS_INDEXES: Interval = { min: LENGTHS.max - 2n ** 32n, max: 2n ** 32n - 1n };

function rangesOf({ left, right }: Operation, typing: Typing): [Interval, Interval] {
  return [rangeOf(left, typing), right ? rangeOf(right, typing) : exactly(1n)];
}

function mayGiveMinusZero(operator: string, a: Interval, b: Interval): boolean {
  if (operator === 'negate') return holds(a, 0n);
  return operator === '*' && ((holds(a, 0n) && b.min < 0n) || (holds(b, 0n) && a.min < 0n));
}

function isNativeInt(operation: Operation, typing: Typing): boolean {
  const { node, operator, form, left } = operation;
  if (/^([&|^~]|<<|>>|plus)$/.test(operator)) return true;
  const [a, b] = rangesOf(operation, typing);
  const exact = exactRange(operation, typing);
  const tolerance = resultTolerance(operation, typing);
  if (operator === '%') return !holds(b, 0n) && (a.min >= 0n || tolerance !== undefined);
  if (operator === '/') {
    const isWhole = a.min === a.max && b.min === b.max && b.min > 0n && a.min % b.min === 0n;
    return !holds(b, 0n) && (isWhole || !!tolerance?.truncates);
  }
  if (fits(exact, 'int')) return tolerance !== undefined || !mayGiveMinusZero(operator, a, b);
  if (form === 'assignment') {
    // An index that `++` or `--` takes past the end of the ints is out of bounds, before or after.
    const isIndex = !operation.right && primitiveOf(left, typing) === 'int' && toleranceOf(node, typing)?.isIndex;
    if (isIndex) return true;
  }
  return tolerance?.isIndex ? within(exact, HARMLESS_INDEXES) : tolerates(tolerance, 32, magnitudeOf(exact));
}

/** Returns whether a bigint shift can take the count as it is, or with an `n` added. */
function isPlainCount(count: ts.Expression, typing: Typing): boolean {
  const isBigInt = primitiveOf(count, typing) === 'long' || ts.isNumericLiteral(unbracketed(count));
  return isBigInt && within(rangeOf(count, typing), { min: 0n, max: 63n });
}

function isNativeLong(operation: Operation, typing: Typing): boolean {
  const { operator, right } = operation;
  if (/^([&|^~]|plus)$/.test(operator)) return true;
  if (operator === '>>>' || (/^(<<|>>)$/.test(operator) && right && !isPlainCount(right, typing))) return false;
  const [a, b] = rangesOf(operation, typing);
  if (operator === '%') return !holds(b, 0n);
  if (operator === '/') return !holds(b, 0n) && !(holds(b, -1n) && a.min === limitsOf('long').min);
  return fits(exactRange(operation, typing), 'long') || tolerates(resultTolerance(operation, typing), 64);
}

const isNativeNode = remembered((node: ts.Node, typing: Typing): boolean => {
  const operation = operationOf(node, typing) as Operation;
  if (isFloating(operation.type) || overflowsUnseen(node, typing)) return true;
  return operation.type === 'long' ? isNativeLong(operation, typing) : isNativeInt(operation, typing);
});

/** Returns whether JavaScript's operator will do, once the operands have the operation's type. */
export function isNative(operation: Operation, typing: Typing): boolean {
  return isNativeNode(operation.node, typing);
}

/** Returns whether an operation gives a double that Java rounds to float, and that nothing rounds yet. */
export function needsRounding(operation: Operation, typing: Typing): boolean {
  const { node, type, operator, form } = operation;
  if (type !== 'float' || !/^[-+*/]$/.test(operator)) return false;
  if (form === 'assignment') {
    return !narrowsOnStore(operation, typing) || primitiveOf(operation.left, typing) !== 'float';
  }
  return castOf(dressed(node).parent, typing) !== 'float' && primitiveName(storedType(node, typing)) !== 'float';
}

/** Returns whether `abs` of an int is the same as of a double, which it is for all but the least int. */
export function absIsExact(call: ts.CallExpression | ts.NewExpression, typing: Typing): boolean {
  return (call.arguments ?? []).every((argument) => rangeOf(argument, typing).min > limitsOf('int').min);
}
