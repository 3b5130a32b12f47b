// Java's int constants are often ported as a numeric enum.
import ts from 'typescript';
import { remembered } from '../analysis.js';
import { type MaybeType, primitive } from '../types/java-type.js';
import { primitiveOf, type Typing } from '../types/typing.js';

function isInt(member: ts.EnumMember, typing: Typing): boolean {
  const value = typing.checker.getConstantValue(member);
  if (typeof value !== 'number' || value !== (value | 0)) return false;
  // A member may name another, which would lead back here, so only a literal is asked whether it says `2.0`.
  const { initializer } = member;
  return !initializer || !ts.isNumericLiteral(initializer) || primitiveOf(initializer, typing) === 'int';
}

/** Returns `int` for an enum whose members all are ints, and `undefined` for any other. */
export const enumType = remembered((declaration: ts.EnumDeclaration, typing: Typing): MaybeType =>
  primitive(declaration.members.every((member) => isInt(member, typing)) ? 'int' : undefined),
);
