// What the user of an integer overlooks, and so how each operation must be spelt. An operator's tolerance
// follows from that of its own user, so these functions call each other, always for a node further out.
import ts from 'typescript';
import { remembered } from '../analysis.js';
import { calleeOf, castOf, wrappingWidth } from '../calls/callees.js';
import { bare, dressed, isAssignment, isUpdate, nextStatement } from '../syntax/nodes.js';
import { isComparison, isShift } from '../syntax/operators.js';
import { isGlobal } from '../syntax/symbols.js';
import { isArray, isTextChar, primitiveName } from '../types/java-type.js';
import { isFloating, type Primitive, WIDTH } from '../types/primitives.js';
import { isConcatenation, primitiveOf, type Typing } from '../types/typing.js';
import { isTakenEitherWay } from '../typing/wanted.js';
import { fits } from '../values/interval.js';
import { type Operation, operationOf } from '../values/operations.js';
import { exactRange } from '../values/ranges.js';
import { type Deviation, deviationOf, literalCountOf } from './deviations.js';
import { linksNeedWrap, shiftsInZeros } from './long-chains.js';
import { overflowsUnseen } from './loop-exits.js';
import { nativeOperandTolerance } from './operands.js';
import { narrowsOnStore, storedType } from './stores.js';
import {
  castTolerance,
  INDEX,
  SIGN_OF_ZERO,
  storeTolerance,
  type Tolerance,
  tolerates,
  toleratesOverflow,
  truncatingTo,
  wideningTolerance,
  wrappingTo,
} from './tolerance.js';

const { SyntaxKind } = ts;

/** How an operation is written so that it gives Java's answer, once its operands have its type. */
export type Spelling =
  /** JavaScript's operator. */
  | 'operator'
  /** That, in `| 0` or `BigInt.asIntN(64, …)`. */
  | 'wrapped'
  | 'imul'
  /** `>>` for a long's `>>>`. */
  | 'signed shift'
  /** `BigInt.asUintN(64, …) >> count` for a long's `>>>`. */
  | 'unsigned shift'
  /** A function of java-lang, for what can throw and for a long shift by a variable. */
  | 'helper';

/** An integer, and the node that reads it. */
interface Use<User extends ts.Node = ts.Node> {
  readonly user: User;
  readonly value: ts.Expression;
  readonly type: Primitive;
}

type UserRule<User extends ts.Node = ts.Node> = (use: Use<User>, typing: Typing) => Tolerance | undefined;

/** What the engine's methods overlook in their first argument. */
const FIRST_ARGUMENTS = new Map([
  ['fromCharCode', truncatingTo(WIDTH.char)],
  ['charAt', INDEX],
  ['charCodeAt', INDEX],
]);

/** Returns whether a fix puts `String.fromCharCode` in the place of an `asChar`. */
function becomesText(cast: ts.CallExpression, typing: Typing): boolean {
  return isTextChar(typing.expectedType(cast)) && !isTakenEitherWay(cast, typing);
}

const asArgument: UserRule<ts.CallExpression> = ({ user: call, value, type }, typing) => {
  const cast = castOf(call, typing);
  const makesLong = cast === 'long' || isGlobal(call.expression, 'BigInt', typing);
  if (makesLong && type !== 'long') return wideningTolerance(toleranceOf(call, typing));
  if (cast === 'char' && type === 'int' && becomesText(call, typing)) return truncatingTo(WIDTH.char);
  if (cast) return castTolerance(type, cast);
  const width = wrappingWidth(call, typing);
  if (width !== undefined) return wrappingTo(width);
  const { name, origin } = calleeOf(call, typing);
  return origin === 'engine' && call.arguments[0] === dressed(value) ? FIRST_ARGUMENTS.get(name) : undefined;
};

const asIndex: UserRule<ts.ElementAccessExpression> = ({ user }, typing) =>
  isArray(typing.typeOf(user.expression)) ? INDEX : undefined;

/** A fix moves the `i++` of `array[i++] += x` into a constant, which the next statement has as its index. */
const asKeptIndex: UserRule<ts.VariableDeclaration> = ({ user: declaration, value }) => {
  if (!isUpdate(value)) return undefined;
  const next = nextStatement(declaration.parent.parent);
  if (!next || !ts.isExpressionStatement(next) || !isAssignment(next.expression)) return undefined;
  const target = bare(next.expression.left);
  if (!ts.isElementAccessExpression(target)) return undefined;
  return target.argumentExpression.getText() === declaration.name.getText() ? INDEX : undefined;
};

const asComparedOrPrinted: UserRule<ts.BinaryExpression> = ({ user }, typing) =>
  isConcatenation(user, typing) || isComparison(user) ? SIGN_OF_ZERO : undefined;

/** The users that are neither one of Java's operations nor a store in a typed array. Any other overlooks nothing. */
const OTHER_USERS = new Map<ts.SyntaxKind, UserRule<never>>([
  [SyntaxKind.CallExpression, asArgument],
  [SyntaxKind.ElementAccessExpression, asIndex],
  [SyntaxKind.VariableDeclaration, asKeptIndex],
  [SyntaxKind.BinaryExpression, asComparedOrPrinted],
  [SyntaxKind.SwitchStatement, () => SIGN_OF_ZERO],
  [SyntaxKind.TemplateSpan, () => SIGN_OF_ZERO],
]);

