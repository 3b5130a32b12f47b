// What the sweeps share: their command line, their Java side and their closing line.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { findJdks, jdkTool } from '@java-numerics/internal-jdk';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { program } from 'commander';

/** How many differences a sweep prints. */
export const MOST_SHOWN = 20;

export interface JavaProgram {
  input: Writable;
  lines: AsyncIterable<string>;
}

/** Starts a Java source file of this folder on exactly that release of the JDK. */
export function startJava(release: number, file: string, args: string[]): JavaProgram {
  const [jdk] = findJdks({ oldest: release, newest: release });
  const source = fileURLToPath(new URL(file, import.meta.url));
  const java = spawn(jdkTool(jdk.home, 'java'), ['-XX:+UseSerialGC', source, ...args], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  return { input: java.stdin, lines: createInterface({ input: java.stdout }) };
}

/** Reads the command line of a sweep over generated inputs. */
export function countAndSeed(script: string, counted: string, usualCount: number): [count: number, seed: number] {
  program
    .name(`pnpm run ${script}`)
    .argument('[count]', `how many ${counted}`, Number, usualCount)
    .argument('[seed]', 'a whole number that picks the inputs', Number, 1)
    .parse();
  const [count, seed] = program.processedArgs as number[];
  if ((count | 0) !== count || count < 1) throw new InputError('the count must be a whole number from 1 to 2^31 - 1');
  if (!Number.isSafeInteger(seed)) throw new InputError('the seed must be a whole number');
  return [count, seed];
}

/** Prints the closing line. Whatever was not seen to pass has failed, so a JVM that dies early fails the run. */
export function conclude(passed: number, total: number): void {
  console.log(`${passed} passed, ${total - passed} failed`);
  process.exitCode = passed === total ? 0 : 1;
}
