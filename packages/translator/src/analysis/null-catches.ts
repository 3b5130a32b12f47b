import type { Catch, Node } from '../java/tree.js';
import { THROWABLE } from '../java/types.js';

const ABOVE_NULL_POINTER = [
  'java.lang.NullPointerException',
  'java.lang.RuntimeException',
  'java.lang.Exception',
  THROWABLE,
];

/** Returns whether the node is a `catch` that takes a `NullPointerException`, and so the engine's `TypeError`. */
export function catchesNull(node: Node): node is Catch {
  return node.kind === 'catch' && node.types.some(({ symbol }) => ABOVE_NULL_POINTER.includes(symbol.name));
}
