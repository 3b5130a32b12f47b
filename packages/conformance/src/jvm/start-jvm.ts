import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { Adapter } from '../adapter/adapter.js';
import { InputError } from '../input-error.js';
import { packagePath } from '../package-root.js';
import { type Jdk, jdkTool } from './find-jdk.js';

const compiled = new Map<string, string>();

function compileAdapter({ home }: Jdk): string {
  const known = compiled.get(home);
  if (known !== undefined) return known;
  const classes = mkdtempSync(join(tmpdir(), 'java-conformance-'));
  process.on('exit', () => rmSync(classes, { recursive: true, force: true }));
  const folder = packagePath('jvm/javanumerics');
  const sources = readdirSync(folder).map((name) => join(folder, name));
  const javac = spawnSync(jdkTool(home, 'javac'), ['-d', classes, ...sources], { encoding: 'utf8' });
  if (javac.status !== 0) throw new InputError(`javac in ${home} failed: ${javac.error?.message ?? javac.stderr}`);
  compiled.set(home, classes);
  return classes;
}

/** Starts a JVM that answers for the public members of `classNames`. Its patterns are their exact signatures. */
export function startJvm(jdk: Jdk, classpath: string[], classNames: string[], timeout: number): Promise<Adapter> {
  return Adapter.start({
    label: 'the JVM',
    command: jdkTool(jdk.home, 'java'),
    args: [
      // Without this, hot code throws a shared exception that has no message.
      '-XX:-OmitStackTraceInFastThrow',
      '-XX:+UseSerialGC',
      '-Xmx512m',
      ...['-cp', [compileAdapter(jdk), ...classpath].join(delimiter)],
      'javanumerics.Adapter',
      ...classNames,
    ],
    captureLog: true,
    timeout,
    startTimeout: 60,
    maxRestarts: 2,
    restartsPerOperation: true,
  });
}
