// Reads types from the syntax of annotations, where the aliases can still be seen.
import ts from 'typescript';
import { declarationOf, nameOf, originOf, symbolOf } from '../syntax/symbols.js';
import {
  arrayOf,
  type Bindings,
  BOOLEAN,
  type MaybeType,
  NULL,
  primitive,
  STRING,
  TEXT_CHAR,
  UNBOUND,
  unionOf,
} from '../types/java-type.js';
import { PRIMITIVES } from '../types/primitives.js';
import type { Typing } from '../types/typing.js';
import { enumType } from './enums.js';

const { SyntaxKind } = ts;
const SAME_MEMBERS = new Set(['Readonly', 'Partial', 'Required', 'NonNullable', 'NoInfer', 'Pick', 'Omit']);

/** A recursive alias is followed only this far. */
const DEEPEST = 12;

type Reference = ts.TypeReferenceNode | ts.ExpressionWithTypeArguments | ts.ImportTypeNode;

function nameIn(reference: Reference): ts.Node | undefined {
  if (ts.isTypeReferenceNode(reference)) return reference.typeName;
  return ts.isImportTypeNode(reference) ? reference.qualifier : reference.expression;
}

/** `int` means the same before it is imported, so a file that is not fixed yet has its types. */
function impliedType(name: string): MaybeType {
  return name === 'char' ? TEXT_CHAR : primitive(PRIMITIVES.find((it) => it === name));
}

function referencedType(node: Reference, bindings: Bindings, typing: Typing, depth: number): MaybeType {
  const name = nameIn(node);
  const symbol = name && symbolOf(name, typing);
  const declarations = symbol?.declarations ?? [];
  if (!symbol || declarations.length === 0) return name && impliedType(name.getText());
  if (ts.isTypeParameterDeclaration(declarations[0])) {
    const [parameter] = declarations;
    return bindings(parameter) ?? annotatedType(parameter.constraint, bindings, typing, depth + 1);
  }
  const args = node.typeArguments?.map((argument) => annotatedType(argument, bindings, typing, depth + 1)) ?? [];
  const alias = declarations.find(ts.isTypeAliasDeclaration);
  const enumeration = declarations.find(ts.isEnumDeclaration);
  if (enumeration) return enumType(enumeration, typing);
  if (!alias) return { kind: 'object', name: nameOf(symbol), symbol, args };
  if (alias.type.kind === SyntaxKind.StringKeyword && nameOf(symbol) === 'char') return TEXT_CHAR;
  if (alias.type.kind === SyntaxKind.NumberKeyword || alias.type.kind === SyntaxKind.BigIntKeyword) {
    return primitive(PRIMITIVES.find((it) => it === nameOf(symbol)));
  }
  if (SAME_MEMBERS.has(symbol.name) && originOf(alias, typing) === 'engine') return args[0];
  return annotatedType(alias.type, bindingsFor(alias, args), typing, depth + 1);
}

/** Returns the type that an annotation names. */
export function annotatedType(node: ts.TypeNode | undefined, bindings: Bindings, typing: Typing, depth = 0): MaybeType {
  if (!node || depth > DEEPEST) return undefined;
  const read = (inner: ts.TypeNode): MaybeType => annotatedType(inner, bindings, typing, depth);
  if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node) || ts.isImportTypeNode(node)) {
    return referencedType(node, bindings, typing, depth);
  }
  if (ts.isArrayTypeNode(node)) return arrayOf(read(node.elementType));
  if (ts.isUnionTypeNode(node)) return unionOf(node.types.map(read));
  if (ts.isTupleTypeNode(node)) return { kind: 'tuple', members: node.elements.map(read) };
  if (ts.isParenthesizedTypeNode(node) || ts.isNamedTupleMember(node) || ts.isOptionalTypeNode(node)) {
    return read(node.type);
  }
  if (ts.isTypeOperatorNode(node)) return node.operator === SyntaxKind.ReadonlyKeyword ? read(node.type) : undefined;
  if (ts.isTypeQueryNode(node)) return typing.declaredType(declarationOf(node.exprName, typing), UNBOUND);
  if (ts.isTypeLiteralNode(node) || ts.isMappedTypeNode(node) || ts.isFunctionTypeNode(node)) {
    return { kind: 'anonymous', node, bindings };
  }
  if (ts.isThisTypeNode(node)) return bindings('this');
  return keywordType(ts.isLiteralTypeNode(node) ? node.literal.kind : node.kind);
}

function keywordType(kind: ts.SyntaxKind): MaybeType {
  if (kind === SyntaxKind.NullKeyword || kind === SyntaxKind.UndefinedKeyword) return NULL;
  if (kind === SyntaxKind.StringKeyword || kind === SyntaxKind.StringLiteral) return STRING;
  return kind === SyntaxKind.BooleanKeyword ? BOOLEAN : undefined;
}

/** Returns the bindings of a generic declaration's type parameters to `args`. */
function bindingsFor(owner: ts.DeclarationWithTypeParameterChildren, args: readonly MaybeType[]): Bindings {
  return (parameter) =>
    parameter !== 'this' && parameter.parent === owner
      ? args[owner.typeParameters?.indexOf(parameter) ?? -1]
      : undefined;
}
