import { constants } from 'node:os';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { readText } from '../format/files.js';
import { printable } from '../format/text.js';
import { InputError } from '../input-error.js';
import { checkRelease } from '../jvm/libraries.js';
import { packagePath } from '../package-root.js';
import { FORMATS } from '../report/formats.js';
import { DEFAULT_TIMEOUT } from './checking.js';
import { diff, type DiffOptions } from './diff.js';
import { interrupted } from './progress.js';
import { record, type RecordOptions } from './record.js';
import { run, type RunOptions } from './run.js';

const EXIT_CODES = `
Exit codes:
  0  all passed
  1  differences, or a stale known failure
  2  bad usage, an unreadable file, no handshake, or no cases`;

function wholeNumber(text: string): number {
  if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError('Expected a whole number.');
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError('Expected a number of seconds, above 0 and up to 86400.');
}

function withTimeout(command: Command): Command {
  return command.option('--timeout <seconds>', 'how long one call may take', seconds, DEFAULT_TIMEOUT);
}

function withCheckOptions(command: Command): Command {
  return withTimeout(command)
    .addOption(new Option('--module <file>', "check a JavaScript module's exports").conflicts('adapter'))
    .option('--adapter <command>', 'check a program that speaks the line protocol')
    .option(
      '--filter <text>',
      'only signatures that contain this (for run, also a case id); may be repeated',
      (text, all: string[] = []) => [...all, text],
    )
    .option('--release <version>', 'expect the answers of this Commons Lang 3 release', checkRelease)
    .option('--ignore-messages', 'compare exceptions by class only')
    .option('--fail-skipped', 'fail if any case is skipped as unsupported')
    .option('--max-restarts <count>', 'how often to restart a port that crashed or hung', wholeNumber, 10)
    .addOption(new Option('--report <format>', 'what to print').choices(Object.keys(FORMATS)).default('text'));
}

function program(finish: (exitCode: number) => void): Command {
  const { version } = JSON.parse(readText(packagePath('package.json'))) as { version: string };
  const root = new Command('java-conformance')
    .description('Checks that a port gives the same answers as the JVM.')
    .version(version)
    .addHelpText('afterAll', EXIT_CODES)
    .exitOverride();

  withCheckOptions(root.command('run'))
    .description('check vectors against the java-numerics packages, a module or an adapter')
    .argument('[paths...]', 'vector files or folders (default: the bundled vectors)')
    .option('--known-failures <file>', 'excuse the cases that this file lists; a stale entry fails')
    .option('--write-known-failures', 'bring that file up to date with this run')
    .action(async (paths: string[], options: RunOptions) => finish(await run(paths, options)));

  withTimeout(root.command('record'))
    .description('record vectors from the public static methods of a Java class')
    .requiredOption('--classpath <path>', 'where the compiled class is')
    .requiredOption('--class <name>', 'its name, with the package')
    .requiredOption('--out <folder>', 'where to write the vectors')
    .option('--cases <count>', 'generated inputs for each method', wholeNumber, 200)
    .option('--seed <number>', 'the same seed gives the same inputs', wholeNumber, 1)
    .option('--inputs <file>', 'more inputs: a method name and its arguments on each line, tab-separated')
    .option('--jdk <folder>', 'the JDK to use')
    .action(async (options: RecordOptions) => finish(await record(options)));

  withCheckOptions(root.command('diff'))
    .description('run fresh inputs through a live JVM and a port, and shrink the differences')
    .option('--classpath <path>', 'where your compiled class is')
    .option('--class <name>', 'its name, with the package (default: the classes that java-numerics mirrors)')
    .option('--cases <count>', 'inputs for each method', wholeNumber, 1000)
    .option('--seed <number>', 'the same seed gives the same inputs (default: a new one)', wholeNumber)
    .option('--out <folder>', 'save the shrunk differences there as vectors')
    .option('--jdk <folder>', 'the JDK to use')
    .action(async (options: DiffOptions) => finish(await diff(options)));
  return root;
}

export async function main(): Promise<void> {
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
    if (error instanceof InputError) console.error(`error: ${printable(error.message)}`);
    else if (!(error instanceof CommanderError)) console.error(error);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  }
}
