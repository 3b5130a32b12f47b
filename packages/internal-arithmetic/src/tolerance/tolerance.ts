// How far a value may be from Java's without changing the answer: in `(a + b) | 0`, the sum need not wrap by itself.
import ts from 'typescript';
import { remembered } from '../analysis.js';
import { calleeOf, castOf, wrappingWidth } from '../calls/callees.js';
import {
  bare,
  dressed,
  EQUALITIES,
  isAssignment,
  isUpdate,
  isValueUsed,
  operatorOf,
  ORDERINGS,
} from '../syntax/nodes.js';
import { isArray, type MaybeType } from '../types/java-type.js';
import { isNumberLiteral } from '../types/literals.js';
import { isFloating, type Primitive, WIDTH } from '../types/primitives.js';
import { isString, primitiveOf, type Typing } from '../types/typing.js';
import { bitLength, fits, limitsOf } from '../values/interval.js';
import { isShift, type Operation, operationOf } from '../values/operations.js';
import { exactRange, rangeOf } from '../values/ranges.js';
import { isNative } from './native.js';

/** What the user of an integer overlooks. Each one overlooks the sign of a zero. */
export interface Tolerance {
  /** It reads only this many low bits, */
  readonly bits: number;
  /** of a `number` that is no larger than this. */
  readonly magnitude: bigint;
  /** It drops a fraction. */
  readonly truncates?: boolean;
  /** It is an index, so Java throws for a value that has wrapped. */
  readonly isIndex?: boolean;
}

const SAFE = 2n ** 53n - 1n;
const INT_MAX = limitsOf('int').max;
const SIGN_OF_ZERO: Tolerance = { bits: Infinity, magnitude: 0n };
const INDEX: Tolerance = { ...SIGN_OF_ZERO, isIndex: true };

/** Returns whether a value is as good as Java's if it has the same low `bits`, and is at most `magnitude`. */
export function tolerates(tolerance: Tolerance | undefined, bits: number, magnitude = 0n): boolean {
  return tolerance !== undefined && tolerance.bits <= bits && tolerance.magnitude >= magnitude;
}

/** Returns the type of the typed array's element that the node is stored in, if nothing else reads its value. */
export function storedType(node: ts.Node, typing: Typing): MaybeType {
  const { parent } = dressed(node);
  const type = isAssignment(parent) && isValueUsed(parent) ? undefined : typing.expectedType(node);
  return type?.kind === 'primitive' && type.stored ? type : undefined;
}

/** Returns whether an update or a compound assignment is left to a typed array to narrow. */
export function narrowsOnStore({ node, left }: Operation, typing: Typing): boolean {
  const type = typing.typeOf(left);
  return type?.kind === 'primitive' && !!type.stored && (ts.isPostfixUnaryExpression(node) || !isValueUsed(node));
}

function storeTolerance(from: Primitive, to: Primitive): Tolerance | undefined {
  if (isFloating(to)) return undefined;
  if ((from === 'long') !== (to === 'long')) return castTolerance(from, to);
  return { bits: WIDTH[to], magnitude: SAFE, truncates: true };
}

function castTolerance(from: Primitive, to: Primitive): Tolerance | undefined {
  // A cast wraps a bigint, but saturates a number.
  return isFloating(to) ? undefined : { bits: WIDTH[to], magnitude: from === 'long' ? SAFE : INT_MAX };
}

/** Returns what the user of an operation's result overlooks. For an assignment, that user is the hidden cast. */
export function resultTolerance(operation: Operation, typing: Typing): Tolerance | undefined {
  if (operation.form !== 'assignment') return toleranceOf(operation.node, typing);
  const target = primitiveOf(operation.left, typing) as Primitive;
  if (narrowsOnStore(operation, typing)) return storeTolerance(operation.type, target);
  // No cast is written for a result that fits.
  const isCast = operation.type !== 'int' || !fits(exactRange(operation, typing), target);
  return isCast && target !== operation.type ? castTolerance(operation.type, target) : undefined;
}

/** Returns how many low bits of an operand get past the other operand of `&`. */
function maskedBits({ operator, left, right }: Operation, isLeft: boolean, typing: Typing): number {
  if (operator !== '&' || !right) return Infinity;
  const [own, mask] = (isLeft ? [left, right] : [right, left]).map((operand) => rangeOf(operand, typing));
  // Two masks cannot each rely on the other.
  return mask.min >= 0n && (isLeft || own.min < 0n) ? bitLength(mask.max) : Infinity;
}

function intOperandTolerance(operation: Operation, isLeft: boolean, typing: Typing): Tolerance | undefined {
  const { operator, right } = operation;
  const outer = resultTolerance(operation, typing);
  if (/^([-+]|negate|plus)$/.test(operator)) {
    // Half the room for each operand keeps the sum exact.
    return outer && tolerates(outer, 32, 2n ** 33n) ? { bits: outer.bits, magnitude: outer.magnitude / 2n } : undefined;
  }
  if (/^[*/%]$/.test(operator)) return undefined;
  let bits = 32;
  if (operator === '<<' && isLeft && right) {
    const count = rangeOf(right, typing);
    if (count.min === count.max) bits -= Number(count.min & 31n);
  }
  if (!isShift(operator) || (operator === '<<' && isLeft)) {
    const kept = outer && tolerates(outer, 32, INT_MAX) ? outer.bits : 32;
    bits = Math.min(bits, kept, maskedBits(operation, isLeft, typing));
  }
  // `>>>` may become a function that refuses a fraction.
  return { bits, magnitude: SAFE, truncates: operator !== '>>>' };
}

