// Draws the cases of one member from the JVM, and says what they leave unchecked.
import { isSequence, type Operation, parseCalls, shortened, unquote } from '@java-numerics/internal-jdk/calls';
import type { Case } from '../format/vector-file.js';
import type { Input } from '../inputs/recipe.js';
import { showCall } from '../report/java-source.js';
import { type Explorer, JvmRestarted, type Reply } from './explorer.js';

/** The first batch is small, since it may only show that the port lacks something. */
const FIRST_BATCH = 25;
const BATCH = 100;

/** Takes the cases as they come. */
export interface Sink {
  /** Forgets the cases so far. The JVM begins again whenever it has learnt that some were not to be trusted. */
  reset(): void;
  take(cases: Case[]): Promise<'more' | 'again' | 'enough'> | 'more';
}

export interface Findings {
  /** Why the member has no cases. */
  obstacle?: string;
  /** The inputs that Java gave no answer for. */
  skips: { reason: string; count: number }[];
  notes: string[];
  /** How many cases there were, and in how many of them the member returned. */
  cases: number;
  returned: number;
  /** The signatures of all members that have turned out to answer differently from run to run. */
  unstable: string[];
  /** Whether any case so far has changed static state and set it back. */
  isStateful: boolean;
}

/** Returns the fields of calls as those of a case of `operation`. */
function asArguments({ signature }: Operation, fields: string[]): string[] {
  return fields[0] === signature && !fields.includes(';') && !fields.includes('?') ? fields.slice(1) : fields;
}

function casesIn(replies: Reply[], operation: Operation): Case[] {
  return replies.flatMap(([kind, ...fields]) => {
    const arrow = fields.indexOf('=>');
    if (kind !== 'case') return [];
    return [{ args: asArguments(operation, fields.slice(0, arrow)), expected: fields.slice(arrow + 1).join('\t') }];
  });
}

/** Returns Java's answer to each case, or why there is none. Stored cases are held to no limit on their work. */
export async function runCases(
  explorer: Explorer,
  operation: Operation,
  cases: string[][],
  origin: 'shrunk' | 'stored',
): Promise<(Case | string)[]> {
  const word = origin === 'stored' ? 'replay' : 'run';
  const replies = await explorer.askAll(
    cases.map((args) => [word, ...(isSequence(args) ? [] : [operation.signature]), ...args]),
  );
  return replies.map((own) => casesIn(own, operation)[0] ?? (own[0] ? unquote(own[0][1]) : 'it is out of bounds'));
}

function example(operation: Operation, fields: string[]): string {
  return shortened(showCall(operation, asArguments(operation, fields)), 200);
}

function conclude(operation: Operation, findings: Findings, ending: Reply[], losses: Reply[]): Findings {
  const { signature } = operation;
  const linesOf = (wanted: string): string[][] => ending.filter(([kind]) => kind === wanted).map((it) => it.slice(1));
  const { skips, notes } = findings;
  const reasons = [...skips.map(({ reason }) => reason)];
  for (const [quoted, count, kind, ...fields] of linesOf('leftOut')) {
    const reason = `${unquote(quoted)}, as in ${example(operation, fields)}`;
    reasons.push(reason);
    if (kind !== 'SKIPPED') notes.push(`Other inputs stood in for some of ${signature}, where ${reason}`);
    else if (!losses.some(([lost]) => lost === quoted)) skips.push({ reason, count: Number(count) });
  }
  for (const [quoted, ...fields] of losses) {
    if (parseCalls(fields).at(-1)?.operation.signature !== signature) continue;
    skips.push({ reason: `${unquote(quoted)}, as in ${example(operation, fields)}`, count: 1 });
  }
  const unstable = linesOf('unstable').flat();
  const isStateful = linesOf('stateful').length > 0;
  if (findings.cases === 0) {
    const [obstacle = 'no object could be built for it: every try threw'] = [
      ...reasons,
      ...linesOf('otherReason').flat().map(unquote),
    ];
    return { ...findings, obstacle, skips: [], notes: [], unstable, isStateful };
  }
  if (linesOf('slow').length > 0) notes.push(`${signature} takes much work, so it got only ${findings.cases} cases.`);
  const returned = Number(linesOf('returned')[0][0]);
  if (returned === 0) {
    notes.push(
      `warning: Java threw on every input of ${signature}, so no result of it was checked. Give some that it takes with --inputs.`,
    );
  } else if (linesOf('blind').length > 0) {
    notes.push(`warning: nothing shows what ${signature} does, so all that was checked is whether it throws.`);
  }
  return { ...findings, returned, unstable, isStateful };
}

async function drawOnce(
  explorer: Explorer,
  operation: Operation,
  wanted: number,
  given: Input[],
  sink: Sink,
): Promise<Findings | undefined> {
  const findings: Findings = { skips: [], notes: [], cases: 0, returned: 0, unstable: [], isStateful: false };
  sink.reset();
  const [refusal] = await explorer.ask('begin', operation.signature, String(wanted));
  if (refusal) return { ...findings, obstacle: unquote(refusal[1]) };

  const chosen = (await explorer.askAll(given.map(({ args }) => ['given', ...args]))).flatMap((replies, index) => {
    const [own] = casesIn(replies, operation);
    if (own) return [{ ...own, reason: given[index].reason }];
    findings.skips.push({
      reason: `${unquote(replies[0][1])}, for the given input ${shortened(given[index].args.join(' '), 200)}`,
      count: 1,
    });
    return [];
  });
  let replies = await explorer.ask('more', String(FIRST_BATCH));
  for (let size = FIRST_BATCH; !replies.some(([kind]) => kind === 'again'); size = BATCH) {
    const cases = [...chosen.splice(0), ...casesIn(replies, operation)];
    findings.cases += cases.length;
    const isLast = replies.length < size;
    // The JVM works on the next batch while the sink takes this one.
    const coming = isLast ? explorer.ask('end') : explorer.ask('more', String(BATCH));
    coming.catch(() => {}); // it is awaited below
    const verdict = await sink.take(cases);
    const next = await coming;
    if (verdict !== 'more') return verdict === 'enough' ? findings : undefined;
    if (isLast) return conclude(operation, findings, next, explorer.losses);
    replies = next;
  }
  return undefined;
}

/** Gives the sink the cases of the user's own inputs, and then up to `wanted` more. */
export async function drawCases(
  explorer: Explorer,
  operation: Operation,
  wanted: number,
  given: Input[],
  sink: Sink,
): Promise<Findings> {
  for (;;) {
    try {
      const findings = await drawOnce(explorer, operation, wanted, given, sink);
      if (findings) return findings;
    } catch (error) {
      if (!(error instanceof JvmRestarted)) throw error;
    }
  }
}
