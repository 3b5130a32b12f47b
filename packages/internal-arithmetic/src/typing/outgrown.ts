// javac would refuse to give `var total = 0` a value of a wider type. So where the code does, `total` was no int.
import ts from 'typescript';
import { bare, writerOf } from '../syntax/nodes.js';
import { operatorOf } from '../syntax/operators.js';
import { reassignedIn, writesTo } from '../syntax/writes.js';
import { primitiveName } from '../types/java-type.js';
import { widensTo } from '../types/primitives.js';
import { primitiveOf, type Typing } from '../types/typing.js';
import { inferredType } from './declarations.js';

function outgrowsItsType(variable: ts.Declaration, typing: Typing): boolean {
  const type = primitiveName(inferredType(variable, typing));
  if (!type) return false;
  return writesTo(variable, typing).some((target) => {
    const writer = writerOf(target);
    if (!writer || !ts.isBinaryExpression(writer) || bare(writer.left) !== target) return false;
    const value = primitiveOf(writer.right, typing);
    if (operatorOf(writer) === '**=' || !value) return true;
    // An int constant may be assigned to a byte. A compound assignment casts, but only a variable can be Java's `var`.
    const casts = operatorOf(writer) !== '=' && ts.isVariableDeclaration(variable);
    return !casts && !widensTo(value, type) && value !== 'int';
  });
}

/** Returns the unannotated variables of a file that are later given a value of an unknown or a wider type. */
export function outgrownVariables(file: ts.SourceFile, typing: Typing): ts.Declaration[] {
  const unannotated = reassignedIn(file, typing).filter((it) => !(it as Partial<ts.VariableDeclaration>).type);
  return unannotated.filter((variable) => outgrowsItsType(variable, typing));
}
