import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { findJdks, jdkTool } from '../../packages/conformance/src/jvm/find-jdk.js';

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

/** Prints the closing line. Whatever was not seen to pass has failed, so a JVM that dies early fails the run. */
export function conclude(passed: number, total: number): void {
  console.log(`${passed} passed, ${total - passed} failed`);
  process.exitCode = passed === total ? 0 : 1;
}
