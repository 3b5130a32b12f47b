import type { ClassSymbol } from '../java/symbols.js';
import type { Node } from '../java/tree.js';
import { classOf, descendsFrom, isSubclass, THROWABLE } from '../java/types.js';

function classesObtainedBy(node: Node): ClassSymbol[] {
  const isGetClass = node.kind === 'call' && node.method.name === 'getClass' && node.args.length === 0;
  const type = node.kind === 'classLiteral' ? node.of : isGetClass ? node.target?.type : undefined;
  return [(type && classOf(type)) ?? []].flat();
}

/** Returns a test for the classes whose Java name can be seen: exceptions, and those that the code asks for it. */
export function shownNamesIn(nodes: Node[]): (symbol: ClassSymbol) => boolean {
  const asksForNames = nodes.some((node) => node.kind === 'call' && node.method.owner.name === 'java.lang.Class');
  const obtained = asksForNames ? [...new Set(nodes.flatMap(classesObtainedBy))] : [];
  return (symbol) => descendsFrom(symbol, THROWABLE) || obtained.some((it) => isSubclass(symbol, it));
}
