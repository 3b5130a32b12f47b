// Chooses which cases of a member to store, where all of them would make a recording too large to commit.
import { type Case, formatCase } from '../format/vector-file.js';

export interface Candidate {
  vector: Case;
  /** Whether it takes a new path, meets a limit or has edge values. */
  isTelling: boolean;
  /** A number for each piece of the Java code that it runs. */
  probes: number[];
}

/** A class's members share this evenly. The rest of 2 MB is for the cases that alone reach some branch. */
export const BYTES_A_CLASS = 1_500_000;

/** The other half goes to ordinary cases, whose arbitrary digits show a wrong rounding best. */
const SHARE_OF_TELLING = 0.5;
/** One long case must not crowd out many short ones. */
const LARGEST_SHARE = 0.25;

/** Whether a person chose a case or wrote a comment on it, or `diff` found it. No seed brings such a case back. */
export function isChosen({ reason, comments }: Case): boolean {
  return (reason ?? comments) !== undefined;
}

function sizeOf({ vector }: Candidate): number {
  return formatCase(vector).length + 1;
}

function totalSizeOf(candidates: Iterable<Candidate>): number {
  return [...candidates].reduce((sum, candidate) => sum + sizeOf(candidate), 0);
}

/** Returns the items in an order of which any beginning is spread evenly over all of them. */
function spread<Item>(items: Item[]): Item[] {
  const GOLDEN_RATIO = 0.618033988749895;
  const placed = items.map((item, index) => ({ item, place: (index * GOLDEN_RATIO) % 1 }));
  return placed.sort((a, b) => a.place - b.place).map(({ item }) => item);
}

function sample(candidates: Candidate[], bytes: number): Set<Candidate> {
  const chosen = new Set<Candidate>();
  let used = 0;
  const fillUpTo = (limit: number, from: Candidate[]): void => {
    for (const candidate of spread(from)) {
      const size = sizeOf(candidate);
      if (chosen.has(candidate) || size > bytes * LARGEST_SHARE || used + size > limit) continue;
      chosen.add(candidate);
      used += size;
    }
  };
  fillUpTo(
    bytes * SHARE_OF_TELLING,
    candidates.filter(({ isTelling }) => isTelling),
  );
  fillUpTo(
    bytes,
    candidates.filter(({ isTelling }) => !isTelling),
  );
  fillUpTo(bytes, candidates);
  return chosen;
}

/**
 * Returns about so many bytes of the candidates, in their order. Beyond that it keeps each case that a person chose, and
 * the shortest case for any piece of the code that neither the rest nor `reached` would run.
 */
export function selectCases(candidates: Candidate[], bytes: number, reached: Set<number>): Candidate[] {
  const generated = candidates.filter(({ vector }) => !isChosen(vector));
  if (totalSizeOf(generated) <= bytes) return candidates;
  const chosen = sample(generated, bytes);
  for (const candidate of candidates) if (isChosen(candidate.vector)) chosen.add(candidate);

  const covered = new Set([...reached, ...[...chosen].flatMap(({ probes }) => probes)]);
  for (const candidate of [...generated].sort((a, b) => sizeOf(a) - sizeOf(b))) {
    if (chosen.size > 0 && candidate.probes.every((probe) => covered.has(probe))) continue;
    chosen.add(candidate);
    for (const probe of candidate.probes) covered.add(probe);
  }
  return candidates.filter((candidate) => chosen.has(candidate));
}
