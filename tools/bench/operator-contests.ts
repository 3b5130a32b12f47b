// Whole methods as `eslint --fix` leaves them, against the same by hand.
// A small loop would flatter, since V8 inlines all of it.
import { type Contest, each, timer, type Timer } from './contest.js';
import { numbers } from './data.js';
import * as byHand from './methods/by-hand.js';
import * as fixed from './methods/fixed.js';

type Methods = typeof byHand | typeof fixed;

const COUNT = 20_000;

interface Work extends Pick<Contest, 'work' | 'peer' | 'target'> {
  /** Both sides must give the same. */
  answer: (methods: Methods) => unknown;
  time: (methods: Methods) => Timer;
}

export function operatorContests(): Contest[] {
  const floats = Float32Array.from(numbers('floats', (random) => random.unit(), COUNT));
  const bytes = Int8Array.from(numbers('bytes', (random) => random.int32(), COUNT + 7));
  const works: Work[] = [
    {
      work: 'after --fix, a float polynomial',
      peer: 'the same by hand',
      target: 1.15,
      answer: ({ exponential }) => floats.map(exponential).join(),
      time: ({ exponential }) => each(floats, 'exponential(item)', { exponential }),
    },
    {
      work: 'after --fix, XXHash32 for each byte',
      peer: 'the same by hand',
      target: 1.15,
      answer: ({ xxHash }) => xxHash(bytes, 42),
      time: ({ xxHash }) => timer(() => xxHash(bytes, 42), bytes.length),
    },
    {
      work: 'after --fix, SplitMix64',
      peer: 'the same by hand',
      target: 1.3,
      answer: ({ splitMix }) => splitMix(42n, COUNT),
      time: ({ splitMix }) => timer(() => splitMix(42n, COUNT), COUNT),
    },
    {
      work: 'after --fix, MT19937 nextDouble',
      peer: 'by hand, with no longs',
      answer: ({ Twister }) => {
        const twister = new Twister(42);
        return Array.from(floats, () => twister.nextDouble()).join();
      },
      time: ({ Twister }) => each(floats, 'twister.nextDouble()', { twister: new Twister(42) }),
    },
  ];
  return works.map(({ answer, time, ...labels }) => {
    if (answer(fixed) !== answer(byHand)) throw new Error(`${labels.work}: the two sides compute different values`);
    return { ...labels, headline: true, ours: time(fixed), peers: [time(byHand)] };
  });
}
