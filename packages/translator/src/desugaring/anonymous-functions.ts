import { classesWithin, membersOf, type Sources } from '../java/sources.js';
import type { ClassDeclaration, MethodDeclaration, New } from '../java/tree.js';
import { isFunctionType } from '../jdk/types.js';
import { become, nodesIn, someNode } from '../java/walk.js';

/** Returns the one method of a class that only implements a function, and never looks at itself. */
function onlyMethodOf({ symbol, members }: ClassDeclaration, sources: Sources): MethodDeclaration | undefined {
  const [method] = members;
  const implemented = symbol.interfaces[0]?.symbol;
  const functionalMethod = implemented?.functionalMethod;
  if (members.length !== 1 || method.kind !== 'method' || !functionalMethod || !method.body) return undefined;
  // The JDK's other interfaces, such as Iterable, are no function types.
  if (!sources.isExternal(implemented) || !isFunctionType(implemented)) return undefined;
  const usesItself = someNode(method, (node) => node.kind === 'this' && node.of === symbol);
  const isPlain = !usesItself && classesWithin(method).length === 0;
  return isPlain && method.symbol.overrides.includes(functionalMethod) ? method : undefined;
}

function rewrite(node: New, sources: Sources): void {
  const method = node.body && onlyMethodOf(node.body, sources);
  if (!node.body || !method?.body) return;
  const { start, end } = node;
  const [type] = node.body.symbol.interfaces;
  become(node, { kind: 'lambda', start, end, type, parameters: method.parameters, body: method.body });
}

/** Turns `new Comparator<T>() { … }` and its kin into lambdas. */
export function anonymousFunctionsToLambdas(sources: Sources): void {
  // The innermost go first, since one that holds a class cannot be turned.
  for (const declaration of [...sources.classes].reverse()) {
    for (const node of membersOf(declaration).flatMap((member) => nodesIn(member))) {
      if (node.kind === 'new') rewrite(node, sources);
    }
  }
}
