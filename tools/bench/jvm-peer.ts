import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { findJdks, jarOf, jdkTool, REFERENCE_JDK } from '@java-numerics/internal-jdk';
import { LANG3 } from '../../packages/conformance/for-tools.js';
import type { Timer } from './contest.js';

const DIGITS = '([0-9]+)';
const HEX = '([0-9a-fA-F]+)';
const EXPONENT = `([eE][+-]?${DIGITS})?`;
const DECIMAL = `(${DIGITS}(\\.)?(${DIGITS}?)${EXPONENT})|(\\.${DIGITS}${EXPONENT})`;
const BINARY = `(((0[xX]${HEX}(\\.)?)|(0[xX]${HEX}?(\\.)${HEX}))[pP][+-]?${DIGITS})`;

/** The grammar of `Double.valueOf`, grouped as the pattern in its Javadoc is. */
export const JAVADOC_PATTERN = `^[\\x00-\\x20]*[+-]?(NaN|Infinity|((${DECIMAL}|${BINARY})[fFdD]?))[\\x00-\\x20]*$`;

/** A heap that grows while it is timed pays for page faults, which can make the JVM look ten times slower. */
const STEADY_HEAP = ['-Xms512m', '-Xmx512m', '-XX:+AlwaysPreTouch'];
const LAUNCHES = 2;

/** Times a task of Peer.java in a JVM of its own, which warms up first. Later calls repeat the last time. */
export function onJvm(task: string, texts: string[]): Timer {
  let nanoseconds = NaN;
  let launches = 0;
  return () => {
    if (launches++ < LAUNCHES) {
      const [jdk] = findJdks({ oldest: REFERENCE_JDK, newest: REFERENCE_JDK });
      const source = fileURLToPath(new URL('Peer.java', import.meta.url));
      const args = [...STEADY_HEAP, '-cp', jarOf(LANG3), source, task, JAVADOC_PATTERN];
      nanoseconds = Number(
        execFileSync(jdkTool(jdk.home, 'java'), args, { input: texts.join('\n'), encoding: 'utf8' }),
      );
    }
    return Promise.resolve(nanoseconds);
  };
}
