// Draws the cases of one member from the JVM, and says what they leave unchecked.
import { isSequence, type Operation, parseCalls } from '@java-numerics/internal-jdk/calls';
import { type Explorer, JvmRestarted } from './explorer.js';
import type { AnsweredCase, Loss, MemberSummary, Refusal } from './messages.js';
import type { Reason } from './reasons.js';

/** The first batch is small, since it may only show that the port lacks something. */
const FIRST_BATCH = 25;
const BATCH = 100;

export interface Input {
  /** The member's arguments, or the fields of a sequence of calls. */
  args: string[];
  /** The user's comment on an input of their own. */
  reason?: string;
}

export interface FoundCase extends Input, Omit<AnsweredCase, 'calls' | 'results'> {
  /** Java's result for each call, with a tab between each. */
  expected: string;
}

/** Takes the cases as they come. */
export interface Sink {
  /** Forgets the cases so far. The JVM begins again whenever it has learnt that some were not to be trusted. */
  reset(): void;
  take(cases: FoundCase[]): Promise<'more' | 'again' | 'enough'> | 'more';
}

/** Inputs that were left out for one reason. */
export interface Omission {
  reason: Reason;
  count: number;
  /** Whether other inputs check the same code, as a smaller one does for one that asks for too much. */
  isReplaced: boolean;
  /** The arguments of one of them, or its sequence. */
  example: string[];
}

export interface Findings extends Omit<MemberSummary, 'omissions' | 'otherReason'> {
  cases: number;
  /** Why the member has no cases. */
  obstacle?: { reason: Reason; example?: string[] };
  omissions: Omission[];
  /** The user's own inputs that Java gave no answer for. */
  refused: { reason: Reason; args: string[] }[];
}

const NO_FINDINGS: Findings = {
  cases: 0,
  returned: 0,
  omissions: [],
  refused: [],

  ignored: 0,
  isBlind: false,
  isSlow: false,
  isStateful: false,
};

/** Returns calls as the fields of a case of `operation`, which are bare arguments if it is the only call. */
function argumentsOf({ signature }: Operation, calls: string): string[] {
  const fields = calls.split('\t');
  return fields[0] === signature && !fields.includes(';') && !fields.includes('?') ? fields.slice(1) : fields;
}

export function withSignature({ signature }: Operation, args: string[]): string {
  return (isSequence(args) ? args : [signature, ...args]).join('\t');
}

function caseOf(operation: Operation, { calls, results, ...traits }: AnsweredCase): FoundCase {
  return { args: argumentsOf(operation, calls), expected: results, ...traits };
}

/** Returns Java's answer to each case, or why there is none. Stored cases are held to no limit on their work. */
export async function runCases(
  explorer: Explorer,
  operation: Operation,
  cases: string[][],
  origin: 'shrunk' | 'stored',
): Promise<(FoundCase | Refusal)[]> {
  const request = { cases: cases.map((args) => withSignature(operation, args)), isStored: origin === 'stored' };
  const { answers } = await explorer.ask('run', request);
  return answers.map((answer) => ('refusal' in answer ? answer : caseOf(operation, answer)));
}

/** The JVM counts a call that an earlier JVM was lost to only if it comes up again, so those are taken from `losses`. */
function omissionsOf(operation: Operation, summary: MemberSummary, losses: Loss[]): Omission[] {
  const isLoss = (reason: Reason): boolean => losses.some((loss) => loss.reason.code === reason.code);
  const isOwn = ({ calls }: Loss): boolean =>
    parseCalls(calls.split('\t')).at(-1)?.operation.signature === operation.signature;
  const lost = losses
    .filter(isOwn)
    .map(({ reason, calls }) => ({ reason, count: 1, isReplaced: false, example: calls }));
  const others = summary.omissions.filter(({ reason }) => lost.length === 0 || !isLoss(reason));
  return [...others, ...lost].map((it) => ({ ...it, example: argumentsOf(operation, it.example) }));
}

function concluded(operation: Operation, soFar: Findings, summary: MemberSummary, losses: Loss[]): Findings {
  const findings = {
    ...soFar,
    ...summary,
    ignored: summary.ignored + soFar.refused.filter(({ reason }) => reason.code === 'ignored').length,
    omissions: omissionsOf(operation, summary, losses),
  };
  if (findings.cases > 0) return findings;
  const reason = summary.otherReason ?? { code: 'every-try-threw' };
  return { ...findings, obstacle: findings.refused.at(0) ?? findings.omissions.at(0) ?? { reason } };
}

/** Returns `undefined` if the cases have to be drawn again. */
async function drawOnce(
  explorer: Explorer,
  operation: Operation,
  wanted: number,
  given: Input[],
  sink: Sink,
): Promise<Findings | undefined> {
  const findings: Findings = { ...NO_FINDINGS, refused: [] };
  sink.reset();
  const { obstacle } = await explorer.ask('begin', { signature: operation.signature, wanted });
  if (obstacle) return { ...findings, obstacle: { reason: obstacle } };

  const chosen: FoundCase[] = [];
  for (const { args, reason } of given) {
    const answer = await explorer.ask('given', { args });
    if ('refusal' in answer) findings.refused.push({ reason: answer.refusal, args });
    else chosen.push({ ...caseOf(operation, answer), reason });
  }
  let batch = await explorer.ask('more', { count: FIRST_BATCH });
  for (let size = FIRST_BATCH; !batch.isOutdated; size = BATCH) {
    const cases = [...chosen.splice(0), ...batch.cases.map((it) => caseOf(operation, it))];
    findings.cases += cases.length;
    // The JVM works on the next batch while the sink takes this one.
    const coming = batch.cases.length < size ? undefined : explorer.ask('more', { count: BATCH });
    coming?.catch(() => {}); // it is awaited below
    const verdict = await sink.take(cases);
    const next = await coming;
    if (verdict !== 'more') return verdict === 'enough' ? findings : undefined;
    if (!next) return concluded(operation, findings, await explorer.ask('end', {}), explorer.losses);
    batch = next;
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
