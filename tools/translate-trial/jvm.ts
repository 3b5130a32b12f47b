import { fileURLToPath } from 'node:url';
import { type Jdk, jdkTool } from '@java-numerics/internal-jdk';
import { output } from '../programs.js';
import type { Folder } from './folder.js';
import type { Argument, Specimen } from './specimen.js';

const RUNNER = fileURLToPath(new URL('Runner.java', import.meta.url));
/** The first flag also keeps away the optimising compiler, which drops the message of a frequent exception. */
const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

function runnerText(value: Argument): string {
  if (typeof value === 'string')
    return value
      .split('')
      .map((unit) => unit.charCodeAt(0))
      .join(',');
  return Object.is(value, -0) ? '-0' : String(value);
}

/** Compiles and runs the Java, and returns for each specimen the trace of each call. */
export async function javaTraces(
  folder: Folder,
  sources: string[],
  specimens: Specimen[],
  jdk: Jdk,
): Promise<string[][]> {
  const run = (tool: string, args: string[]): Promise<string> => output(jdkTool(jdk.home, tool), args, folder.root);
  const flags = [...QUICK_START.map((flag) => `-J${flag}`), '-nowarn', '-proc:none', '-encoding', 'UTF-8'];
  await run('javac', [...flags, '-d', 'classes', RUNNER, ...sources]);
  const lines = specimens.flatMap(({ entryClass, calls }) =>
    calls.map((args) => [entryClass, ...args.map(runnerText)].join(' ')),
  );
  folder.write('calls.txt', lines.join('\n'));
  const printed = await run('java', [...QUICK_START, '-cp', 'classes', 'Runner', 'calls.txt']);
  const traces = printed
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => JSON.parse(line) as string);
  return specimens.map(({ calls }) => traces.splice(0, calls.length));
}
