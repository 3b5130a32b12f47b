import ts from 'typescript';
import type { Writer } from '../../fixes/rewrite.js';
import { dressed, enclosingBody, hasModifier, writerOf } from '../../syntax/nodes.js';
import { operatorOf } from '../../syntax/operators.js';
import { isGlobal } from '../../syntax/symbols.js';
import { writesTo } from '../../syntax/writes.js';
import { elementOf, type MaybeType, UNBOUND } from '../../types/java-type.js';
import type { Typing } from '../../types/typing.js';
import { defineRule } from '../rule.js';

const { ModifierFlags } = ts;

function isSetOnCreation(field: ts.PropertyDeclaration, typing: Typing): boolean {
  const isCreation = hasModifier(field, ModifierFlags.Static)
    ? ts.isClassStaticBlockDeclaration
    : ts.isConstructorDeclaration;
  return writesTo(field, typing).some(
    (target) => isCreation(enclosingBody(target)) && operatorOf(writerOf(target) ?? target) === '=',
  );
}

/** Returns the type of a field that nothing gives a first value. */
function unsetFieldType(field: ts.PropertyDeclaration, typing: Typing): MaybeType {
  if (field.initializer || field.exclamationToken || field.getSourceFile().isDeclarationFile) return undefined;
  const isDeclaredOnly = (it: ts.Declaration): boolean => hasModifier(it, ModifierFlags.Ambient);
  if (hasModifier(field, ModifierFlags.Abstract) || isDeclaredOnly(field) || isDeclaredOnly(field.parent))
    return undefined;
  return isSetOnCreation(field, typing) ? undefined : typing.declaredType(field, UNBOUND);
}

/** Returns the element type of a `new Array(length)` that nothing fills. */
function unsetElementType(node: ts.NewExpression, typing: Typing): MaybeType {
  if (!isGlobal(node.expression, 'Array', typing) || node.arguments?.length !== 1) return undefined;
  if (ts.isPropertyAccessExpression(dressed(node).parent)) return undefined;
  return elementOf(typing.typeOf(node));
}

export const defaultValues = defineRule({
  description: 'Start a numeric field, and the elements of a new array, at zero',
  messages: { zero: 'Java starts {{what}} at zero, and JavaScript at undefined.' },
  fixes: true,
  kinds: [ts.SyntaxKind.PropertyDeclaration, ts.SyntaxKind.NewExpression],
  check(found, typing, report) {
    const isField = ts.isPropertyDeclaration(found);
    const node = isField ? found.type : found;
    const type = isField ? unsetFieldType(found, typing) : unsetElementType(found as ts.NewExpression, typing);
    if (!node || type?.kind !== 'primitive' || type.nullable) return;
    const zero = type.name === 'long' ? '0n' : '0';
    const write = (writer: Writer): string => writer.inPlace(node) + (isField ? ` = ${zero}` : `.fill(${zero})`);
    report({ node, messageId: 'zero', data: { what: isField ? 'a field' : "an array's elements" }, fix: { write } });
  },
});
