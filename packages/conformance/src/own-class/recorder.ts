// Records the cases of a user's members, one member at a time.
import {
  drawCases,
  type Findings,
  type FoundCase,
  inWords,
  JvmRestarted,
  runCases,
} from '@java-numerics/internal-explorer';
import { MAX_LINE_LENGTH, type Operation, shortened } from '@java-numerics/internal-jdk/calls';
import type { Allowances } from '../check/verdict.js';
import { type Alternative, type Case, formatCase } from '../format/vector-file.js';
import { showCall } from '../report/java-source.js';
import { Alternatives } from './alternatives.js';
import { notesOn } from './findings.js';
import type { Exploration } from './open.js';
import { BYTES_A_CLASS, type Candidate, selectCases } from './selection.js';

const DEFAULT_CASES = 200;

export interface MemberRecording {
  cases: Candidate[];
  /** Whether some cases were not kept, for their size. */
  isThinned: boolean;
  findings: Findings;
  notes: string[];
}

export class Recorder {
  private readonly alternatives: Alternatives;
  private readonly count: number;
  private readonly bytesAMember: number;

  /** A user who gives the number of `cases` gets them all, whatever their size. */
  constructor(
    private readonly exploration: Exploration,
    options: Allowances & { cases?: number },
  ) {
    const { explorer } = exploration;
    this.alternatives = new Alternatives(explorer, options);
    this.count = options.cases ?? DEFAULT_CASES;
    // Every member counts, whatever the filter, so that a member's share is always the same.
    const members = explorer.members.filter(({ isOptional }) => !isOptional).length;
    const bytes = BYTES_A_CLASS * explorer.options.code.classNames.length;
    this.bytesAMember = options.cases === undefined ? bytes / members : Infinity;
  }

  /** `stored` are the member's cases to keep, and `reached` the probes that other members' cases run. */
  async record(operation: Operation, stored: Case[], reached: Set<number>): Promise<MemberRecording> {
    for (;;) {
      try {
        return await this.recordOnce(operation, stored, reached);
      } catch (error) {
        if (!(error instanceof JvmRestarted)) throw error;
      }
    }
  }

  private async recordOnce(operation: Operation, stored: Case[], reached: Set<number>): Promise<MemberRecording> {
    const { explorer, given } = this.exploration;
    let found: FoundCase[] = [];
    const findings = await drawCases(explorer, operation, this.count, given.get(operation) ?? [], {
      reset: () => (found = []),
      take(batch) {
        found.push(...batch);
        return 'more';
      },
    });
    if (findings.obstacle) return { cases: [], isThinned: false, findings, notes: [] };

    const notes = notesOn(operation, findings);
    const candidates = new Map<string, Candidate>();
    const add = (candidate: Candidate): void => {
      const key = candidate.vector.args.join('\t');
      const same = candidates.get(key);
      if (same) same.vector = { ...candidate.vector, reason: same.vector.reason ?? candidate.vector.reason };
      else candidates.set(key, candidate);
    };
    for (const own of found) {
      const candidate = await this.candidateOf(operation, own);
      // Alternatives can make a long case too long for a line.
      if (formatCase(candidate.vector).length <= MAX_LINE_LENGTH) add(candidate);
    }
    for (const candidate of await this.refreshed(operation, stored, notes)) add(candidate);
    await explorer.ask('credit', {});
    const cases = selectCases([...candidates.values()], this.bytesAMember, reached);
    return { cases, isThinned: cases.length < candidates.size, findings, notes };
  }

  private async candidateOf(operation: Operation, found: FoundCase): Promise<Candidate> {
    const vector = this.alternatives.caseOf(found);
    const alternatives: Alternative[] = [];
    for await (const alternative of this.alternatives.to(operation, vector)) alternatives.push(alternative);
    return { vector: { ...vector, alternatives }, isTelling: found.isTelling ?? false, probes: found.probes ?? [] };
  }

  /** Asks Java again. A case that it no longer answers stays as it was. */
  private async refreshed(operation: Operation, stored: Case[], notes: string[]): Promise<Candidate[]> {
    const answers = await runCases(
      this.exploration.explorer,
      operation,
      stored.map(({ args }) => args),
      'stored',
    );
    const candidates: Candidate[] = [];
    for (const [index, old] of stored.entries()) {
      const answer = answers[index];
      if ('refusal' in answer) {
        notes.push(`kept ${shortened(showCall(operation, old.args), 200)} as it was, since ${inWords(answer.refusal)}`);
        candidates.push({ vector: old, isTelling: true, probes: [] });
      } else {
        const candidate = await this.candidateOf(operation, { ...answer, reason: old.reason });
        candidates.push({ ...candidate, vector: { ...candidate.vector, comments: old.comments } });
      }
    }
    return candidates;
  }
}
