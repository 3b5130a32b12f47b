import { isWritten } from './build.js';
import type { Expression } from './tree.js';
import { childrenOf } from './walk.js';

const COMBINING_KINDS = ['unary', 'binary', 'conditional', 'cast'];

/** Returns whether javac works the expression out while it compiles. */
export function isConstant(node: Expression): boolean {
  if (node.kind === 'literal') return node.value !== null;
  if (node.kind === 'local') return node.symbol.constant !== undefined;
  if (node.kind === 'field') return node.symbol.constant !== undefined && (!node.target || !isWritten(node.target));
  return COMBINING_KINDS.includes(node.kind) && (childrenOf(node) as Expression[]).every(isConstant);
}
