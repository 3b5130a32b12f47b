// `diff` on a user's own classes, with the cases that the JVM finds.
import { drawCases, type JavaMember, JvmRestarted, type Reason, runCases } from '@java-numerics/internal-explorer';
import { callsOf, type Operation, referencesIn, resultsOf } from '@java-numerics/internal-jdk/calls';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { LiveComparison, type Trial } from '../check/compare-live.js';
import { Hangs } from '../check/hangs.js';
import { type Outcome, skip } from '../check/outcome.js';
import { causeIn, isUnsupported, type Target } from '../check/target.js';
import { Alternatives } from '../own-class/alternatives.js';
import { measureCoverage } from '../own-class/coverage.js';
import { notesOn, skipsIn, withExample } from '../own-class/findings.js';
import { type Exploration, openExploration } from '../own-class/open.js';
import type { Case } from '../format/vector-file.js';
import { uncheckedIn } from '../own-class/unchecked.js';
import { anyOrderFlag, messageAdvice } from '../report/advice.js';
import { olderJdkNote } from './checking.js';
import type { DiffOptions, DiffRun } from './diff-run.js';

/** Returns each member that the port declined in these trials, with the reason. */
function declinedIn(operation: Operation, trials: Trial[]): [Operation, string][] {
  return trials.flatMap(({ args, actual }) => {
    if (typeof actual !== 'string' || !actual.includes('unsupported')) return [];
    const calls = callsOf(operation, args);
    const results = resultsOf(actual);
    // A call on what the port could not give says nothing of its own member.
    const isDeclined = (at: number): boolean => at < results.length && isUnsupported(results[at]);
    return calls.flatMap(({ operation: own, args }, at): [Operation, string][] =>
      isDeclined(at) && !referencesIn(args).some(isDeclined)
        ? [[own, causeIn(results[at]) ?? `the port does not support ${own.signature}`]]
        : [],
    );
  });
}

class OwnDiff {
  /** The members that the port lacks, which the JVM no longer uses to build or look at objects. */
  private readonly lacking = new Map<Operation, string>();
  private readonly hangs = new Hangs();
  private readonly alternatives: Alternatives;
  private isStateful = false;

  constructor(
    private readonly run: DiffRun,
    private readonly exploration: Exploration,
    private readonly options: DiffOptions,
    private port: Target,
  ) {
    this.alternatives = new Alternatives(exploration.explorer, options);
  }

  private async askJava(operation: Operation, cases: string[][]): Promise<Case[]> {
    try {
      const answers = await runCases(this.exploration.explorer, operation, cases, 'shrunk');
      return answers.filter((answer) => 'expected' in answer).map((found) => this.alternatives.caseOf(found));
    } catch (error) {
      if (error instanceof JvmRestarted) return [];
      throw error;
    }
  }

  private comparisonOf(operation: Operation): LiveComparison {
    return new LiveComparison({
      ...this.options,
      operation,
      allowsUlp: false,
      port: this.port,
      hangs: this.hangs,
      askJava: (cases) => this.askJava(operation, cases),
      alternativesTo: (own) => this.alternatives.to(operation, own),
    });
  }

  /** Says where a member's failures come from the order of a hash table. */
  private async explainOrder({ operation, failures }: Outcome): Promise<void> {
    const { notes } = this.run.report;
    for (const failure of failures) {
      const member = await this.alternatives.hashOrderIn(failure, { ...this.options, operation, allowsUlp: false });
      if (!member) continue;
      const note =
        `A difference in ${member.signature} comes from the order of a HashMap or a HashSet, which Java does not promise. ` +
        `To compare that member in any order, add ${anyOrderFlag(member)}`;
      if (!notes.includes(note)) notes.push(note);
    }
  }

  /** Returns whether the port lacks something new that the cases can do without. */
  private async learn(subject: Operation, trials: Trial[]): Promise<boolean> {
    let isNews = false;
    for (const [operation, reason] of declinedIn(subject, trials)) {
      if ([...this.lacking.keys()].some(({ signature }) => signature === operation.signature)) continue;
      this.lacking.set(operation, reason);
      await this.exploration.explorer.teach('avoid', { signature: operation.signature });
      isNews ||= operation.signature !== subject.signature && operation.kind !== 'builtin';
    }
    return isNews;
  }

