// Reads types from the syntax of annotations, where the aliases can still be seen.
import ts from 'typescript';
import type { Analysis } from '../analysis.js';
import { declarationOf, nameOf, originOf, symbolOf } from '../syntax/symbols.js';
import { declaredType } from './declarations.js';
import {
  arrayOf,
  type Bindings,
  BOOLEAN,
  type MaybeType,
  NULL,
  type ObjectType,
  primitive,
  STRING,
  UNBOUND,
  unionOf,
} from './java-type.js';
import { PRIMITIVES } from './primitives.js';

const { SyntaxKind } = ts;
const SAME_MEMBERS = new Set(['Readonly', 'Partial', 'Required', 'NonNullable', 'NoInfer', 'Pick', 'Omit']);

/** A recursive alias is followed only this far. */
const DEEPEST = 12;

type Reference = ts.TypeReferenceNode | ts.ExpressionWithTypeArguments | ts.ImportTypeNode;

function referencedType(node: Reference, bindings: Bindings, analysis: Analysis, depth: number): MaybeType {
  const name = ts.isTypeReferenceNode(node)
    ? node.typeName
    : ts.isImportTypeNode(node)
      ? node.qualifier
      : node.expression;
  const symbol = name && symbolOf(name, analysis);
  const declarations = symbol?.declarations ?? [];
  if (!symbol || declarations.length === 0) return undefined;
  if (ts.isTypeParameterDeclaration(declarations[0])) {
    const [parameter] = declarations;
    return bindings(parameter) ?? annotatedType(parameter.constraint, bindings, analysis, depth + 1);
  }
  const args = node.typeArguments?.map((argument) => annotatedType(argument, bindings, analysis, depth + 1)) ?? [];
  const alias = declarations.find(ts.isTypeAliasDeclaration);
  if (!alias) {
    return symbol.flags & ts.SymbolFlags.Enum ? undefined : { kind: 'object', name: nameOf(symbol), symbol, args };
  }
  if (alias.type.kind === SyntaxKind.NumberKeyword || alias.type.kind === SyntaxKind.BigIntKeyword) {
    return primitive(PRIMITIVES.find((it) => it === nameOf(symbol)));
  }
  if (SAME_MEMBERS.has(symbol.name) && originOf(alias, analysis) === 'engine') return args[0];
  return annotatedType(alias.type, bindingsFor(alias, args), analysis, depth + 1);
}

/** Returns the type that an annotation names. */
export function annotatedType(
  node: ts.TypeNode | undefined,
  bindings: Bindings,
  analysis: Analysis,
  depth = 0,
): MaybeType {
  if (!node || depth > DEEPEST) return undefined;
  const read = (inner: ts.TypeNode): MaybeType => annotatedType(inner, bindings, analysis, depth);
  if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node) || ts.isImportTypeNode(node)) {
    return referencedType(node, bindings, analysis, depth);
  }
  if (ts.isArrayTypeNode(node)) return arrayOf(read(node.elementType));
  if (ts.isUnionTypeNode(node)) return unionOf(node.types.map(read));
  if (ts.isTupleTypeNode(node)) return { kind: 'tuple', members: node.elements.map(read) };
  if (ts.isParenthesizedTypeNode(node) || ts.isNamedTupleMember(node) || ts.isOptionalTypeNode(node)) {
    return read(node.type);
  }
  if (ts.isTypeOperatorNode(node)) return node.operator === SyntaxKind.ReadonlyKeyword ? read(node.type) : undefined;
  if (ts.isTypeQueryNode(node)) return declaredType(declarationOf(node.exprName, analysis), UNBOUND, analysis);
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
export function bindingsFor(owner: ts.DeclarationWithTypeParameterChildren, args: readonly MaybeType[]): Bindings {
  return (parameter) =>
    parameter !== 'this' && parameter.parent === owner
      ? args[owner.typeParameters?.indexOf(parameter) ?? -1]
      : undefined;
}

function hasHeritage(node: ts.Node): node is ts.ClassLikeDeclaration | ts.InterfaceDeclaration {
  return ts.isClassLike(node) || ts.isInterfaceDeclaration(node);
}

function ownBindings(type: ObjectType): Bindings {
  return (parameter) => {
    if (parameter === 'this' || !hasHeritage(parameter.parent)) return undefined;
    // By name, since an interface can be declared in many parts, and `T[]` has no symbol.
    const isOwn = parameter.parent.name?.text.replace(/^Readonly|\$\w+$/g, '') === type.name.replace(/^Readonly/, '');
    return isOwn ? type.args[parameter.parent.typeParameters?.indexOf(parameter) ?? -1] : undefined;
  };
}

/** Returns a class or an interface, followed by all that it extends or implements. */
export function lineageOf(type: ObjectType, analysis: Analysis, depth = 0): ObjectType[] {
  const clauses = type.symbol?.declarations?.filter(hasHeritage).flatMap((it) => it.heritageClauses ?? []) ?? [];
  const parents = clauses
    .flatMap((clause) => clause.types)
    .map((parent) => annotatedType(parent, ownBindings(type), analysis, depth))
    .filter((parent) => parent?.kind === 'object');
  return [type, ...parents.flatMap((parent) => lineageOf(parent, analysis, depth + 1))];
}

/** Returns the bindings under which the members of a value are read. Its type is asked for only when one is needed. */
export function memberBindings(typeOfOwner: () => MaybeType, analysis: Analysis): Bindings {
  return (parameter) => {
    const owner = typeOfOwner();
    if (parameter === 'this') return owner;
    if (owner?.kind === 'anonymous') return owner.bindings(parameter);
    if (owner?.kind !== 'object') return undefined;
    return (
      ownBindings(owner)(parameter) ??
      lineageOf(owner, analysis)
        .map((type) => ownBindings(type)(parameter))
        .find(Boolean)
    );
  };
}

/** Returns the type of the values in a `Record`, or under an index signature. */
export function indexedType(type: MaybeType, analysis: Analysis): MaybeType {
  const bindings = memberBindings(() => type, analysis);
  if (type?.kind === 'anonymous' && ts.isMappedTypeNode(type.node)) {
    return annotatedType(type.node.type, bindings, analysis);
  }
  const owners =
    type?.kind === 'object' ? lineageOf(type, analysis).flatMap((it) => it.symbol?.declarations ?? []) : [];
  const signature = [...owners, ...(type?.kind === 'anonymous' ? [type.node] : [])]
    .flatMap((owner): readonly ts.Node[] => (hasHeritage(owner) || ts.isTypeLiteralNode(owner) ? owner.members : []))
    .find(ts.isIndexSignatureDeclaration);
  return annotatedType(signature?.type, bindings, analysis);
}
