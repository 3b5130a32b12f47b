import { do_not_optimize, measure } from 'mitata';

/** Returns the nanoseconds that one item takes. */
export type Timer = () => Promise<number>;

export interface Contest {
  work: string;
  peer: string;
  /** The ratio of our time to the peer's that we mean to stay under. A row without one is only reported. */
  target?: number;
  /** Whether docs/performance.md shows it. */
  headline?: boolean;
  ours: Timer;
  /** The fastest of these is the peer. */
  peers: Timer[];
}

export interface Result extends Omit<Contest, 'ours' | 'peers'> {
  ourTime: number;
  peerTime: number;
}

const ROUNDS = 6;
let loops = 0;

export function timer(run: () => unknown, items: number): Timer {
  return async () =>
    (await measure(() => do_not_optimize(run()), { min_cpu_time: 40e6, min_samples: 3, gc: false })).p50 / items;
}

/**
 * Times an expression in `item`, `i` and the names in `scope`, for each item. Each gets a loop compiled for it alone,
 * as real code would have, since the engine stops inlining at a call that many functions share. The results are
 * summed, so that none can be left out.
 */
export function each(items: ArrayLike<unknown>, expression: string, scope: Record<string, unknown> = {}): Timer {
  const loop = `let sum = ${loops++}; for (let i = 0; i < items.length; i++) { const item = items[i]; sum += ${expression}; }`;
  const compile = new Function(...Object.keys(scope), `return (items) => { ${loop} return sum; };`);
  const run = compile(...Object.values(scope)) as (all: typeof items) => number;
  return timer(() => run(items), items.length);
}

/** Takes turns, so that a busy moment hurts neither side alone, and keeps each side's best median. */
export async function hold({ ours, peers, ...labels }: Contest): Promise<Result> {
  const result = { ...labels, ourTime: Infinity, peerTime: Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    result.ourTime = Math.min(result.ourTime, await ours());
    for (const peer of peers) result.peerTime = Math.min(result.peerTime, await peer());
  }
  return result;
}

/** Tells a contest from the others, on any engine. */
export function nameOf({ work, peer }: Pick<Contest, 'work' | 'peer'>): string {
  return `${work} / ${peer}`;
}

export function needsJvm({ peer }: Pick<Contest, 'peer'>): boolean {
  return peer.includes('JDK');
}
