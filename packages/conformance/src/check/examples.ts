import { Random } from '../inputs/random.js';

const MAX_KINDS = 12;
const EXAMPLES_A_KIND = 6;

/** Keeps a few items of each kind, sampled evenly from a stream of any length. The first ones would all be edge cases. */
export class Examples<Item> {
  private readonly kinds = new Map<string, { seen: number; kept: Item[] }>();
  private readonly random = new Random('examples');

  offer(kind: string, item: Item): void {
    if (!this.kinds.has(kind) && this.kinds.size < MAX_KINDS) this.kinds.set(kind, { seen: 0, kept: [] });
    const sample = this.kinds.get(kind);
    if (!sample) return;
    const slot = sample.seen < EXAMPLES_A_KIND ? sample.seen : this.random.between(0, sample.seen);
    if (slot < EXAMPLES_A_KIND) sample.kept[slot] = item;
    sample.seen++;
  }

  /** Returns one of each kind, the commonest first, then a second of each, and so on. */
  inTurns(): Item[] {
    const samples = [...this.kinds.values()].sort((a, b) => b.seen - a.seen);
    return Array.from({ length: EXAMPLES_A_KIND }, (_, turn) =>
      samples.flatMap(({ kept }) => kept.slice(turn, turn + 1)),
    ).flat();
  }
}
