import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { findJdks, jdkTool } from '@java-numerics/internal-jdk';

export type Question = 'available' | 'style' | 'numerals' | 'sample' | 'symbols' | 'currency' | 'region';

/** Returns the fields of the answer for each key. A locale's is its tag, or `language,region,variant`. */
export type Ask = (question: Question, keys: string[], codes?: string[]) => Map<string, string[]>;

/** A key is a language tag, but for the old variants of two letters, which a tag spells as private use. */
function tagOf(key: string): string {
  // Only in upper case is the language `und` kept as such.
  return key.replace(/^und\b/, 'UND').replace(/(-[A-Z]{2})(-[A-Z]{2})(-u-.*)?$/, '$1$3-x-lvariant$2');
}

/** Returns a way to put questions to Probe.java on the JDK of that release. */
export function probe(release: number): Ask {
  const [{ home }] = findJdks({ oldest: release, newest: release });
  const source = fileURLToPath(new URL('Probe.java', import.meta.url));
  return (question, keys, codes = []) => {
    // Java throws an exception for each file of data that a locale lacks, and their traces would take most of the time.
    const lines = execFileSync(
      jdkTool(home, 'java'),
      ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-XX:-StackTraceInThrowable', source, question, ...codes],
      {
        input: keys.map((key) => `${tagOf(key)}\n`).join(''),
        encoding: 'utf8',
        maxBuffer: 1 << 29,
      },
    ).split('\n');
    return new Map(keys.map((key, index) => [key, lines[index] === '' ? [] : lines[index].split('\t')]));
  };
}
