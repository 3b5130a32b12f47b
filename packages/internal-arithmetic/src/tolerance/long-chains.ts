// A chain is an expression of long operators whose low 64 bits depend on those of its operands alone, such as
// `a * b + (c ^ d)`. One `BigInt.asIntN(64, …)` around all of it is exact, and lets V8 keep every step in a register.
import type ts from 'typescript';
import { remembered } from '../analysis.js';
import { bare } from '../syntax/nodes.js';
import { WIDTH } from '../types/primitives.js';
import type { Typing } from '../types/typing.js';
import { type Operation, operationOf } from '../values/operations.js';
import { rangeOf } from '../values/ranges.js';
import { deviationOf, literalCountOf } from './deviations.js';
import { nativeOperandTolerance } from './operands.js';
import { type Tolerance, wrappingTo } from './tolerance.js';

/** Returns whether a long `>>>` by a literal can differ from `>>`. */
export function shiftsInZeros(operation: Operation, typing: Typing): boolean {
  if (operation.operator !== '>>>' || !literalCountOf(operation, typing)) return false;
  return rangeOf(operation.left, typing).min < 0n;
}

/** Returns the operations that are the next links of a chain. A mask ends it, since that wraps by itself. */
function linksOf(operation: Operation, typing: Typing): Operation[] {
  if (deviationOf(operation, typing).kind === 'beyond repair') return [];
  return [operation.left, operation.right].flatMap((operand, index) => {
    const link = operand && operationOf(bare(operand), typing);
    if (link?.type !== 'long' || link.form !== 'operator') return [];
    const under = (ofResult?: Tolerance): Tolerance | undefined =>
      nativeOperandTolerance({ operation, isLeft: index === 0, ofResult }, typing);
    return under(wrappingTo(WIDTH.long)) && !under(undefined) ? link : [];
  });
}

/** Returns whether a link of the chain below a long operation may overflow, or is a `>>>`, which is slow on its own. */
export const linksNeedWrap: (node: ts.Node, typing: Typing) => boolean = remembered(
  (node: ts.Node, typing: Typing): boolean =>
    linksOf(operationOf(node, typing) as Operation, typing).some(
      (link) =>
        deviationOf(link, typing).kind === 'overflow' ||
        shiftsInZeros(link, typing) ||
        linksNeedWrap(link.node, typing),
    ),
);
