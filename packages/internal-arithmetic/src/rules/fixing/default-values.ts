import ts from 'typescript';
import { isInherited, isUsedBeforeDefinition } from '../../calls/construction.js';
import { newLineAt } from '../../fixes/layout.js';
import type { Rewrite } from '../../fixes/rewrite.js';
import { dressed, enclosingBody, hasModifier, writerOf } from '../../syntax/nodes.js';
import { operatorOf } from '../../syntax/operators.js';
import { isGlobal } from '../../syntax/symbols.js';
import { writesTo } from '../../syntax/writes.js';
import { elementOf, type MaybeType, UNBOUND } from '../../types/java-type.js';
import type { Typing } from '../../types/typing.js';
import { defineRule, type Remark } from '../rule.js';

const { ModifierFlags, TypeFlags } = ts;

const MESSAGES = {
  zero: 'Java starts {{what}} at {{value}}, and JavaScript at undefined.',
  early:
    "Java starts this field at {{value}} and keeps what the superclass's constructor stores, where JavaScript resets it.",
  hidden:
    "In Java this field hides the superclass's, but JavaScript has only one. Rename it, or remove it if one is meant.",
};

type Found = Remark<keyof typeof MESSAGES>;

/** Returns the literal that Java starts a variable at, if the type allows that and does not allow `undefined`. */
function defaultOf(type: MaybeType, checked: ts.Type | undefined): string | undefined {
  const members = checked?.isUnion() ? checked.types : [];
  if (members.some(({ flags }) => flags & TypeFlags.Undefined)) return undefined;
  if (members.some(({ flags }) => flags & TypeFlags.Null)) return 'null';
  if (type?.kind === 'boolean') return 'false';
  if (type?.kind !== 'primitive' || type.nullable || (checked && checked.flags & TypeFlags.EnumLike)) return undefined;
  return type.isText ? "'\\0'" : type.name === 'long' ? '0n' : '0';
}

function isSetOnCreation(field: ts.PropertyDeclaration, typing: Typing): boolean {
  const isCreation = hasModifier(field, ModifierFlags.Static)
    ? ts.isClassStaticBlockDeclaration
    : ts.isConstructorDeclaration;
  return writesTo(field, typing).some(
    (target) => isCreation(enclosingBody(target)) && operatorOf(writerOf(target) ?? target) === '=',
  );
}

function isOnlyDeclared(field: ts.PropertyDeclaration): boolean {
  const isAmbient = [field, field.parent].some((it) => hasModifier(it, ModifierFlags.Ambient));
  return isAmbient || hasModifier(field, ModifierFlags.Abstract) || field.getSourceFile().isDeclarationFile;
}

/** A declared field is not reset after `super()`, and a default on the prototype is there from the start. */
function onPrototype(field: ts.PropertyDeclaration, value: string): Rewrite | undefined {
  const identifier = field.name;
  const hasOnlyAccess = (ts.getCombinedModifierFlags(field) & ~ModifierFlags.AccessibilityModifier) === 0;
  if (!hasOnlyAccess || ts.getDecorators(field) || !ts.isIdentifier(identifier)) return undefined;
  const { text } = field.getSourceFile();
  const name = identifier.text;
  const declaration = `declare ${text.slice(field.getStart(), identifier.end)}${text.slice((field.exclamationToken ?? identifier).end, field.end)}`;
  const end = declaration.endsWith(';') ? ';' : '';
  return { write: () => `${declaration}${newLineAt(field)}static { this.prototype.${name} = ${value}${end} }` };
}

function unsetField(field: ts.PropertyDeclaration, typing: Typing): Found | undefined {
  const annotation = field.type;
  if (!annotation || field.initializer || isOnlyDeclared(field)) return undefined;
  const value = defaultOf(typing.declaredType(field, UNBOUND), typing.checker.getTypeAtLocation(field));
  if (!value) return undefined;
  if (isInherited(field, typing)) return { node: field.name, messageId: 'hidden' };
  if (isUsedBeforeDefinition(field, typing)) {
    return { node: field, messageId: 'early', data: { value }, fix: onPrototype(field, value) };
  }
  if (field.exclamationToken || isSetOnCreation(field, typing)) return undefined;
  const fix: Rewrite = { write: (writer) => `${writer.inPlace(annotation)} = ${value}` };
  return { node: annotation, messageId: 'zero', data: { what: 'a field', value }, fix };
}

/** Returns the finding for a `new Array(length)` that nothing fills. */
function unsetElements(node: ts.NewExpression | ts.CallExpression, typing: Typing): Found | undefined {
  if (node.arguments?.length !== 1 || !isGlobal(node.expression, 'Array', typing)) return undefined;
  if (ts.isPropertyAccessExpression(dressed(node).parent)) return undefined;
  const { checker } = typing;
  const array = node.typeArguments ? checker.getTypeAtLocation(node) : checker.getContextualType(node);
  const element = elementOf(typing.typeOf(node)) ?? elementOf(typing.expectedType(node));
  const value = defaultOf(element, array?.getNonNullableType().getNumberIndexType());
  if (!value) return undefined;
  const fix: Rewrite = { write: (writer) => `${writer.inPlace(node)}.fill(${value})` };
  return { node, messageId: 'zero', data: { what: "an array's elements", value }, fix };
}

export const defaultValues = defineRule({
  description: 'Start a field, and the elements of a new array, at zero, `false` or `null`',
  messages: MESSAGES,
  fixes: true,
  kinds: [ts.SyntaxKind.PropertyDeclaration, ts.SyntaxKind.NewExpression, ts.SyntaxKind.CallExpression],
  check(node, typing, report) {
    const found = ts.isPropertyDeclaration(node)
      ? unsetField(node, typing)
      : unsetElements(node as ts.NewExpression, typing);
    if (found) report(found);
  },
});
