import ts from 'typescript';
import { rememberedWithCycles } from '../../analysis.js';
import { globalMethod, wrappingWidth } from '../../calls/callees.js';
import { bare, dressed, isAssignment, someNode } from '../../syntax/nodes.js';
import { binaryOperatorOf, choicesOf, isArithmetic, operandsOf, operatorOf } from '../../syntax/operators.js';
import { declarationOf, isGlobal } from '../../syntax/symbols.js';
import { elementOf, type MaybeType } from '../../types/java-type.js';
import { isMadeOfLiterals } from '../../types/literals.js';
import { allOf, isConcatenation, primitiveOf, type Typing } from '../../types/typing.js';
import { assignmentsTo } from '../../typing/outgrown.js';
import { defineRule } from '../rule.js';

const { SyntaxKind, TypeFlags } = ts;

/** These take only integers, and give the same bits for each type that JavaScript would let them mix. */
const SAME_FOR_ANY_TYPE = new Set(['&', '|', '^', '>>', '~']);

/** The declarations that can take an annotation. */
const DECLARATION_KINDS = [SyntaxKind.VariableDeclaration, SyntaxKind.PropertyDeclaration, SyntaxKind.Parameter];

/** A longer operand is not quoted in the message. */
const LONGEST_QUOTED = 40;

function isUntyped(node: ts.Expression, { checker }: Typing): boolean {
  return allOf(checker.getTypeAtLocation(node), TypeFlags.Any);
}

/** Returns whether the expression may be a number, of a Java type that is not known. */
function isUnknown(node: ts.Expression, typing: Typing): boolean {
  const kind = typing.typeOf(node)?.kind;
  if (kind !== undefined && kind !== 'union') return false;
  const type = typing.checker.getTypeAtLocation(node).getNonNullableType();
  return allOf(type, TypeFlags.NumberLike | TypeFlags.BigIntLike | TypeFlags.Any);
}

/** Returns the values that an expression takes its type from. */
function sourcesOf(node: ts.Expression, typing: Typing): readonly ts.Expression[] {
  if (isArithmetic(node)) return operandsOf(node);
  if (ts.isCallExpression(node)) {
    const keepsType = globalMethod(node, 'Math', typing) || isGlobal(node.expression, 'Number', typing);
    return keepsType ? node.arguments : [];
  }
  if (ts.isSpreadElement(node) || ts.isElementAccessExpression(node)) return [node.expression];
  const declaration = declarationOf(node, typing);
  const isInferred = declaration && (ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration));
  if (!isInferred || declaration.type) return choicesOf(node);
  const values = assignmentsTo(declaration, typing).map(({ right }) => right);
  return declaration.initializer ? [declaration.initializer, ...values] : values;
}

function holdsPrimitive(type: MaybeType): boolean {
  if (type?.kind === 'union') return type.members.some(holdsPrimitive);
  const element = type?.kind === 'object' ? elementOf(type) : undefined;
  return type?.kind === 'primitive' || (element !== undefined && holdsPrimitive(element));
}

/** Returns whether a declaration says neither Java's type nor `number`, as `size = 10` and `x: T['x']` do not. */
function hidesItsType(declaration: ts.Declaration): boolean {
  const { type, initializer } = declaration as Partial<ts.ParameterDeclaration>;
  if (type) return someNode(type, (it) => ts.isTypeQueryNode(it) || ts.isIndexedAccessTypeNode(it));
  const hasDefault = (ts.isParameter(declaration) || ts.isBindingElement(declaration)) && initializer !== undefined;
  return hasDefault || ts.isEnumMember(declaration);
}

/** Returns whether a value has a Java type, or should have one. A literal and a declared `number` have none. */
const comesFromJava = rememberedWithCycles((expression: ts.Expression, typing: Typing): boolean => {
  const node = bare(expression);
  if (isMadeOfLiterals(node)) return false;
  if (holdsPrimitive(typing.typeOf(node)) || isUntyped(node, typing)) return true;
  const declaration = declarationOf(node, typing);
  if (declaration && hidesItsType(declaration)) return true;
  return sourcesOf(node, typing).some((source) => comesFromJava(source, typing));
});

