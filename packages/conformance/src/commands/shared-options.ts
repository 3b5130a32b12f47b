// The options that mean the same to `java-conformance` and to `java-translate`.
import { type Command, Option } from 'commander';
import { FORMATS } from '../report/formats.js';
import { repeated } from './option-values.js';

export function reportOption(): Option {
  return new Option('--report <format>', 'what to print').choices(Object.keys(FORMATS)).default('text');
}

/** Adds the options that say where the Java is. */
export function withCodeOptions(command: Command): Command {
  return command
    .option('--source <path>', 'a .java file or a folder of them, to compile; may be repeated', repeated)
    .option('--classpath <path>', 'compiled classes and jars')
    .option(
      '--maven <coordinates>',
      'a library as group:artifact:version, with what it depends on; may be repeated',
      repeated,
    )
    .option('--project <folder>', 'a Maven project or one of its modules, to compile')
    .option(
      '--class <name>',
      'the class, with its package; may be repeated (required, unless --source names its file)',
      repeated,
    )
    .option('--encoding <name>', 'the encoding of the Java sources, such as ISO-8859-1 (default: UTF-8)');
}
