// How our commands start and end: signals, errors and the exit code.
import { constants } from 'node:os';
import { ToolError } from '@java-numerics/internal-jdk';
import { printable } from '@java-numerics/internal-jdk/calls';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import type { Command, CommanderError } from 'commander';
import { interrupted } from './progress.js';

/** Goes by its code, since the caller may have another copy of commander. */
function isCommanderError(error: unknown): error is CommanderError {
  return error instanceof Error && 'code' in error && String(error.code).startsWith('commander.');
}

/** Parses the arguments and runs the program, which must have `exitOverride`. Whatever it throws ends in exit code 2. */
export async function runProgram(program: (finish: (exitCode: number) => void) => Command): Promise<void> {
  // Leaving through process.exit runs the handlers that stop our children.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const) {
    process.on(signal, () => {
      if (signal === 'SIGINT' || signal === 'SIGTERM') interrupted();
      process.exit(128 + constants.signals[signal]);
    });
  }
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error; // a reader such as `head` may stop early
  });
  try {
    await program((exitCode) => (process.exitCode = exitCode)).parseAsync();
  } catch (error) {
    // Line ends and tabs are kept, so that javac's caret stands under the fault.
    if (error instanceof ToolError) console.error(error.output.trimEnd().replace(/[^\t\r\n]+/g, printable));
    if (error instanceof InputError) console.error(`error: ${printable(error.message)}`);
    else if (!isCommanderError(error)) console.error(error);
    process.exitCode = isCommanderError(error) && error.exitCode === 0 ? 0 : 2;
  }
}
