import type ts from 'typescript';
import { primitiveOf } from './types/typing.js';
import { typingFor } from './typing/recursion.js';

/** Returns a function that gives the primitive type, such as `int`, that the rules take an expression of the file to have. */
export function primitiveTypesIn(
  program: ts.Program,
  file: ts.SourceFile,
): (node: ts.Expression) => string | undefined {
  const typing = typingFor(file, program.getTypeChecker());
  return (node) => primitiveOf(node, typing);
}
