// What the constructors of a class's ancestors do to an object, before the class's own fields are defined.
import ts from 'typescript';
import { type Analysis, remembered } from '../analysis.js';
import { dressed, hasModifier } from '../syntax/nodes.js';
import { originOf } from '../syntax/symbols.js';

const { SyntaxKind } = ts;

/** Returns the classes that a class extends, the nearest first. The engine's own call no override, and are left out. */
const ancestorsOf = remembered((owner: ts.ClassLikeDeclaration, analysis): ts.ClassLikeDeclaration[] => {
  const ancestors: ts.ClassLikeDeclaration[] = [];
  for (let child = owner; ;) {
    const base = child.heritageClauses?.find(({ token }) => token === SyntaxKind.ExtendsKeyword)?.types[0];
    const parent = base && analysis.checker.getTypeAtLocation(base).getSymbol()?.declarations?.find(ts.isClassLike);
    if (!parent || originOf(parent, analysis) === 'engine' || ancestors.includes(parent)) return ancestors;
    ancestors.push((child = parent));
  }
});

function instanceMembersOf(owner: ts.ClassLikeDeclaration): ts.ClassElement[] {
  return owner.members.filter(
    (it) => !ts.isClassStaticBlockDeclaration(it) && !hasModifier(it, ts.ModifierFlags.Static),
  );
}

const nameOfMember = (member: ts.NamedDeclaration): string | undefined => member.name?.getText();

/** Adds to `used` the members that code names on `this`. Returns whether it also hands `this` to other code. */
function collectUses(node: ts.Node, used: Set<string | undefined>): boolean {
  if (node.kind === SyntaxKind.ThisKeyword || node.kind === SyntaxKind.SuperKeyword) {
    const { parent } = dressed(node);
    if (!ts.isPropertyAccessExpression(parent)) return node.kind === SyntaxKind.ThisKeyword;
    used.add(parent.name.text);
  }
  let escapes = false;
  ts.forEachChild(node, (child) => void (escapes = collectUses(child, used) || escapes));
  return escapes;
}

/** Returns the names of the members that may be read, written or called while the ancestors' constructors run. */
const usedByAncestors = remembered((owner: ts.ClassLikeDeclaration, analysis): Set<string | undefined> => {
  const ancestors = ancestorsOf(owner, analysis);
  const inherited = ancestors.flatMap(instanceMembersOf);
  const methods = [...inherited, ...instanceMembersOf(owner)].filter(
    (it) => ts.isMethodDeclaration(it) || ts.isAccessor(it),
  );
  // A constructor whose code is not at hand may call any method that its class has.
  // Those of java-lang, such as `JavaNumber`'s, are known to call none.
  const isUnseen = (it: ts.Node): boolean =>
    it.getSourceFile().isDeclarationFile && originOf(it, analysis) !== 'java-lang';
  const unseen = ancestors.filter(isUnseen).flatMap(instanceMembersOf);
  const used = new Set(unseen.map(nameOfMember));
  const reached = new Set<ts.Node>([
    ...inherited.filter((it) => ts.isConstructorDeclaration(it) || ts.isPropertyDeclaration(it)),
    ...methods.filter((it) => used.has(nameOfMember(it))),
  ]);
  for (const code of reached) {
    const escapes = collectUses(code, used);
    for (const method of methods) if (escapes || used.has(nameOfMember(method))) reached.add(method);
  }
  return used;
});

/** Returns whether an ancestor's constructor may use the field, as by calling an override. */
export function isUsedBeforeDefinition(field: ts.PropertyDeclaration, analysis: Analysis): boolean {
  if (hasModifier(field, ts.ModifierFlags.Static) || ts.isPrivateIdentifier(field.name)) return false;
  return usedByAncestors(field.parent, analysis).has(nameOfMember(field));
}

/** Returns whether an ancestor has a field of the same name, which in JavaScript is the same field. */
export function isInherited(field: ts.PropertyDeclaration, analysis: Analysis): boolean {
  if (hasModifier(field, ts.ModifierFlags.Static) || ts.isPrivateIdentifier(field.name)) return false;
  const members = ancestorsOf(field.parent, analysis).flatMap(instanceMembersOf);
  const fields = members.flatMap((it): readonly ts.NamedDeclaration[] => {
    if (ts.isConstructorDeclaration(it))
      return it.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, it));
    return ts.isPropertyDeclaration(it) && !hasModifier(it, ts.ModifierFlags.Abstract) ? [it] : [];
  });
  return fields.some((it) => nameOfMember(it) === nameOfMember(field));
}
