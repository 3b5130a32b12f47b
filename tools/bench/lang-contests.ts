import { System } from '@java-numerics/java-lang';
import { StringBuilder } from '@java-numerics/java-lang/string';
import { type Contest, each, timer } from './contest.js';

const CALLS = new Int32Array(2000);
const WORDS = Array.from({ length: 1000 }, (_, i) => `item ${i}`);

function copying(length: number): Contest {
  const scope = { System, source: Int32Array.from({ length: 2000 }, (_, i) => i), target: new Int32Array(2000) };
  return {
    work: `System.arraycopy, ${length.toLocaleString('en')} ints`,
    peer: 'set with subarray',
    target: 1.3,
    ours: each(CALLS, `(System.arraycopy(source, i & 7, target, 3, ${length}), target[3])`, scope),
    peers: [each(CALLS, `(target.set(source.subarray(i & 7, (i & 7) + ${length}), 3), target[3])`, scope)],
  };
}

// Each side reads a character of its result, which makes the engine join the pieces.
function withBuilder(): number {
  const builder = new StringBuilder();
  for (const word of WORDS) builder.append(word).append(',');
  return builder.toString().charCodeAt(100);
}

function withPlus(): number {
  let text = '';
  for (const word of WORDS) {
    text += word;
    text += ',';
  }
  return text.charCodeAt(100);
}

export function langContests(): Contest[] {
  const appends = 2 * WORDS.length;
  return [
    copying(1000),
    {
      work: 'StringBuilder.append',
      peer: '+=',
      target: 1.5,
      ours: timer(withBuilder, appends),
      peers: [timer(withPlus, appends)],
    },
  ];
}
