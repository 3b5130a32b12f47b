// Sends every float through Float.toString and back, here and in the JVM, and compares a checksum for each block.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { floatToIntBits, intBitsToFloat, parseFloat, toString } from '@java-numerics/java-double/float';
import { program } from 'commander';
import { InputError } from '../../packages/conformance/src/input-error.js';
import { findJdks, jdkTool, REFERENCE_JDK } from '../../packages/conformance/src/jvm/find-jdk.js';
import { reportingInputErrors } from '../input-errors.js';

const FNV_PRIME = 0x01000193;

function checksumOf(block: number): number {
  let checksum = 0;
  for (let low = 0; low < 1 << 24; low++) {
    const text = toString(intBitsToFloat((block << 24) | low));
    for (let i = 0; i < text.length; i++) checksum = Math.imul(checksum ^ text.charCodeAt(i), FNV_PRIME);
    checksum = Math.imul(checksum ^ floatToIntBits(parseFloat(text)), FNV_PRIME);
  }
  return checksum;
}

program
  .name('pnpm run sweep')
  .argument('[first]', 'the first block of 2^24 bit patterns', Number, 0)
  .argument('[last]', 'the last block', Number, 255)
  .parse();

await reportingInputErrors(async () => {
  const [first, last] = program.processedArgs as number[];
  if ((first & 255) !== first || (last & 255) !== last || first > last)
    throw new InputError('blocks run from 0 to 255');
  const [jdk] = findJdks({ oldest: REFERENCE_JDK, newest: REFERENCE_JDK });
  const args = [
    '-XX:+UseSerialGC',
    fileURLToPath(new URL('Checksums.java', import.meta.url)),
    String(first),
    String(last),
  ];
  const java = spawn(jdkTool(jdk.home, 'java'), args, { stdio: ['ignore', 'pipe', 'inherit'] });
  let block = first;
  let passed = 0;
  for await (const expected of createInterface({ input: java.stdout })) {
    const agrees = checksumOf(block) === Number(expected);
    console.log(`block ${block++}: ${agrees ? 'agrees' : 'DIFFERS'}`);
    if (agrees) passed++;
  }
  const failed = last - first + 1 - passed;
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
});
