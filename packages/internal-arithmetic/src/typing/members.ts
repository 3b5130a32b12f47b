// The types of fields and methods, as they are on one value.
import ts from 'typescript';
import { originOf } from '../syntax/symbols.js';
import { agreed, type Bindings, type MaybeType, type ObjectType, primitive } from '../types/java-type.js';
import type { Typing } from '../types/typing.js';
import { annotatedType } from './annotations.js';

const BUILT_IN_INTS = new Set(['length', 'size', 'byteLength', 'byteOffset']);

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
function lineageOf(type: ObjectType, typing: Typing, depth = 0): ObjectType[] {
  const clauses = type.symbol?.declarations?.filter(hasHeritage).flatMap((it) => it.heritageClauses ?? []) ?? [];
  const parents = clauses
    .flatMap((clause) => clause.types)
    .map((parent) => annotatedType(parent, ownBindings(type), typing, depth))
    .filter((parent) => parent?.kind === 'object');
  return [type, ...parents.flatMap((parent) => lineageOf(parent, typing, depth + 1))];
}

/** Returns the bindings under which the members of a value are read. Its type is asked for only when one is needed. */
export function memberBindings(typeOfOwner: () => MaybeType, typing: Typing): Bindings {
  return (parameter) => {
    const owner = typeOfOwner();
    if (parameter === 'this') return owner;
    if (owner?.kind === 'anonymous') return owner.bindings(parameter);
    if (owner?.kind !== 'object') return undefined;
    return (
      ownBindings(owner)(parameter) ??
      lineageOf(owner, typing)
        .map((type) => ownBindings(type)(parameter))
        .find(Boolean)
    );
  };
}

/** Returns the type of the values in a `Record`, or under an index signature. */
export function indexedType(type: MaybeType, typing: Typing): MaybeType {
  const bindings = memberBindings(() => type, typing);
  if (type?.kind === 'anonymous' && ts.isMappedTypeNode(type.node)) {
    return annotatedType(type.node.type, bindings, typing);
  }
  const owners = type?.kind === 'object' ? lineageOf(type, typing).flatMap((it) => it.symbol?.declarations ?? []) : [];
  const signature = [...owners, ...(type?.kind === 'anonymous' ? [type.node] : [])]
    .flatMap((owner): readonly ts.Node[] => (hasHeritage(owner) || ts.isTypeLiteralNode(owner) ? owner.members : []))
    .find(ts.isIndexSignatureDeclaration);
  return annotatedType(signature?.type, bindings, typing);
}

/** Returns the type of the member `symbol`, or of `name` in a record, on a value of the type `owner()`. */
export function memberType(symbol: ts.Symbol | undefined, owner: () => MaybeType, typing: Typing): MaybeType {
  const declarations = symbol?.declarations ?? [];
  if (!symbol || declarations.length === 0 || ts.isIndexSignatureDeclaration(declarations[0])) {
    return symbol?.name === 'length' ? primitive('int') : indexedType(owner(), typing);
  }
  if (BUILT_IN_INTS.has(symbol.name) && originOf(declarations[0], typing) === 'engine') return primitive('int');
  const bindings = memberBindings(owner, typing);
  if (symbol.valueDeclaration) return typing.declaredType(symbol.valueDeclaration, bindings);
  // A member of a union of object types.
  return agreed(declarations.map((declaration) => typing.declaredType(declaration, bindings)));
}
