// javac would refuse to give `var total = 0` a value of a wider type. So where the code does, `total` was no int.
import ts from 'typescript';
import { castOf } from '../calls/callees.js';
import { bare, isAssignment, writerOf } from '../syntax/nodes.js';
import { binaryOperatorOf, isShift, operatorOf } from '../syntax/operators.js';
import { declarationOf } from '../syntax/symbols.js';
import { reassignedIn, writesTo } from '../syntax/writes.js';
import { elementOf, isTextChar, type PrimitiveType } from '../types/java-type.js';
import { promoted, widensTo } from '../types/primitives.js';
import { primitiveOf, type Typing } from '../types/typing.js';
import { inferredType } from './declarations.js';

const ADDING_METHODS = new Set(['push', 'unshift', 'fill']);

/** Returns the assignments and compound assignments to a variable. */
export function assignmentsTo(variable: ts.Declaration, typing: Typing): ts.BinaryExpression[] {
  return writesTo(variable, typing).flatMap((target) => {
    const writer = writerOf(target);
    return writer && ts.isBinaryExpression(writer) && bare(writer.left) === target ? writer : [];
  });
}

/** Returns whether the variable starts as a cast, which states its type as well as an annotation does. */
function startsAsCast(variable: ts.Declaration, typing: Typing): boolean {
  const start = ts.isVariableDeclaration(variable) && variable.initializer && bare(variable.initializer);
  return !!start && (castOf(start, typing) !== undefined || ts.isAssertionExpression(start));
}

function isWider(value: ts.Expression, type: PrimitiveType, typing: Typing): boolean {
  const from = primitiveOf(value, typing);
  // A double holds every number, and an int constant may be assigned to a byte.
  return from ? !widensTo(from, type.name) && from !== 'int' : type.name !== 'double';
}

function outgrows(type: PrimitiveType, variable: ts.Declaration, writer: ts.BinaryExpression, typing: Typing): boolean {
  if (operatorOf(writer) === '**=') return true;
  const [operator, value] = [binaryOperatorOf(writer), primitiveOf(writer.right, typing)];
  if (!operator || !value) return isWider(writer.right, type, typing);
  if (isShift(operator) || startsAsCast(variable, typing)) return false;
  // Java's `var` would cast the result back. But working JavaScript looks the same, and keeps the fraction or the text.
  return (isTextChar(type) && operator === '+') || !widensTo(value, promoted(type.name));
}

function outgrowsItsType(variable: ts.Declaration, typing: Typing): boolean {
  const type = inferredType(variable, typing);
  if (type?.kind !== 'primitive') return false;
  return assignmentsTo(variable, typing).some((writer) => outgrows(type, variable, writer, typing));
}

/** Returns the declaration of `sums` in `sums[i][j]`, if it has no annotation and starts as an array literal. */
function literalArrayIn(place: ts.Expression, typing: Typing): ts.Declaration | undefined {
  const node = bare(place);
  if (ts.isElementAccessExpression(node)) return literalArrayIn(node.expression, typing);
  const declaration = declarationOf(node, typing);
  const { type, initializer } = (declaration ?? {}) as Partial<ts.VariableDeclaration>;
  return !type && initializer && ts.isArrayLiteralExpression(bare(initializer)) ? declaration : undefined;
}

/** Returns the array that the node puts a value in, if that is of an unknown or a wider type than its elements. */
function arrayOutgrownBy(node: ts.Node, typing: Typing): ts.Declaration | undefined {
  if (isAssignment(node) && ts.isElementAccessExpression(bare(node.left))) {
    const array = literalArrayIn(node.left, typing);
    const type = array && typing.typeOf(node.left);
    return array && type?.kind === 'primitive' && outgrows(type, array, node, typing) ? array : undefined;
  }
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const { name, expression: receiver } = node.expression;
  const array = ADDING_METHODS.has(name.text) ? literalArrayIn(receiver, typing) : undefined;
  const type = array && elementOf(typing.typeOf(receiver));
  return type?.kind === 'primitive' && node.arguments.some((value) => isWider(value, type, typing)) ? array : undefined;
}

/** Returns a file's unannotated variables and arrays that are later given an unknown or a wider value. */
export function outgrownVariables(file: ts.SourceFile, typing: Typing): ts.Declaration[] {
  const unannotated = reassignedIn(file, typing).filter((it) => !(it as Partial<ts.VariableDeclaration>).type);
  const outgrown = unannotated.filter((variable) => outgrowsItsType(variable, typing));
  const visit = (node: ts.Node): void => {
    const array = arrayOutgrownBy(node, typing);
    if (array) outgrown.push(array);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return outgrown;
}
