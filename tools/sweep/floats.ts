// Sends every float through Float.toString and back, here and in the JVM, and compares a checksum for each block.
// Blocks stand alone, so a run that was stopped goes on from the first block that it did not print.
import { REFERENCE_JDK } from '@java-numerics/internal-jdk';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { floatToIntBits, intBitsToFloat, parseFloat, toString } from '@java-numerics/java-double/float';
import { floatToString as jdk17ToString } from '@java-numerics/java-double/jdk17';
import { program } from 'commander';
import { reportingInputErrors } from '../input-errors.js';
import { conclude, startJava } from './harness.js';

const FNV_PRIME = 0x01000193;

function checksumOf(block: number, print: (value: number) => string, readsBack: boolean): number {
  let checksum = 0;
  for (let low = 0; low < 1 << 24; low++) {
    const bits = (block << 24) | low;
    const text = print(intBitsToFloat(bits));
    for (let i = 0; i < text.length; i++) checksum = Math.imul(checksum ^ text.charCodeAt(i), FNV_PRIME);
    checksum = Math.imul(checksum ^ (readsBack ? floatToIntBits(parseFloat(text)) : bits), FNV_PRIME);
  }
  return checksum;
}

program
  .name('pnpm run sweep')
  .argument('[first]', 'the first block of 2^24 bit patterns', Number, 0)
  .argument('[last]', 'the last block', Number, 255)
  .option('--jdk17', "compare java-double/jdk17's floatToString with JDK 17, and read nothing back", false)
  .option('--one-core', 'take turns with the JVM, instead of running beside it', false)
  .parse();

await reportingInputErrors(async () => {
  const [first, last] = program.processedArgs as number[];
  const { jdk17, oneCore } = program.opts<{ jdk17: boolean; oneCore: boolean }>();
  if ((first & 255) !== first || (last & 255) !== last || first > last)
    throw new InputError('blocks run from 0 to 255');
  const java = startJava(jdk17 ? 17 : REFERENCE_JDK, 'Checksums.java', [String(!jdk17)]);
  const askFor = (block: number): unknown => (block > last ? java.input.end() : java.input.write(`${block}\n`));
  let block = first;
  let passed = 0;
  askFor(first);
  for await (const expected of java.lines) {
    if (!oneCore) askFor(block + 1);
    const agrees = checksumOf(block, jdk17 ? jdk17ToString : toString, !jdk17) === Number(expected);
    console.log(`block ${block++}: ${agrees ? 'agrees with' : 'DIFFERS from'} the JVM's checksum, ${expected}`);
    if (agrees) passed++;
    if (oneCore) askFor(block);
  }
  conclude(passed, last - first + 1);
});
