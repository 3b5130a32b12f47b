// `x++` that must wrap has no short spelling inside an expression. So where nothing can tell, the step becomes a
// statement of its own: after the one that it stood in, or else before it, with the old value in a constant.
import ts from 'typescript';
import { calleeOf } from '../calls/callees.js';
import { hasEffects, runsCode } from '../calls/effects.js';
import {
  bare,
  contains,
  enclosingBody,
  isAssignment,
  isPath,
  isUpdate,
  pathFromStatement,
  someNode,
} from '../syntax/nodes.js';
import { binaryOperatorOf, isComparison, operatorOf } from '../syntax/operators.js';
import { declarationOf } from '../syntax/symbols.js';
import { loopEndedBy } from '../tolerance/loop-exits.js';
import { primitiveOf, type Typing } from '../types/typing.js';
import { asStatements, terminated } from './layout.js';
import { type PlacedFix, PRECEDENCE, type Writer } from './rewrite.js';
import type { AssignmentWriter } from './targets.js';

const { SyntaxKind } = ts;

type Step = ts.PostfixUnaryExpression;

/** The nodes that evaluate each expression among their children once, from left to right. */
const UNCONDITIONAL_KINDS = new Set([
  ...[SyntaxKind.ExpressionStatement, SyntaxKind.ReturnStatement, SyntaxKind.ThrowStatement],
  ...[SyntaxKind.IfStatement, SyntaxKind.SwitchStatement, SyntaxKind.VariableStatement, SyntaxKind.VariableDeclaration],
  ...[SyntaxKind.ParenthesizedExpression, SyntaxKind.NonNullExpression, SyntaxKind.AsExpression],
  ...[SyntaxKind.CallExpression, SyntaxKind.NewExpression, SyntaxKind.PrefixUnaryExpression],
  ...[SyntaxKind.PropertyAccessExpression, SyntaxKind.ElementAccessExpression],
  ...[SyntaxKind.ArrayLiteralExpression, SyntaxKind.ObjectLiteralExpression, SyntaxKind.PropertyAssignment],
  ...[SyntaxKind.TemplateExpression, SyntaxKind.TemplateSpan],
]);

function isUnconditional(node: ts.Node): boolean {
  if (ts.isVariableDeclarationList(node)) return node.declarations.length === 1;
  if (!ts.isBinaryExpression(node)) return UNCONDITIONAL_KINDS.has(node.kind) && !ts.isOptionalChain(node);
  return operatorOf(node) === '=' || binaryOperatorOf(node) !== undefined || isComparison(node);
}

/** The fix for `values[next()] += x` writes its statement anew, and would drop what was moved out of it. */
function mayRewriteStatement(node: ts.Node): boolean {
  if (isUpdate(node)) return true;
  return isAssignment(node) && operatorOf(node) !== '=' && !ts.isIdentifier(node.left);
}

function lastNameOf(node: ts.Expression): string {
  return ts.isPropertyAccessExpression(node) ? node.name.text : node.getText();
}

/** Returns whether the node is a member or an element of something that may be `null`. */
function readsFromNull(node: ts.Node, { checker }: Typing): boolean {
  if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return false;
  const type = checker.getTypeAtLocation(bare(node.expression));
  return (type.isUnion() ? type.types : [type]).some(({ flags }) => flags & ts.TypeFlags.Null);
}

/** Returns whether this one node may see the target by another name, change the way to it, or throw. */
function interferes(node: ts.Node, target: ts.Expression, typing: Typing): boolean {
  if (isAssignment(node) || isUpdate(node)) {
    const written = bare(isAssignment(node) ? node.left : node.operand);
    const isPlace = isPath(written) || ts.isElementAccessExpression(written);
    if (!isPlace || target.getText().split('.').includes(lastNameOf(written))) return true;
  }
  const operator = ts.isBinaryExpression(node) ? binaryOperatorOf(node) : undefined;
  const mayThrow = ts.isCallExpression(node) && calleeOf(node, typing).origin === 'java-lang';
  return operator === '/' || operator === '%' || mayThrow || readsFromNull(node, typing) || runsCode(node, typing);
}

