// A typed array narrows and rounds what is stored in it, so the code before it need not.
import ts from 'typescript';
import { dressed, isAssignment, isValueUsed } from '../syntax/nodes.js';
import type { MaybeType } from '../types/java-type.js';
import type { Typing } from '../types/typing.js';
import type { Operation } from '../values/operations.js';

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