  /** Keeps the members that reach a stub out of all cases, and returns them. */
  async avoidStubs(): Promise<JavaMember[]> {
    const { explorer, members } = this.exploration;
    const stubs = explorer.members.filter(({ operation }) => this.options.reachesStub?.(operation));
    for (const member of stubs) {
      const { signature } = member.operation;
      this.lacking.set(member.operation, `it needs ${signature}, which reaches a stub`);
      await explorer.teach('avoid', { signature });
      if (members.includes(member)) this.run.report.leftOut.push({ signature, reason: 'it reaches a stub' });
    }
    return stubs;
  }

  /** Returns why the port cannot build what a member needs, if that is what stands in its way. */
  private missingBuilder({ isCallable }: JavaMember, obstacle: Reason): string | undefined {
    if (!isCallable || (obstacle.code !== 'no-builder' && obstacle.code !== 'needs-jdk-object')) return undefined;
    const builders = [...this.lacking].filter(([{ resultType }]) => resultType.includes('.'));
    return (builders.find(([{ resultType }]) => resultType.replace(/^\./, '') === obstacle.className) ??
      builders[0])?.[1];
  }

  async compare(member: JavaMember): Promise<Outcome | undefined> {
    const { run, exploration, options } = this;
    const { explorer, given } = exploration;
    const { operation, isOptional } = member;
    if (!this.port.supports(operation)) return isOptional ? undefined : run.unsupported(operation, false);

    const unobserved = new Set<string>();
    let live!: LiveComparison;
    const findings = await drawCases(explorer, operation, options.cases, given.get(operation) ?? [], {
      reset: () => (live = this.comparisonOf(operation)),
      take: async (cases) => {
        const trials = await live.add(cases.map((found) => this.alternatives.caseOf(found)));
        const { outcome } = live;
        run.show(outcome);
        for (const signature of outcome.unobserved) unobserved.add(signature);
        if (await this.learn(operation, trials)) return 'again';
        // A module lacks a member for all inputs or for none. An adapter may decline only some.
        const lacksIt = outcome.passed + outcome.failed === 0 && outcome.skipped > 0;
        return lacksIt && options.module !== undefined ? 'enough' : 'more';
      },
    });

    run.report.ignored += findings.ignored;
    if (findings.obstacle !== undefined) {
      const reason = this.missingBuilder(member, findings.obstacle.reason) ?? withExample(operation, findings.obstacle);
      if (!isOptional) run.report.leftOut.push({ signature: operation.signature, reason });
      return undefined;
    }
    const { outcome } = live;
    outcome.unobserved = [...unobserved];
    if (outcome.passed + outcome.failed === 0) return isOptional ? undefined : outcome;

    await explorer.ask('credit', {});
    for (const { reason, count } of skipsIn(operation, findings)) skip(outcome, reason, count);
    run.report.notes.push(...notesOn(operation, findings));
    try {
      await live.finish();
      await this.explainOrder(outcome);
    } catch (error) {
      // The failures are counted, and stand as they were found.
      if (!(error instanceof JvmRestarted)) throw error;
    }
    this.isStateful ||= findings.isStateful;
    // A port that has gone wrong may have been left with other static state than Java's.
    if (this.isStateful && outcome.failed + outcome.skipped > 0) this.port = await run.openPort();
    return outcome;
  }
}

export async function diffOwn(run: DiffRun, options: DiffOptions): Promise<void> {
  if ((options.module ?? options.adapter) === undefined) {
    throw new InputError('to check your own port, give --module or --adapter');
  }
  const exploration = await openExploration(options, {
    seed: run.seed,
    purpose: options.module === undefined ? 'ADAPTER' : 'MODULE',
  });
  const { explorer, members, notes, leftOut } = exploration;
  try {
    const { jdk, locale } = explorer.options;
    run.jdk = jdk;
    run.originOf = () => ({ jdk: jdk.version, locale });
    run.report.notes.push(...notes);
    run.report.leftOut.push(...leftOut);
    const own = new OwnDiff(run, exploration, options, await run.openPort());
    const stubs = await own.avoidStubs();
    const checked = members.filter((member) => !stubs.includes(member));
    for (const member of checked) {
      run.begin(member.operation, checked.length);
      run.add(await own.compare(member));
    }
    const measured = await measureCoverage(exploration, options);
    const unchecked = await uncheckedIn(exploration, options.filter);
    run.report.leftOut.push(...unchecked.leftOut);
    run.report.notes.push(...unchecked.notes, ...messageAdvice(run.report, jdk), ...olderJdkNote(jdk.feature));
    run.report.problems.push(...measured.problems);
    run.report.coverage = measured.coverage;
    run.closingNotes = measured.notes;
  } finally {
    explorer.close();
  }
}
