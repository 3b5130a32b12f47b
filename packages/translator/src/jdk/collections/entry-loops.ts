// A loop over a map's entries that only reads them becomes `for (const [key, value] of map)`.
import type { VariableSymbol } from '../../java/symbols.js';
import type { Expression, ForEach, Node } from '../../java/tree.js';
import { nodesIn } from '../../java/walk.js';
import { entryOf } from '../../lookup.js';
import type { Scope } from '../../writing/scope.js';

interface EntryParts {
  key: string;
  value: string;
}

const destructured = new WeakMap<Scope, Map<VariableSymbol, EntryParts>>();

function isEntryCall(node: Node, names: string[]): node is Node & { kind: 'call' } {
  return node.kind === 'call' && node.method.owner.name === 'java.util.Map$Entry' && names.includes(node.method.name);
}

/** Names the key and the value, if the loop needs no more of its entries. The map must not change meanwhile. */
export function destructure({ symbol, body }: ForEach, scope: Scope): EntryParts | undefined {
  const nodes = nodesIn(body, ({ kind }) => kind !== 'lambda');
  const read = new Set<Node | undefined>(
    nodes.map((it) => (isEntryCall(it, ['getKey', 'getValue']) ? it.target : undefined)),
  );
  const isOnlyRead = nodesIn(body).every((it) => it.kind !== 'local' || it.symbol !== symbol || read.has(it));
  if (!isOnlyRead || scope.plan.nodes.some((it) => isEntryCall(it, ['setValue']))) return undefined;
  const parts = { key: scope.newName('key'), value: scope.newName('value') };
  entryOf(destructured, scope, () => new Map<VariableSymbol, EntryParts>()).set(symbol, parts);
  return parts;
}

export function partsOfEntry(entry: Expression, scope: Scope): EntryParts | undefined {
  return entry.kind === 'local' ? destructured.get(scope)?.get(entry.symbol) : undefined;
}
