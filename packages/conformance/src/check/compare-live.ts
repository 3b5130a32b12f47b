// Streams Java's answers past a port. It holds one batch and a few examples, however many cases there are.
import {
  type Call,
  callsOf,
  fieldsOf,
  isSequence,
  isThrown,
  parseThrown,
  resultsOf,
  splitToken,
} from '@java-numerics/internal-jdk/calls';
import { caseId } from '../format/case-id.js';
import type { Alternative, Case } from '../format/vector-file.js';
import { Examples } from './examples.js';
import type { Hangs } from './hangs.js';
import { emptyOutcome, type Failure, type Outcome, tally } from './outcome.js';
import { orderedAs } from './same-value.js';
import { simplerSequences } from './shrink-sequence.js';
import { simplerArguments } from './shrink.js';
import { type Answer, isError, type Target } from './target.js';
import { examine, type Leeway } from './verdict.js';

const MAX_SHRINK_TRIALS = 6000;
const MAX_SHRINK_CHARACTERS = 4_000_000;
const MAX_TRIALS_AT_ONCE = 64;
const SHRUNK_SEQUENCES_A_KIND = 2;

export interface Comparison extends Leeway {
  /** Returns those of the cases that Java answers, as it ran them. */
  askJava: (cases: string[][]) => Promise<Case[]>;
  /** Yields the other answers that Java allows for a case. It is asked only where the port differs. */
  alternativesTo?: (own: Case) => AsyncIterable<Alternative>;
  port: Target;
  hangs?: Hangs;
}

/** A case with the port's answer. */
export interface Trial extends Case {
  actual: Answer;
}

export function* batchesOf<Item>(items: Iterable<Item>, sizeOf: (batch: number) => number): Generator<Item[]> {
  let batch: Item[] = [];
  let batches = 0;
  for (const item of items) {
    if (batch.push(item) < sizeOf(batches)) continue;
    yield batch;
    batch = [];
    batches++;
  }
  if (batch.length > 0) yield batch;
}

const EXTREME = /:(2147483647|-2147483648|9223372036854775807|-9223372036854775808|[7f]f(f[08]0{12}|[8c]0{5}))$/;