/** Returns whether the target is a local variable that neither another function nor a `catch` or `finally` can read. */
function isPrivateLocal(target: ts.Expression, typing: Typing): boolean {
  const declaration = ts.isIdentifier(target) ? declarationOf(target, typing) : undefined;
  const body = enclosingBody(target);
  if (!declaration || ts.isSourceFile(body) || enclosingBody(declaration) !== body) return false;
  if (ts.findAncestor(target, (it) => (it === body ? 'quit' : ts.isTryStatement(it)))) return false;
  const isCapture = (it: ts.Node): boolean =>
    ts.isIdentifier(it) &&
    it.text === target.getText() &&
    enclosingBody(it) !== body &&
    it !== (body as ts.NamedDeclaration).name;
  return !someNode(body, isCapture);
}

/** Returns the name for the constant that keeps the old value: `oldCount` for `this.#count`. */
function stemFor(name: string): string {
  const letters = name.replace(/^[#_]+/, '');
  return `old${letters.charAt(0).toUpperCase()}${letters.slice(1)}`;
}

/** Returns whether this one node names the target, or a namesake of it. */
function mentions(node: ts.Node, target: ts.Expression): boolean {
  const isDeclared = ts.isVariableDeclaration(node.parent) && node.parent.name === node;
  return ts.isMemberName(node) && !isDeclared && stemFor(node.text) === stemFor(lastNameOf(target));
}

function canFollow(step: Step, statement: ts.Node, typing: Typing): boolean {
  if (!ts.isExpressionStatement(statement) && !ts.isVariableStatement(statement)) return false;
  const isPrivate = isPrivateLocal(step.operand, typing);
  const notices = (node: ts.Node): boolean =>
    mentions(node, step.operand) || (!isPrivate && interferes(node, step.operand, typing));
  return !someNode(statement, (node) => !contains(step, node) && notices(node));
}

function canPrecede(step: Step, statement: ts.Node, typing: Typing): boolean {
  if (ts.isVariableStatement(statement) && !ts.isBlock(statement.parent)) return false;
  const notices = (node: ts.Node): boolean => mentions(node, step.operand) || interferes(node, step.operand, typing);
  return !someNode(statement, (node) => node.end <= step.pos && notices(node));
}

/** Returns the fix for `while (n-- > 0)`, whose int can overflow only as the loop ends, and is wrapped after it. */
function wrappedAfterLoop(step: Step, typing: Typing): PlacedFix[] {
  const loop = loopEndedBy(step, typing);
  if (!loop || ts.isLabeledStatement(loop.parent) || primitiveOf(step, typing) !== 'int') return [];
  const declaration = declarationOf(step.operand, typing);
  const isOwnCounter = declaration?.getSourceFile() === loop.getSourceFile() && contains(loop, declaration);
  if (isOwnCounter || hasEffects((step.parent as ts.BinaryExpression).right, typing)) return [];
  const wrap = terminated(`${step.operand.getText()} |= 0`, loop);
  return [{ node: loop, fix: { write: (writer) => asStatements([writer.inPlace(loop), wrap], loop) } }];
}

/** Returns the fixes that move a step out of its statement, or none if that could be noticed. */
export function movedStep(step: Step, write: AssignmentWriter, typing: Typing): PlacedFix[] {
  const path = pathFromStatement(step.parent);
  const [statement] = path;
  if (!isPath(step.operand) || step.getText().includes('/') || path.some(mayRewriteStatement)) return [];
  if (!path.every(isUnconditional)) return wrappedAfterLoop(step, typing);

  const name = step.operand.getText();
  const stepping = (writer: Writer): string => terminated(write(writer, name), statement);
  const moved = (value: (writer: Writer) => string, lines: (writer: Writer) => string[]): PlacedFix[] => [
    { node: statement, fix: { write: (writer) => asStatements(lines(writer), statement) } },
    { node: step, fix: { precedence: PRECEDENCE.call, write: value } },
  ];
  const followed = (writer: Writer): string[] => [writer.inPlace(statement), stepping(writer)];
  if (canFollow(step, statement, typing)) return moved(() => name, followed);
  if (!canPrecede(step, statement, typing)) return [];
  const old = (writer: Writer): string => writer.unusedName(stemFor(lastNameOf(step.operand)), statement);
  const keeping = (writer: Writer): string => terminated(`const ${old(writer)} = ${name}`, statement);
  return moved(old, (writer) => [keeping(writer), stepping(writer), writer.inPlace(statement)]);
}
