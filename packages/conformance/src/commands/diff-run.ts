import type { Jdk } from '@java-numerics/internal-jdk';
import type { Operation } from '@java-numerics/internal-jdk/calls';
import { withBlameMoved } from '../check/blame.js';
import { emptyOutcome, type Outcome, skip } from '../check/outcome.js';
import type { Target } from '../check/target.js';
import type { ExploreOptions } from '../own-class/open.js';
import type { Origin } from '../format/vector-file.js';
import type { LeftOut, Report } from '../report/report.js';
import { type CheckOptions, commandLine, openPort } from './checking.js';
import { Progress } from './progress.js';

export interface DiffOptions extends CheckOptions, ExploreOptions {
  cases: number;
  seed?: number;
  out?: string;
  /** Whether a member of a translation can call a stub. It is then neither checked nor used in the cases of others. */
  reachesStub?: (operation: Operation) => boolean;
}

/** A `diff` as far as it has come, so that it can be reported at any moment. */
export class DiffRun {
  readonly seed: number;
  readonly report: Report & { leftOut: LeftOut[]; ignored: number };
  /** The lines about coverage, which come last. */
  closingNotes: string[] = [];
  jdk?: Jdk;
  originOf?: (operation: Operation) => Origin;
  private readonly progress = new Progress();
  private port?: Target;
  private unfinished?: Outcome;
  private begun = 0;
  private label = '';

  constructor(private readonly options: DiffOptions) {
    this.report = { outcomes: [], problems: [], notes: [], leftOut: [], ignored: 0, allowances: options };
    this.seed = options.seed ?? Math.floor(Math.random() * 1e9);
  }

  /** Starts the port, or starts it again. */
  async openPort(): Promise<Target> {
    this.port?.close();
    return (this.port = await openPort(this.options));
  }

  begin({ simpleClassName, member }: Operation, total: number): void {
    this.unfinished = undefined;
    this.label = `[${++this.begun}/${total}] ${simpleClassName}.${member}`;
    this.progress.show(this.label);
  }

  show(outcome: Outcome): void {
    this.unfinished = outcome;
    this.progress.show(`${this.label}: ${outcome.passed} passed, ${outcome.failed} failed`);
  }

  /** Ends the member that was begun, with its outcome if it has one. */
  add(outcome: Outcome | undefined): void {
    this.unfinished = undefined;
    if (outcome) this.report.outcomes.push(outcome);
  }

  unsupported(operation: Operation, allowsUlp: boolean, reason = 'the port does not support it'): Outcome {
    const outcome = emptyOutcome(operation, allowsUlp);
    skip(outcome, reason, operation.argumentTypes.length > 0 ? Math.max(this.options.cases, 1) : 1);
    return outcome;
  }

  reportSoFar(isSaved: boolean): Report {
    const { options, seed, report, jdk } = this;
    const { source, encoding, classpath, maven, project, locale, inputs, arg, cases, out = '' } = options;
    const code = { source, encoding, classpath, maven, project, class: options.class };
    const flags = { ...code, jdk: options.jdk, locale, inputs, arg };
    const outcomes = withBlameMoved([...report.outcomes, ...(this.unfinished ? [this.unfinished] : [])]);
    const isSample = options.report === 'json' && outcomes.some(({ failed, failures }) => failed > failures.length);
    this.progress.clear();
    return {
      ...report,
      outcomes,
      notes: [
        ...report.notes,
        ...(isSample
          ? ['Every difference is counted in "failed". "failures" holds a shrunk sample of each kind.']
          : []),
        `Compared with ${jdk ? `JDK ${jdk.version}` : 'no JDK yet'}, with --seed ${seed}.`,
        ...this.closingNotes,
      ],
      rerun: ({ signature }, { id }) =>
        isSaved
          ? commandLine(['run', out], options, { filter: id })
          : commandLine(['diff'], options, { ...flags, seed, cases, filter: signature }),
    };
  }

  close(): void {
    this.progress.clear();
    this.port?.close();
  }
}
