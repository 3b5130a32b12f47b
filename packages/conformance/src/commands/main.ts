import { Command, Option } from 'commander';
import { checkRelease } from '../catalog/commons-libraries.js';
import { readText } from '../format/files.js';
import { packagePath } from '../package-root.js';
import { DEFAULT_CASES, DEFAULT_RESTARTS, DEFAULT_TIMEOUT } from './checking.js';
import type { DiffOptions } from './diff-run.js';
import { diff } from './diff.js';
import { caseCount, languageTag, repeated, seconds, share, wholeNumber } from './option-values.js';
import { runProgram } from './program.js';
import { record, type RecordOptions } from './record.js';
import { run, type RunOptions } from './run.js';
import { reportOption, withCodeOptions } from './shared-options.js';

const EXIT_CODES = `
Exit codes:
  0  all passed
  1  differences, a stale known failure, or a failed --fail-skipped or --min-coverage
  2  bad usage, an unreadable file, a compile error, a missing class, no handshake, or no cases`;

function withCommonOptions(command: Command): Command {
  return command
    .option('--timeout <seconds>', 'how long one call may take', seconds, DEFAULT_TIMEOUT)
    .option(
      '--ignore-exception <name>',
      'drop the cases in which Java throws this class or a subclass; may be repeated',
      repeated,
    )
    .option(
      '--any-order <member>',
      'let the signatures that contain this give their results in any order; may be repeated',
      repeated,
    );
}

function withCheckOptions(command: Command): Command {
  return withCommonOptions(command)
    .addOption(new Option('--module <file>', "check a JavaScript module's exports").conflicts('adapter'))
    .option('--adapter <command>', 'check a program that speaks the line protocol')
    .option('--filter <text>', 'only signatures that contain this (for run, also a case id); may be repeated', repeated)
    .option('--release <version>', 'expect the answers of this Commons Lang 3 release', checkRelease)
    .option('--ignore-messages', 'compare exceptions by class only')
    .option('--fail-skipped', 'fail if any case, member or accessor is skipped')
    .option('--max-restarts <count>', 'how often to restart a port that crashed or hung', wholeNumber, DEFAULT_RESTARTS)
    .addOption(reportOption());
}

function withJavaOptions(command: Command): Command {
  return withCodeOptions(command.optionsGroup('Where the Java is (give at least one of the first four):'))
    .option('--jdk <folder>', 'the JDK to use (default: JAVA_HOME, or else the first that is found)')
    .option('--locale <tag>', "the JVM's default locale (default: en-US)", languageTag)
    .optionsGroup('Inputs and coverage:')
    .option('--inputs <file>', 'more inputs: a method name and its arguments on each line, tab-separated')
    .option(
      '--arg <limit>',
      'bound an argument or list its values, as in round.scale=0..9 or code=EUR,USD; may be repeated',
      repeated,
    )
    .option('--coverage <folder>', 'write the Java source there as HTML, marked with what was reached')
    .option('--min-coverage <share>', 'fail if fewer of the branches were reached, as in 90%', share);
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

  const recording = withCommonOptions(root.command('record'))
    .description('record vectors from the public methods and constructors of a Java class')
    .usage('--out <folder> (--source | --classpath | --maven | --project) <where> --class <name> [options]')
    .requiredOption('--out <folder>', 'where to write the vectors (required)')
    .option('--filter <text>', 'only signatures that contain this; may be repeated', repeated)
    .option('--fail-skipped', 'fail if any member or input is skipped');
  withJavaOptions(recording)
    .option(
      '--cases <count>',
      'generated inputs for each method (default: up to 200, within 2 MB for a class)',
      caseCount,
    )
    .option('--seed <number>', 'the same seed gives the same inputs', wholeNumber, 1)
    .action(async (options: RecordOptions) => finish(await record(options)));

  const comparing = withCheckOptions(root.command('diff'))
    .summary('run fresh inputs through a live JVM and a port, and shrink the differences')
    .description(
      'Runs fresh inputs through a live JVM and a port, and shrinks the differences. ' +
        'Given no Java of your own, it checks the classes that java-numerics mirrors.',
    )
    .option('--out <folder>', 'add the shrunk differences to the vectors there');
  withJavaOptions(comparing)
    .option('--cases <count>', 'inputs for each method', caseCount, DEFAULT_CASES)
    .option('--seed <number>', 'the same seed gives the same inputs (default: a new one)', wholeNumber)
    .action(async (options: DiffOptions) => finish(await diff(options)));
  return root;
}

export function main(): Promise<void> {
  return runProgram(program);
}
