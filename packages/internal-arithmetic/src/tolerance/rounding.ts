import { castOf } from '../calls/callees.js';
import { dressed } from '../syntax/nodes.js';
import type { Operator } from '../syntax/operators.js';
import { primitiveName } from '../types/java-type.js';
import { primitiveOf, type Typing } from '../types/typing.js';
import type { Operation } from '../values/operations.js';
import { narrowsOnStore, storedType } from './stores.js';

/** The operators whose result may need more digits than a float has. A remainder or a negation never does. */
const INEXACT_OPERATORS = new Set<Operator>(['+', '-', '*', '/']);

/** Returns whether an operation gives a double that Java rounds to float, and that nothing rounds yet. */
export function needsRounding(operation: Operation, typing: Typing): boolean {
  const { node, type, operator, form } = operation;
  if (type !== 'float' || !INEXACT_OPERATORS.has(operator)) return false;
  if (form === 'assignment') {
    return !narrowsOnStore(operation, typing) || primitiveOf(operation.left, typing) !== 'float';
  }
  return castOf(dressed(node).parent, typing) !== 'float' && primitiveName(storedType(node, typing)) !== 'float';
}
