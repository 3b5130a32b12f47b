import { min } from '@java-numerics/commons-number-utils';
import { JavaMath, StrictMath } from '@java-numerics/java-math';
import { type Contest, each, type Timer, timer } from './contest.js';
import { numbers, type Texts } from './data.js';

/** The range of each function's arguments. */
const RANGES = {
  sin: [-10, 10],
  cos: [-10, 10],
  tan: [-10, 10],
  exp: [-20, 20],
  log: [0, 1000],
  log10: [0, 1000],
  pow: [0, 10],
  cbrt: [-1000, 1000],
  tanh: [-5, 5],
  asin: [-1, 1],
  acos: [-1, 1],
  atan: [-5, 5],
  atan2: [-10, 10],
  sinh: [-5, 5],
  cosh: [-5, 5],
  expm1: [-2, 2],
  log1p: [-0.5, 10],
  hypot: [-10, 10],
} as const;
type Name = keyof typeof RANGES;
const NINE: Name[] = ['sin', 'cos', 'tan', 'exp', 'log', 'log10', 'pow', 'cbrt', 'tanh'];

const CLASSES = { StrictMath, JavaMath };

/** Without data, the arguments are spread evenly over the function's range. */
function contest(label: keyof typeof CLASSES, name: Name, target: number, data?: Texts): Contest {
  const [low, high] = RANGES[name];
  const [spread, ys] = ['x', 'y'].map((seed) => numbers(seed, (random) => low + random.unit() * (high - low)));
  const xs = data ? Float64Array.from(data.texts, (text) => (low === 0 ? Math.abs(+text) : +text)) : spread;
  const timerOf = (f: Math[Name]): Timer => each(xs, f.length === 2 ? 'f(item, ys[i])' : 'f(item)', { f, ys });
  return {
    work: data ? `${label}.${name}, ${data.name}` : `${label}.${name}`,
    peer: `Math.${name}`,
    target,
    // Of all the functions, fdlibm's pow is the furthest behind the built-in.
    headline: data !== undefined || (label === 'StrictMath' && name === 'pow'),
    ours: timerOf(CLASSES[label][name]),
    peers: [timerOf(Math[name])],
  };
}

function plainMin(values: Float64Array): number {
  let least = values[0];
  for (let i = 1; i < values.length; i++) if (values[i] < least) least = values[i];
  return least;
}

export function mathContests(data: Texts): Contest[] {
  const large = numbers('large', (random) => random.unit(), 1_000_000);
  return [
    {
      work: 'NumberUtils.min, Float64Array',
      peer: 'a plain loop',
      target: 1.1,
      ours: timer(() => min(large), large.length),
      peers: [timer(() => plainMin(large), large.length)],
    },
    contest('JavaMath', 'sin', 3, data),
    contest('StrictMath', 'sin', 1.5, data),
    contest('StrictMath', 'log', 1.5, data),
    ...(Object.keys(RANGES) as Name[]).map((name) => contest('StrictMath', name, 1.5)),
    ...NINE.map((name) => contest('JavaMath', name, 4)),
  ];
}