/** Returns whether the user of a sum wraps it, so that it is right for any integer, as in `(a + b) | 0`. */
function isWrappedByHand(node: ts.Node, typing: Typing): boolean {
  const { parent } = dressed(node);
  if (ts.isCallExpression(parent)) return wrappingWidth(parent, typing) !== undefined;
  const isSum = (it: ts.Node): boolean => ['+', '-'].includes(operatorOf(it));
  return isSum(node) && (isSum(parent) ? isWrappedByHand(parent, typing) : SAME_FOR_ANY_TYPE.has(operatorOf(parent)));
}

/** Returns whether the answer of an operator depends on the types of its operands. */
function dependsOnTypes(node: ts.Node, typing: Typing): boolean {
  const operator = (ts.isBinaryExpression(node) && binaryOperatorOf(node)) || operatorOf(node);
  if (!isArithmetic(node) || SAME_FOR_ANY_TYPE.has(operator) || isConcatenation(node, typing)) return false;
  const [left] = operandsOf(node);
  if (operator === '<<' && allOf(typing.checker.getTypeAtLocation(left), TypeFlags.NumberLike)) return false;
  // Where the result is known all the same, as beside a double, only a compound assignment can still cast it.
  const result = primitiveOf(node as ts.Expression, typing);
  return isAssignment(node) ? result !== 'double' : !result && !isWrappedByHand(node, typing);
}

/** Returns the operands whose unknown types keep an operator from being fixed. */
function unknownOperandsOf(node: ts.Node, typing: Typing): ts.Expression[] {
  const operands = operandsOf(node).map(bare);
  const unknown = operands.filter((operand) => isUnknown(operand, typing));
  if (unknown.length === 0 || !dependsOnTypes(node, typing)) return [];
  return operands.some((operand) => comesFromJava(operand, typing)) ? unknown : [];
}

/** Returns whether the node is an unannotated variable that starts with one Java type, and is then given another. */
function isOutgrown(node: ts.Node | undefined, typing: Typing): node is ts.VariableDeclaration {
  if (!node || !typing.untypedVariables.has(node) || !DECLARATION_KINDS.includes(node.kind)) return false;
  const values = assignmentsTo(node as ts.Declaration, typing).map(({ right }) => right);
  // One that is given only plain numbers and literals is plain JavaScript.
  const typed = values.filter((value) => primitiveOf(value, typing));
  return typed.some((value) => typed.length === values.length || !isMadeOfLiterals(value));
}

export const noUnknownOperand = defineRule({
  description: 'Disallow arithmetic whose answer in Java depends on a type that is not known',
  messages: {
    unknown:
      'What Java does here depends on the type of {{operand}}, which is not known. Annotate it, or assert it with `as`.',
    untyped:
      'What Java does here depends on the type of {{operand}}, which is `any`. Annotate it, or install the package that it comes from.',
    outgrown: '`{{name}}` starts as one type and is given another. Annotate it with its type in Java.',
  },
  kinds: [
    ...[SyntaxKind.BinaryExpression, SyntaxKind.PrefixUnaryExpression, SyntaxKind.PostfixUnaryExpression],
    ...DECLARATION_KINDS,
  ],
  check(found, typing, report) {
    if (isOutgrown(found, typing)) {
      return report({ node: found.name, messageId: 'outgrown', data: { name: found.name.getText() } });
    }
    for (const node of unknownOperandsOf(found, typing)) {
      // Each cause is reported once, where it can be mended.
      if (unknownOperandsOf(node, typing).length > 0 || isOutgrown(declarationOf(node, typing), typing)) continue;
      const operand = node.getWidth() > LONGEST_QUOTED ? 'this operand' : `\`${node.getText()}\``;
      report({ node, messageId: isUntyped(node, typing) ? 'untyped' : 'unknown', data: { operand } });
    }
  },
});
