import type { VariableSymbol } from '../java/symbols.js';
import type { Expression, Node } from '../java/tree.js';
import { has } from '../java/types.js';
import { targetOf } from '../java/walk.js';

/** Which variables are assigned apart from where they are declared, and what the others are given there. */
export class Variables {
  private readonly assigned = new Set<VariableSymbol>();
  private readonly values = new Map<VariableSymbol, Expression>();

  constructor(nodes: Node[]) {
    for (const node of nodes) {
      const target = targetOf(node);
      if (target?.kind === 'local' || target?.kind === 'field') this.assigned.add(target.symbol);
      if ((node.kind === 'declaration' || node.kind === 'fieldDeclaration') && node.value)
        this.values.set(node.symbol, node.value);
    }
  }

  isAssigned(symbol: VariableSymbol): boolean {
    return this.assigned.has(symbol);
  }

  /** Returns whether the expression is a name, or a path of fields, that always gives the same value. */
  isFixed(node: Expression): boolean {
    if (node.kind === 'local') return !this.assigned.has(node.symbol);
    if (node.kind !== 'field') return node.kind === 'this' || node.kind === 'literal';
    return has(node.symbol, 'final') && (node.target === undefined || this.isFixed(node.target));
  }

  /** Returns what a fixed variable was given in its declaration. */
  valueOf(node: Expression): Expression | undefined {
    return (node.kind === 'local' || node.kind === 'field') && this.isFixed(node)
      ? this.values.get(node.symbol)
      : undefined;
  }
}

/** Returns whether two names or paths are the same. */
export function isSamePath(a: Expression | undefined, b: Expression | undefined): boolean {
  if (!a || !b) return a === b;
  if (a.kind === 'local' && b.kind === 'local') return a.symbol === b.symbol;
  if (a.kind === 'field' && b.kind === 'field') return a.symbol === b.symbol && isSamePath(a.target, b.target);
  return a.kind === 'this' && b.kind === 'this';
}

/** Returns whether the expression is a name, or a path of fields, so that reading it twice does no harm. */
export function isPath(node: Expression): boolean {
  if (node.kind === 'field') return node.target === undefined || isPath(node.target);
  return node.kind === 'local' || node.kind === 'this';
}
