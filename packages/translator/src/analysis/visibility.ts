// Java's `private` reaches through the whole file, and its `protected` through the package. TypeScript's do not.
import { isConstantBody } from '../java/sources.js';
import type { ClassSymbol, MemberSymbol } from '../java/symbols.js';
import type { Node } from '../java/tree.js';
import { has, isConstructor, lineageOf } from '../java/types.js';
import { memberUsedBy } from '../java/walk.js';
import { present } from '../lookup.js';
import type { Facts } from './plan.js';

function isProtectedUse(node: Node, symbol: MemberSymbol, user: ClassSymbol): boolean {
  if (user === symbol.owner) return true;
  const isOnItself =
    node.kind === 'constructorCall' || has(symbol, 'static') || ('target' in node && node.target?.kind === 'this');
  return isOnItself && lineageOf(user).includes(present(symbol.owner));
}

export class Visibility {
  /** The members that are used from where their modifier would not allow it. */
  private readonly opened = new Set<MemberSymbol>();

  constructor(private readonly facts: Facts) {
    const { needs, graph, sources } = facts;
    for (const member of needs.members) {
      const user = sources.ownerOf(member);
      for (const node of graph.nodesOf(member)) {
        const symbol = memberUsedBy(node);
        if (!symbol?.owner) continue;
        const isInside = user === symbol.owner || (isConstantBody(user) && user.outer === symbol.owner);
        if (has(symbol, 'private') ? !isInside : !isProtectedUse(node, symbol, user)) this.opened.add(symbol);
      }
    }
  }

  /** Returns `private`, `protected` or nothing. */
  of(symbol: MemberSymbol): string {
    const { sources } = this.facts;
    const owner = present(symbol.owner);
    // A class can implement only what has no private members.
    if (this.opened.has(symbol) || (owner.form === 'interface' && !has(symbol, 'static'))) return '';
    const isProperty = sources
      .declarationOf(owner)
      .components?.some(({ field, accessor }) => field === symbol && sources.propertyOf(accessor));
    if (has(symbol, 'private')) return isProperty ? '' : 'private';
    if (!has(symbol, 'protected')) return '';
    if (symbol.kind === 'variable' || isConstructor(symbol)) return 'protected';
    const roots = [symbol, ...symbol.overrides];
    const relatives = [...roots, ...roots.flatMap((it) => sources.overridersOf(it))];
    // A static method may hide a public one, which TypeScript takes for an override.
    const mayHide = has(symbol, 'static') && lineageOf(owner).some((it) => it !== owner && sources.has(it));
    return !mayHide && relatives.every((it) => has(it, 'protected') && !this.opened.has(it)) ? 'protected' : '';
  }
}
