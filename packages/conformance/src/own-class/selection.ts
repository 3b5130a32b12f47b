// Chooses which cases to store, where all of them would make a recording too large to commit.
import { type Case, formatCase } from '../format/vector-file.js';

export interface Candidate {
  vector: Case;
  /** Its bytes in a file. */
  size: number;
  /** Whether it takes a new path, meets a limit or has edge values. */
  isTelling: boolean;
  /** A number for each piece of the Java code that it runs. */
  probes: number[];
}

const MAX_BYTES_A_CLASS = 1_900_000;
/** The rest is for the cases that alone reach some branch. If those need more, the samples are cut further. */
const SHARES_OF_SAMPLES = [0.85, 0.7, 0.5, 0.25, 0];
/** The other half of a sample goes to ordinary cases, whose arbitrary digits show a wrong rounding best. */
const SHARE_OF_TELLING = 0.5;
const GOLDEN_RATIO = 0.618033988749895;

export function candidateOf(vector: Case, isTelling = false, probes: number[] = []): Candidate {
  return { vector, size: formatCase(vector).length + 1, isTelling, probes };
}

/** Whether a person chose a case or wrote a comment on it, or `diff` found it. No seed brings such a case back. */
export function isChosen({ reason, comments }: Case): boolean {
  return (reason ?? comments) !== undefined;
}

function sizeOf(candidates: Iterable<Candidate>): number {
  return [...candidates].reduce((sum, { size }) => sum + size, 0);
}

/** Returns the items in an order of which any beginning is spread evenly over all of them. */
function spread<Item>(items: Item[]): Item[] {
  const placed = items.map((item, index) => ({ item, place: (index * GOLDEN_RATIO) % 1 }));
  return placed.sort((a, b) => a.place - b.place).map(({ item }) => item);
}

/** Returns up to so many bytes of one member's cases. The shorter half comes first, so that many fit. */
function sample(candidates: Candidate[], bytes: number): Candidate[] {
  const median = candidates.map(({ size }) => size).sort((a, b) => a - b)[candidates.length >> 1];
  const short = candidates.filter(({ size }) => size <= median);
  const chosen = new Set<Candidate>();
  let used = 0;
  const fillUpTo = (limit: number, from: Candidate[]): void => {
    for (const candidate of spread(from)) {
      // A member keeps one case, however long.
      if (chosen.has(candidate) || (used + candidate.size > limit && chosen.size > 0)) continue;
      chosen.add(candidate);
      used += candidate.size;
    }
  };
  fillUpTo(
    bytes * SHARE_OF_TELLING,
    short.filter(({ isTelling }) => isTelling),
  );
  fillUpTo(
    bytes,
    short.filter(({ isTelling }) => !isTelling),
  );
  fillUpTo(bytes, candidates);
  return [...chosen];
}

/** Adds the shortest case for each piece of the code that no chosen one runs. */
function cover(chosen: Set<Candidate>, candidates: Candidate[]): void {
  const covered = new Set([...chosen].flatMap(({ probes }) => probes));
  for (const candidate of [...candidates].sort((a, b) => a.size - b.size)) {
    if (candidate.probes.every((probe) => covered.has(probe))) continue;
    chosen.add(candidate);
    for (const probe of candidate.probes) covered.add(probe);
  }
}

/**
 * Returns the cases to store, given those of each recorded member. They run all the code that the candidates do, and hold
 * every case that a person chose. The bytes of the `classes` are shared evenly among all their `members`, recorded or not,
 * so that a member gets the same share under any filter.
 */
export function selectCases(
  recorded: Candidate[][],
  { classes, members }: { classes: number; members: number },
): Set<Candidate> {
  const maxBytes = MAX_BYTES_A_CLASS * classes;
  const generated = recorded.map((candidates) => candidates.filter(({ vector }) => !isChosen(vector)));
  let chosen = new Set<Candidate>();
  for (const share of SHARES_OF_SAMPLES) {
    chosen = new Set(generated.flatMap((candidates) => sample(candidates, (maxBytes * share) / members)));
    cover(chosen, generated.flat());
    if (sizeOf(chosen) <= maxBytes) break;
  }
  return new Set([...chosen, ...recorded.flat().filter(({ vector }) => isChosen(vector))]);
}
