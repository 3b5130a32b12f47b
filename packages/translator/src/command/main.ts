import { repeated, reportOption, runProgram, withCodeOptions } from '@java-numerics/conformance/internal';
import { Command } from 'commander';
import { ownVersion } from '../libraries.js';
import { type CommandOptions, run } from './run.js';

const CLOSING_HELP = `
Examples:
  java-translate Invoice.java --out src/ported --check
  java-translate --maven commons-codec:commons-codec:1.17.1 \\
    --class org.apache.commons.codec.digest.XXHash32 --out src/hash

Exit codes:
  0  every member was translated, and --check, if given, found no difference
  1  the files are written, but a member is a stub, or --check did not pass
  2  nothing is written: bad usage, a compile error, no sources, or an edited
     file in the way`;

function program(finish: (exitCode: number) => void): Command {
  const command = new Command('java-translate')
    .description("Translates Java classes to TypeScript that gives the JVM's answers.")
    .usage('[files...] --out <folder> [options]')
    .argument('[files...]', 'the .java files to translate, as with --source')
    .requiredOption('--out <folder>', 'where to write the modules (required)')
    .option('--member <text>', 'translate only this member and what it needs; may be repeated', repeated)
    .option('--replace <class=module>', 'import this class from a module of your own; may be repeated', repeated)
    .option('--check', 'compare the translation with the Java, on a JVM')
    .option('--force', 'also replace edited files, and a translation of other classes')
    .addOption(reportOption())
    .version(ownVersion())
    .helpOption('-h, --help', 'show this help')
    .addHelpText('after', CLOSING_HELP)
    .exitOverride();
  return withCodeOptions(command.optionsGroup('Where the Java is:'))
    .option('--jdk <folder>', 'a JDK 17 or later (default: JAVA_HOME, or else JDK 25, or else the newest found)')
    .action(async (files: string[], options: CommandOptions) => finish(await run(files, options)));
}

export function main(): Promise<void> {
  return runProgram(program);
}
