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
import type { Alternative, Case } from '../format/vector-file.js';
import { showCall } from '../report/java-source.js';
import { Alternatives } from './alternatives.js';
import { notesOn } from './findings.js';
import type { Exploration } from './open.js';
import { type Candidate, candidateOf } from './selection.js';

const DEFAULT_CASES = 200;

export interface MemberRecording {
  cases: Candidate[];
  findings: Findings;
  notes: string[];
}

export class Recorder {
  private readonly alternatives: Alternatives;
  private readonly count: number;

  constructor(
    private readonly exploration: Exploration,
    options: Allowances & { cases?: number },
  ) {
    this.alternatives = new Alternatives(exploration.explorer, options);
    this.count = options.cases ?? DEFAULT_CASES;
  }

  /** `stored` are the member's cases that are to be kept. */
  async record(operation: Operation, stored: Case[]): Promise<MemberRecording> {
    for (;;) {
      try {
        return await this.recordOnce(operation, stored);
      } catch (error) {
        if (!(error instanceof JvmRestarted)) throw error;
      }
    }
  }

  private async recordOnce(operation: Operation, stored: Case[]): Promise<MemberRecording> {
    const { explorer, given } = this.exploration;
    let found: FoundCase[] = [];
    const findings = await drawCases(explorer, operation, this.count, given.get(operation) ?? [], {
      reset: () => (found = []),
      take(batch) {
        found.push(...batch);
        return 'more';
      },
    });
    if (findings.obstacle) return { cases: [], findings, notes: [] };

    const notes = notesOn(operation, findings);
    const candidates = new Map<string, Candidate>();
    const add = (candidate: Candidate): void => {
      const key = candidate.vector.args.join('\t');
      const same = candidates.get(key);
      if (same) same.vector = { ...candidate.vector, reason: same.vector.reason ?? candidate.vector.reason };
      else candidates.set(key, candidate);
    };
    for (const own of found) {
      const candidate = await this.withAlternatives(operation, own);
      // Alternatives can make a long case too long for a line.
      if (candidate.size <= MAX_LINE_LENGTH) add(candidate);
    }
    for (const candidate of await this.refreshed(operation, stored, notes)) add(candidate);
    await explorer.ask('credit', {});
    return { cases: [...candidates.values()], findings, notes };
  }

  private async withAlternatives(operation: Operation, found: FoundCase): Promise<Candidate> {
    const vector = this.alternatives.caseOf(found);
    const alternatives: Alternative[] = [];
    for await (const alternative of this.alternatives.to(operation, vector)) alternatives.push(alternative);
    return candidateOf({ ...vector, alternatives }, found.isTelling, found.probes);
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
        candidates.push(candidateOf(old));
      } else {
        const candidate = await this.withAlternatives(operation, { ...answer, reason: old.reason });
        candidates.push({ ...candidate, vector: { ...candidate.vector, comments: old.comments } });
      }
    }
    return candidates;
  }
}
