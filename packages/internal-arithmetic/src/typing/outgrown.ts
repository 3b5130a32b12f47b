// javac would refuse to give `var total = 0` a value of a wider type. So where the code does, `total` was no int.
import ts from 'typescript';
import { castOf } from '../calls/callees.js';
import { bare, writerOf } from '../syntax/nodes.js';
import { binaryOperatorOf, isShift, operatorOf } from '../syntax/operators.js';
import { reassignedIn, writesTo } from '../syntax/writes.js';
import { isTextChar, type PrimitiveType } from '../types/java-type.js';
import { promoted, widensTo } from '../types/primitives.js';
import { primitiveOf, type Typing } from '../types/typing.js';
import { inferredType } from './declarations.js';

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

function outgrows(type: PrimitiveType, variable: ts.Declaration, writer: ts.BinaryExpression, typing: Typing): boolean {
  const value = primitiveOf(writer.right, typing);
  if (operatorOf(writer) === '**=') return true;
  // A double holds every number.
  if (!value) return type.name !== 'double';
  const operator = binaryOperatorOf(writer);
  // An int constant may be assigned to a byte.
  if (!operator) return !widensTo(value, type.name) && value !== 'int';
  if (isShift(operator) || startsAsCast(variable, typing)) return false;
  // Java's `var` would cast the result back. But working JavaScript looks the same, and keeps the fraction or the text.
  return (isTextChar(type) && operator === '+') || !widensTo(value, promoted(type.name));
}

function outgrowsItsType(variable: ts.Declaration, typing: Typing): boolean {
  const type = inferredType(variable, typing);
  if (type?.kind !== 'primitive') return false;
  return assignmentsTo(variable, typing).some((writer) => outgrows(type, variable, writer, typing));
}

/** Returns the unannotated variables of a file that are later given a value of an unknown or a wider type. */
export function outgrownVariables(file: ts.SourceFile, typing: Typing): ts.Declaration[] {
  const unannotated = reassignedIn(file, typing).filter((it) => !(it as Partial<ts.VariableDeclaration>).type);
  return unannotated.filter((variable) => outgrowsItsType(variable, typing));
}