function natureOf(result: string): string {
  if (isThrown(result)) return parseThrown(result).simpleName;
  if (isError(result) || !/[:"]/.test(result)) return result.split(':')[0];
  return splitToken(result)[0] + (EXTREME.test(result) ? ' at a limit' : '');
}

function widthOf({ args }: Case): number {
  return args.join().length;
}

/** The cases of one operation, compared as they come. */
export class LiveComparison {
  readonly outcome: Outcome;
  private readonly examples = new Examples<Trial>();

  constructor(private readonly comparison: Comparison) {
    this.outcome = emptyOutcome(comparison.operation, comparison.allowsUlp);
  }

  private async askPort(cases: Case[]): Promise<Trial[]> {
    const { operation, port, hangs } = this.comparison;
    const answers = await (hangs?.ask(port, operation, cases) ??
      port.ask(
        operation,
        cases.map(({ args }) => args),
      ));
    const trials = cases.map((own, index): Trial => ({ ...own, actual: orderedAs(own.expected, answers[index]) }));
    for (const trial of trials) await this.addAlternatives(trial);
    return trials;
  }

  /** Gives a trial that fails Java's other answers, up to one that the port agrees with. */
  private async addAlternatives(trial: Trial): Promise<void> {
    const { alternativesTo } = this.comparison;
    const fails = (): boolean => examine(trial, trial.actual, this.comparison).verdict === 'failed';
    if (!alternativesTo || typeof trial.actual !== 'string' || !fails()) return;
    for await (const alternative of alternativesTo(trial)) {
      trial.alternatives = [...(trial.alternatives ?? []), alternative];
      if (!fails()) return;
    }
  }

  /** Compares and counts these cases. Until the end, the outcome's failures are examples that are not yet shrunk. */
  async add(cases: Case[]): Promise<Trial[]> {
    const trials = await this.askPort(cases);
    for (const trial of trials) {
      const verdict = tally(this.outcome, trial, trial.actual, this.comparison);
      if (verdict === 'failed') this.examples.offer(this.kindOf(trial) ?? '', trial);
    }
    this.setFailures(this.examples.inTurns());
    return trials;
  }

  private callsOf({ args }: Pick<Case, 'args'>): Call[] {
    return callsOf(this.comparison.operation, args);
  }

  /** Shrinking keeps to one kind of difference, so that a wrong rounding does not slip into a division by zero. */
  private kindOf(trial: Trial): string | undefined {
    const { actual } = trial;
    if (typeof actual !== 'string') return 'fault';
    const { verdict, at, alternative = trial } = examine(trial, actual, this.comparison);
    if (verdict !== 'failed') return undefined;
    const natures = [alternative.expected, actual].map((answer) => natureOf(resultsOf(answer)[at]));
    return `${this.callsOf(trial)[at].operation.signature}: ${natures.join(' against ')}`;
  }

  private *simplerThan(trial: Trial, tried: Set<string>): Generator<string[]> {
    const { args, actual } = trial;
    const { operation } = this.comparison;
    const { at } = examine(trial, actual, this.comparison);
    const candidates = isSequence(args) ? simplerSequences(this.callsOf(trial), at) : simplerArguments(args);
    for (const candidate of candidates) {
      const fields = isSequence(args) ? fieldsOf(operation, candidate as Call[]) : (candidate as string[]);
      const id = caseId('', fields);
      if (tried.size > Math.min(MAX_SHRINK_TRIALS, MAX_SHRINK_CHARACTERS / widthOf(trial))) return;
      if (tried.has(id)) continue;
      tried.add(id);
      yield fields;
    }
  }

  private async shrink(found: Trial): Promise<Trial> {
    // Each further crash or hang would use up one of the port's restarts.
    if (typeof found.actual !== 'string') return found;
    const kind = this.kindOf(found);
    const tried = new Set([caseId('', found.args)]);
    const passedThrough = new Set(tried);
    for (let smallest = found; ;) {
      // Java may add calls that set static state back, so a candidate can come back as long as it was.
      const isProgress = (trial: Trial): boolean =>
        this.kindOf(trial) === kind &&
        this.callsOf(trial).length <= this.callsOf(smallest).length &&
        !passedThrough.has(caseId('', trial.args));
      let next: Trial | undefined;
      const sizeOf = (batch: number): number => Math.min(8 << Math.min(batch, 8), MAX_TRIALS_AT_ONCE);
      for (const batch of batchesOf(this.simplerThan(smallest, tried), sizeOf)) {
        const trials = await this.askPort(await this.comparison.askJava(batch));
        const [first, ...others] = trials.filter(isProgress);
        // The others may be wanted again, as a step from the first.
        for (const { args } of others) tried.delete(caseId('', args));
        next = first;
        if (trials.some(({ actual }) => typeof actual !== 'string')) return next ?? smallest;
        if (next) break;
      }
      if (!next) return smallest;
      smallest = next;
      passedThrough.add(caseId('', next.args));
    }
  }

  private setFailures(trials: Trial[]): void {
    const failures = trials.map((trial): Failure => ({
      ...trial,
      id: caseId(this.comparison.operation.signature, trial.args),
    }));
    this.outcome.failures = [...new Map(failures.map((failure) => [failure.id, failure])).values()];
  }

  /** Shrinks the examples, and returns the outcome with the shortest first. */
  async finish(): Promise<Outcome> {
    const shrunk: Trial[] = [];
    for (const example of this.examples.inTurns()) {
      const sameKind = shrunk.filter((trial) => this.kindOf(trial) === this.kindOf(example));
      if (isSequence(example.args) && sameKind.length >= SHRUNK_SEQUENCES_A_KIND) continue;
      const smallest = await this.shrink(example);
      shrunk.push(smallest === example ? example : { ...smallest, reason: undefined });
    }
    this.setFailures(shrunk.sort((a, b) => this.callsOf(a).length - this.callsOf(b).length || widthOf(a) - widthOf(b)));
    return this.outcome;
  }
}
