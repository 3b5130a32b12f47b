// The other answers that Java allows for a case, from replaying it with other last bits or another order of hash tables.
import { type Explorer, type FoundCase, replayCase, type Variant } from '@java-numerics/internal-explorer';
import { type Call, callsOf, type Operation, referencesIn, resultsOf } from '@java-numerics/internal-jdk/calls';
import type { Failure } from '../check/outcome.js';
import { isSameInAnyOrder, isSameValue, orderedAs } from '../check/same-value.js';
import { type Allowances, examine, isInAnyOrder, type Leeway } from '../check/verdict.js';
import type { Alternative, Case } from '../format/vector-file.js';

/** Returns the member whose order shows at a call: the call's own, or that of the list from which its object was picked. */
function memberWithOrder(calls: Call[], at: number): Operation | undefined {
  const lineage = [calls[at]];
  for (const { args } of lineage) lineage.push(...referencesIn(args.slice(0, 1)).map((index) => calls[index]));
  const pick = lineage.findIndex(({ operation }) => operation.kind === 'builtin' && operation.name === 'item');
  return lineage.slice(Math.max(pick, 0)).find(({ operation }) => operation.kind !== 'builtin')?.operation;
}

export class Alternatives {
  private mayUseMath = false;

  constructor(
    private readonly explorer: Explorer,
    private readonly allowances: Allowances,
  ) {}

  /** Returns a case without what only the search knows of it. Every case must pass through here before it is replayed. */
  caseOf({ args, expected, reason, mayUseMath }: FoundCase): Case {
    this.mayUseMath ||= mayUseMath;
    return { args, expected, reason };
  }

  /** Yields the answers that differ from the JVM's own. Another order counts only for a member that `--any-order` names. */
  async *to(operation: Operation, own: Case): AsyncGenerator<Alternative> {
    const allowsOrder = callsOf(operation, own.args).some((call) => isInAnyOrder(call.operation, this.allowances));
    yield* this.replayed(operation, own, allowsOrder ? [false, true] : [false]);
  }

  private async *replayed(operation: Operation, own: Case, orders: boolean[]): AsyncGenerator<Alternative> {
    const libraries: Variant['math'][] = this.mayUseMath ? [undefined, 'StrictMath', 'JavaMath'] : [undefined];
    const variants = orders.flatMap((isInsertionOrder) => libraries.map((math) => ({ math, isInsertionOrder })));
    const seen = new Set([own.expected]);
    for (const variant of variants.filter(({ math, isInsertionOrder }) => math ?? isInsertionOrder)) {
      const results = await replayCase(this.explorer, operation, own.args, variant);
      const expected = results === undefined ? own.expected : orderedAs(own.expected, results);
      if (!seen.has(expected)) yield { ...variant, expected };
      seen.add(expected);
    }
  }

  /** Returns the member at which a failure comes from the order of a hash table, if it does. */
  async hashOrderIn(failure: Failure, leeway: Leeway): Promise<Operation | undefined> {
    if (typeof failure.actual !== 'string') return undefined;
    const { at } = examine(failure, failure.actual, leeway);
    const [expected, actual] = [failure.expected, failure.actual].map((results) => resultsOf(results)[at]);
    for await (const alternative of this.replayed(leeway.operation, failure, [true])) {
      const inInsertionOrder = resultsOf(alternative.expected)[at];
      if (inInsertionOrder === expected) continue;
      if (!isSameValue(inInsertionOrder, actual) && !isSameInAnyOrder(expected, actual)) continue;
      return memberWithOrder(callsOf(leeway.operation, failure.args), at) ?? leeway.operation;
    }
    return undefined;
  }
}
