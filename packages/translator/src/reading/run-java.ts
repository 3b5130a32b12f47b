import { spawn } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { javaEnvironment, type Jdk, jdkTool, scratchFolder } from '@java-numerics/internal-jdk';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { MAX_SECONDS } from './limits.js';

export interface Outcome {
  hasSucceeded: boolean;
  /** All that it printed. */
  log: string;
}

/** Starts the JVM before it returns. It prints to a file, since a full pipe would stop it while this thread is busy. */
export function runJava(jdk: Jdk, args: string[]): Promise<Outcome> {
  const logFile = join(scratchFolder(), 'log');
  const log = openSync(logFile, 'w');
  const jvm = spawn(jdkTool(jdk.home, 'java'), args, { env: javaEnvironment(), stdio: ['ignore', log, log] });
  closeSync(log);

  const stop = (): void => void jvm.kill('SIGKILL');
  process.on('exit', stop);
  let timer: NodeJS.Timeout;
  return new Promise<Outcome>((resolve, reject) => {
    const late = `javac did not finish with these sources within the limit of ${MAX_SECONDS} s`;
    timer = setTimeout(() => reject(new InputError(late)), MAX_SECONDS * 1000);
    jvm.on('error', (error) => reject(new InputError(`cannot run java in ${jdk.home}: ${error.message}`)));
    jvm.on('exit', (status) => resolve({ hasSucceeded: status === 0, log: readFileSync(logFile, 'utf8') }));
  }).finally(() => {
    clearTimeout(timer);
    process.off('exit', stop);
    stop();
  });
}
