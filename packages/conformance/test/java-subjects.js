import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { jdkTool } from '@java-numerics/internal-jdk';
import { beforeAll } from 'vitest';
import { jdkFrom } from '../../internal-jdk/test/jdk.js';
import { COMMAND, scratchFolder } from './scratch-folder.js';

export const jdk = jdkFrom(17);

export function subject(name) {
  return fileURLToPath(new URL(`subjects/${name}`, import.meta.url));
}

/** A scratch folder with the subjects compiled into `classes`, and the command run there on `jdk`. */
export function compiledSubjects(from = subject('')) {
  const folder = scratchFolder();
  const sources = readdirSync(from).filter((name) => name.endsWith('.java'));
  const options = ['-g', '-J-XX:TieredStopAtLevel=1', '-d', join(folder.path, 'classes')];
  beforeAll(
    () =>
      void (jdk && execFileSync(jdkTool(jdk.home, 'javac'), [...options, ...sources.map((name) => join(from, name))])),
  );

  const cliWith = (env, ...args) =>
    spawnSync(process.execPath, [COMMAND, ...args], {
      cwd: folder.path,
      encoding: 'utf8',
      env: { ...process.env, JAVA_HOME: jdk.home, ...env },
      maxBuffer: Infinity,
    });
  return { ...folder, cliWith, cli: (...args) => cliWith({}, ...args) };
}

/** Returns the options that name a compiled subject. */
export function classNamed(name) {
  return ['--classpath', 'classes', '--class', name];
}
