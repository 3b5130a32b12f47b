import type { long } from '@java-numerics/java-lang';
import { longFromWords } from '@java-numerics/java-lang/internal';

interface Host {
  crypto?: { getRandomValues(words: Int32Array): Int32Array };
}

/** Returns words from the host's secure source, or `undefined` on a bare engine that has none. */
export function secureWords(count: number): Int32Array | undefined {
  return (globalThis as Host).crypto?.getRandomValues(new Int32Array(count));
}

export function unpredictableSeed(): long {
  const [high, low] = secureWords(2) ?? [Math.random() * 0x100000000, Math.random() * 0x100000000];
  return longFromWords(high, low);
}
