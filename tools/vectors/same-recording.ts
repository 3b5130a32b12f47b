import { areNeighbours } from '../../packages/conformance/for-tools.js';

/**
 * Whether two recordings are the same text, but for what differs between machines: the JDK's update number, and the
 * last bit of a result where Java allows 1 ulp.
 */
export function isSameRecording(committed: string, fresh: string): boolean {
  const [old, now] = [committed, fresh].map((text) => text.replace(/^(#jdk\t\d+).*/m, '$1').split('\n'));
  let allowsUlp = false;
  return (
    old.length === now.length &&
    old.every((line, index) => {
      if (line.startsWith('#')) allowsUlp = line.startsWith('#tolerance');
      if (line === now[index]) return true;
      const [before, after] = [line, now[index]].map((text) => /^(.*\t=>\t)([^\t]*)(.*)$/.exec(text));
      if (!before || !after || before[1] !== after[1] || before[3] !== after[3]) return false;
      return allowsUlp && areNeighbours(before[2], after[2]);
    })
  );
}
