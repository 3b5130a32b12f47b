import { type Call, referencesIn, referenceTo } from '@java-numerics/internal-jdk/calls';
import { simplerArguments, withoutRuns } from './shrink.js';

function withReferences(call: Call, replace: (index: number) => string): Call {
  const args = call.args.map((token) =>
    token.startsWith('"') ? token : token.replace(/(?<=^| )\$(\d+)(?= |$)/g, (_, number) => replace(number - 1)),
  );
  return { ...call, args };
}

/** Returns the calls at these indexes, less those that use one which is gone. */
function only(calls: Call[], indexes: number[]): Call[] {
  const kept: number[] = [];
  for (const index of indexes) {
    if (referencesIn(calls[index].args).every((used) => kept.includes(used))) kept.push(index);
  }
  return kept.map((index) => withReferences(calls[index], (used) => referenceTo(kept.indexOf(used))));
}

/** Returns the indexes of the last call and of all that its arguments come from. */
function neededByLast(calls: Call[]): Set<number> {
  const needed = new Set([calls.length - 1]);
  for (const index of needed) for (const used of referencesIn(calls[index].args)) needed.add(used);
  return needed;
}

/** Yields copies in which one call is gone, and `token` stands where its result was used. */
function* withCallsBypassed(calls: Call[]): Generator<Call[]> {
  const indexes = [...calls.keys()];
  for (const [gone, { operation, args }] of calls.slice(0, -1).entries()) {
    const uses = calls.flatMap((call) => call.args).filter((token) => referencesIn([token]).includes(gone));
    const isNamedInVain =
      operation.kind === 'builtin' && operation.name === 'value' && uses.join() === referenceTo(gone);
    const standIns = indexes
      .filter((index) => index < gone && uses.length > 0 && calls[index].operation.resultType === operation.resultType)
      .slice(-3)
      .map(referenceTo);
    for (const token of isNamedInVain ? [args[0], ...standIns] : standIns) {
      const bypassed = calls.map((call) => withReferences(call, (used) => (used === gone ? token : referenceTo(used))));
      yield only(
        bypassed,
        indexes.filter((index) => index !== gone),
      );
    }
  }
}

/** Yields sequences that are shorter or have simpler arguments, and that end with the call at `failing`. */
export function* simplerSequences(all: Call[], failing: number): Generator<Call[]> {
  const last = all[failing];
  const calls = [...all.slice(0, failing), { ...last, observes: last.observes && last.operation.kind === 'builtin' }];
  const needed = neededByLast(calls);
  const spare = [...calls.keys()].filter((index) => !needed.has(index));
  const acting = spare.filter((index) => !calls[index].observes);
  const [fewest = [], ...fewer] = withoutRuns(acting);
  for (const kept of [fewest, acting, ...fewer, spare, ...withoutRuns(spare)]) {
    yield only(
      calls,
      [...needed, ...kept].sort((a, b) => a - b),
    );
  }
  yield* withCallsBypassed(calls);
  for (const tokens of simplerArguments(calls.flatMap(({ args }) => args))) {
    yield calls.map((call) => ({ ...call, args: tokens.splice(0, call.args.length) }));
  }
}
