// The array accesses that need no check, since a loop or the array's known length keeps the index in range.
import type { VariableSymbol } from '../java/symbols.js';
import type { ElementAccess, Expression, For, Node } from '../java/tree.js';
import { nodesIn, targetOf } from '../java/walk.js';
import { isPath, isSamePath, type Variables } from './variables.js';

/** Within a loop's body, `lowest <= variable < limit + excess`. */
interface Counter {
  variable: VariableSymbol;
  lowest: number;
  limit: Expression;
  excess: number;
}

function intValueOf(node: Expression | undefined): number | undefined {
  const value =
    node?.kind === 'literal'
      ? node.value
      : node?.kind === 'field' || node?.kind === 'local'
        ? node.symbol.constant
        : undefined;
  return typeof value === 'number' ? value : undefined;
}

/** Splits `x + 2` and `x - 1` into the operand and what is added. The bound keeps the sum from overflowing. */
function withOffset(node: Expression): [Expression, number] {
  if (node.kind !== 'binary' || (node.operator !== '+' && node.operator !== '-')) return [node, 0];
  const added = intValueOf(node.right);
  if (added === undefined || added < 0 || added > 0xffff) return [node, 0];
  return [node.left, node.operator === '+' ? added : -added];
}

function counterOf({ initializers, test, updates }: For): Counter | undefined {
  if (test?.kind !== 'binary' || test.left.kind !== 'local') return undefined;
  const variable = test.left.symbol;
  const start = initializers.find((it) => it.kind === 'declaration' && it.symbol === variable);
  const steps = updates.filter((update) => nodesIn(update).some((node) => isSamePath(targetOf(node), test.left)));
  const [step] = steps;
  const isInt = variable.type.kind === 'primitive' && variable.type.name === 'int';
  if (!isInt || start?.kind !== 'declaration' || !start.value || steps.length !== 1 || step.kind !== 'step')
    return undefined;
  if (!isSamePath(step.target, test.left) || initializers.at(-1) !== start) return undefined;

  const rises = step.operator === '++';
  const operators = rises ? ['<'] : ['>=', '>'];
  const floor = intValueOf(rises ? start.value : test.right);
  if (!operators.includes(test.operator) || floor === undefined || floor < 0) return undefined;
  const [limit, offset] = withOffset(rises ? test.right : start.value);
  return { variable, lowest: test.operator === '>' ? floor + 1 : floor, limit, excess: rises ? offset : offset + 1 };
}

class Prover {
  constructor(private readonly variables: Variables) {}

  private constantLengthOf(array: Expression): number | undefined {
    const made = this.variables.valueOf(array);
    return made?.kind === 'newArray' ? (made.elements?.length ?? intValueOf(made.lengths[0])) : undefined;
  }

  /** Returns whether the limit is at most the array's length. */
  private isWithinLength(limit: Expression, array: Expression, isUnchanged: (path: Expression) => boolean): boolean {
    if (limit.kind === 'length' && isSamePath(limit.array, array)) return isUnchanged(array);
    if (!this.variables.isFixed(array)) return false;
    const constant = intValueOf(limit);
    if (constant !== undefined) return constant <= (this.constantLengthOf(array) ?? -1);
    const copied = limit.kind === 'local' ? this.variables.valueOf(limit) : undefined;
    if (copied?.kind === 'length' && isSamePath(copied.array, array)) return true;
    const made = array.kind === 'local' ? this.variables.valueOf(array) : undefined;
    const size = made?.kind === 'newArray' ? made.lengths[0] : undefined;
    if (size?.kind === 'length' && limit.kind === 'length')
      return isSamePath(size.array, limit.array) && this.variables.isFixed(size.array);
    return size !== undefined && isSamePath(size, limit) && this.variables.isFixed(size);
  }

  provedByLoop(loop: For): ElementAccess[] {
    const counter = counterOf(loop);
    if (!counter) return [];
    const body = nodesIn(loop.body);
    const targets = [...body, ...loop.updates.flatMap((it) => nodesIn(it))].flatMap((node) => targetOf(node) ?? []);
    const isCounter = (node: Expression | undefined): boolean =>
      node?.kind === 'local' && node.symbol === counter.variable;
    if (body.some((node) => isCounter(targetOf(node)))) return [];
    const isUnchanged = (path: Expression): boolean =>
      this.variables.isFixed(path) || (path.kind === 'local' && !targets.some((target) => isSamePath(target, path)));
    const isProved = ({ array, index }: ElementAccess): boolean => {
      const [base, offset] = withOffset(index);
      const staysInside = counter.lowest + offset >= 0 && counter.excess + offset <= 0 && counter.excess <= 0;
      return isCounter(base) && staysInside && isPath(array) && this.isWithinLength(counter.limit, array, isUnchanged);
    };
    return body.filter((node) => node.kind === 'element').filter(isProved);
  }

  /** Covers a constant index, and a masked one such as `TABLE[x & 0xff]`. */
  isProvedByLength({ array, index }: ElementAccess): boolean {
    const isMasked = index.kind === 'binary' && index.operator === '&';
    const highest = isMasked ? (intValueOf(index.right) ?? intValueOf(index.left)) : intValueOf(index);
    return highest !== undefined && highest >= 0 && highest < (this.constantLengthOf(array) ?? 0);
  }
}

export function provedIndexesIn(nodes: Node[], variables: Variables): Set<ElementAccess> {
  const prover = new Prover(variables);
  return new Set(
    nodes.flatMap((node) => {
      if (node.kind === 'for') return prover.provedByLoop(node);
      return node.kind === 'element' && prover.isProvedByLength(node) ? [node] : [];
    }),
  );
}