function longOperandTolerance(operation: Operation, isLeft: boolean, typing: Typing): Tolerance | undefined {
  const { operator } = operation;
  if (/^([/%]|>>>?)$/.test(operator) || (operator === '<<' && !isLeft)) return undefined;
  const outer = resultTolerance(operation, typing);
  const bits = Math.min(outer?.bits ?? Infinity, maskedBits(operation, isLeft, typing));
  return bits <= 64 ? { bits, magnitude: SAFE } : undefined;
}

/** Returns what an operation overlooks in one of its operands. */
export function operandTolerance(operation: Operation, isLeft: boolean, typing: Typing): Tolerance | undefined {
  const { type, operator, left, right, form } = operation;
  const operand = isLeft ? left : right;
  if (isFloating(type) || !operand) return undefined;
  const own = primitiveOf(operand, typing) === 'long' ? 'long' : 'int';
  const isCount = isShift(operator) && !isLeft;
  if (form === 'helper' || !isNative(operation, typing)) {
    // The functions wrap their operands. Yet where one is being written, so is each below it, which reads better.
    const wraps = own === (isCount ? 'int' : type) && (form === 'helper' || isNumberLiteral(bare(operand)));
    return wraps ? { bits: WIDTH[own], magnitude: SAFE } : undefined;
  }
  if (type === 'int') return own === 'int' ? intOperandTolerance(operation, isLeft, typing) : undefined;
  const tolerance = longOperandTolerance(operation, isLeft, typing);
  return own === 'long' ? tolerance : widened(tolerance);
}

/** Returns what is overlooked in an int that becomes a long. */
function widened(tolerance: Tolerance | undefined): Tolerance {
  return tolerance && tolerance.bits <= 32 ? { bits: tolerance.bits, magnitude: INT_MAX } : SIGN_OF_ZERO;
}

function argumentTolerance(
  call: ts.CallExpression,
  node: ts.Node,
  type: Primitive,
  typing: Typing,
): Tolerance | undefined {
  const cast = castOf(call, typing);
  if (cast === 'long' && type !== 'long') return widened(toleranceOf(call, typing));
  if (cast) return castTolerance(type, cast);
  const width = wrappingWidth(call, typing);
  if (width !== undefined) return { bits: width, magnitude: SAFE };
  const { name, origin } = calleeOf(call, typing);
  if (origin !== 'engine' || call.arguments[0] !== node) return undefined;
  if (name === 'fromCharCode') return { bits: 16, magnitude: SAFE };
  return name === 'charAt' || name === 'charCodeAt' ? INDEX : undefined;
}

/** Returns whether the declaration is `const index = …`, and the next statement assigns to `array[index]`. */
function declaresIndex(declaration: ts.VariableDeclaration): boolean {
  const statement = declaration.parent.parent;
  const siblings: readonly ts.Node[] = (statement.parent as Partial<ts.Block>).statements ?? [];
  const next = siblings[siblings.indexOf(statement) + 1];
  if (!next || !ts.isExpressionStatement(next) || !isAssignment(next.expression)) return false;
  const target = bare(next.expression.left);
  return ts.isElementAccessExpression(target) && target.argumentExpression.getText() === declaration.name.getText();
}

/** Returns what the user of an integer expression overlooks, or `undefined` if it needs Java's very value. */
export const toleranceOf = remembered((node: ts.Expression, typing: Typing): Tolerance | undefined => {
  const outer = dressed(node);
  const { parent } = outer;
  const type = primitiveOf(node, typing);
  if (!type) return undefined;
  const operation = operationOf(parent, typing);
  if (operation) return operandTolerance(operation, operation.left === outer, typing);
  const store = storedType(node, typing);
  if (store?.kind === 'primitive') return storeTolerance(type, store.name);
  if (ts.isCallExpression(parent)) return argumentTolerance(parent, outer, type, typing);
  if (ts.isElementAccessExpression(parent)) return isArray(typing.typeOf(parent.expression)) ? INDEX : undefined;
  if (ts.isVariableDeclaration(parent)) return isUpdate(node) && declaresIndex(parent) ? INDEX : undefined;
  if (ts.isSwitchStatement(parent) || ts.isTemplateSpan(parent)) return SIGN_OF_ZERO;
  if (!ts.isBinaryExpression(parent)) return undefined;
  const operator = operatorOf(parent);
  const isText = /^\+=?$/.test(operator) && (isString(parent.left, typing) || isString(parent.right, typing));
  return isText || ORDERINGS.has(operator) || EQUALITIES.has(operator) ? SIGN_OF_ZERO : undefined;
});
