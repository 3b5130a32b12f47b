// Java leaves two things open that a port settles in its own way: the last bit of nine functions of `Math`, and the order
// of a hash table. A variant is Java's answer to a case when they are settled as in a port.
import { floatingBody, floatingValue, type Operation } from '@java-numerics/internal-jdk/calls';
import { cbrt, cos, exp, log, log10, pow, sin, tan, tanh } from '@java-numerics/java-math';
import { withSignature } from './cases.js';
import type { Explorer } from './explorer.js';
import type { MathAnswer } from './messages.js';

export interface Variant {
  /** Who answers the nine functions, if not the JVM's own `Math`. */
  math?: 'StrictMath' | 'JavaMath';
  /** Whether each `HashMap` and `HashSet` keeps the order of insertion, as JavaScript's do. */
  isInsertionOrder?: boolean;
}

const JAVA_MATH: Record<string, (...args: number[]) => number> = { sin, cos, tan, exp, log, log10, pow, cbrt, tanh };
const LIBRARIES = { StrictMath: 'STRICT_MATH', JavaMath: 'JAVA_MATH' } as const;

/** In a chaotic loop each round mends only one call, and about one in a thousand needs it. */
const MAX_ROUNDS = 200;

function correctionsTo(guesses: MathAnswer[]): MathAnswer[] {
  return guesses.flatMap((guess) => {
    const [name, ...args] = guess.call.split(' ');
    const result = floatingBody('double', JAVA_MATH[name](...args.map(floatingValue)));
    return result === guess.result ? [] : [{ call: guess.call, result }];
  });
}

/** Returns Java's results for a case in a variant, or `undefined` if it gives none there. */
export async function replayCase(
  explorer: Explorer,
  operation: Operation,
  args: string[],
  variant: Variant,
): Promise<string | undefined> {
  const { math, isInsertionOrder = false } = variant;
  const request = {
    calls: withSignature(operation, args),
    library: math ? LIBRARIES[math] : ('JVM' as const),
    isInsertionOrder,
  };
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { results, guesses } = await explorer.ask('replay', { ...request, isRetry: round > 0 });
    const corrections = correctionsTo(guesses);
    if (corrections.length === 0) return results;
    await explorer.ask('correct', { corrections });
    if (results === undefined) break;
  }
  return undefined;
}