/** Returns what the user of an integer expression overlooks, or `undefined` if it needs Java's very value. */
export const toleranceOf = remembered((value: ts.Expression, typing: Typing): Tolerance | undefined => {
  const type = primitiveOf(value, typing);
  if (!type) return undefined;
  const outer = dressed(value);
  const user = outer.parent;
  const operation = operationOf(user, typing);
  if (operation) return operandTolerance(operation, operation.left === outer, typing);
  const stored = primitiveName(storedType(value, typing));
  if (stored) return storeTolerance(type, stored);
  const rule = OTHER_USERS.get(user.kind) as UserRule | undefined;
  return rule?.({ user, value, type }, typing);
});

/** Returns what the user of an operation's result overlooks. For an assignment, that user is the hidden cast. */
function resultTolerance(operation: Operation, typing: Typing): Tolerance | undefined {
  const { node, form, type, left } = operation;
  if (form !== 'assignment') return toleranceOf(node, typing);
  const target = primitiveOf(left, typing) as Primitive;
  // `String.fromCharCode` narrows as a typed array does.
  if (narrowsOnStore(operation, typing) || isTextChar(typing.typeOf(left))) return storeTolerance(type, target);
  // No cast is written for a result that fits.
  const alwaysFits = type === 'int' && fits(exactRange(operation, typing), target);
  return alwaysFits || target === type ? undefined : castTolerance(type, target);
}

/** Returns what an operation overlooks in one of its operands. */
export function operandTolerance(operation: Operation, isLeft: boolean, typing: Typing): Tolerance | undefined {
  const { type, operator, left, right, form } = operation;
  const operand = isLeft ? left : right;
  if (isFloating(type) || !operand) return undefined;
  const operandType = primitiveOf(operand, typing) === 'long' ? 'long' : 'int';

  const spelling = form === 'helper' ? form : spellingOf(operation, typing);
  if (spelling === 'helper' || spelling === 'imul' || spelling === 'unsigned shift') {
    // The functions wrap their operands.
    const parameterType = isShift(operator) && !isLeft ? 'int' : type;
    return operandType === parameterType ? wrappingTo(WIDTH[operandType]) : undefined;
  }

  if (type === 'int' && operandType === 'long') return undefined;
  const ofResult = spelling === 'wrapped' ? wrappingTo(WIDTH[type]) : resultTolerance(operation, typing);
  const tolerance = nativeOperandTolerance({ operation, isLeft, ofResult }, typing);
  return operandType === type ? tolerance : wideningTolerance(tolerance);
}

/** An index that `++` or `--` takes past the end of the ints is out of bounds, before or after. */
function isSteppedIndex({ node, left }: Operation, typing: Typing): boolean {
  return isUpdate(node) && primitiveOf(left, typing) === 'int' && toleranceOf(node, typing)?.isIndex === true;
}

function isOverlooked(deviation: Deviation, operation: Operation, typing: Typing): boolean {
  switch (deviation.kind) {
    case 'none':
      return true;
    case 'sign of zero':
      return resultTolerance(operation, typing) !== undefined;
    case 'fraction':
      return resultTolerance(operation, typing)?.truncates === true;
    case 'overflow':
      return (
        toleratesOverflow(resultTolerance(operation, typing), deviation.exact, operation.type) ||
        isSteppedIndex(operation, typing)
      );
    case 'beyond repair':
      return false;
  }
}

function longUnsignedShiftSpelling(operation: Operation, typing: Typing): Spelling {
  const count = literalCountOf(operation, typing);
  if (count === undefined) return 'helper';
  const readsNoZeros = tolerates(resultTolerance(operation, typing), WIDTH.long - Number(count));
  return readsNoZeros || !shiftsInZeros(operation, typing) ? 'signed shift' : 'unsigned shift';
}

const spellingOfNode = remembered((node: ts.Node, typing: Typing): Spelling => {
  const operation = operationOf(node, typing) as Operation;
  const { type, operator } = operation;
  if (isFloating(type) || overflowsUnseen(node, typing)) return 'operator';
  if (type === 'long' && operator === '>>>') return longUnsignedShiftSpelling(operation, typing);
  const deviation = deviationOf(operation, typing);
  if (deviation.kind === 'beyond repair') return 'helper';
  if (!isOverlooked(deviation, operation, typing)) return type === 'int' && operator === '*' ? 'imul' : 'wrapped';
  const endsChain = type === 'long' && !tolerates(resultTolerance(operation, typing), WIDTH.long);
  return endsChain && linksNeedWrap(node, typing) ? 'wrapped' : 'operator';
});

/** Returns how to write an operator, a compound assignment or a step. */
export function spellingOf(operation: Operation, typing: Typing): Spelling {
  return spellingOfNode(operation.node, typing);
}
