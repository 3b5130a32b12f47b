import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { InputError } from '../input-error.js';
import { packagePath } from '../package-root.js';
import { cachePath, scratchFolder } from './cache.js';
import { javaEnvironment } from './environment.js';
import { type Jdk, jdkTool } from './find-jdk.js';
import { ToolError } from './tool-error.js';

export function javaFilesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.java'))
    .sort()
    .map((path) => join(folder, path));
}

/** Runs javac. Throws a `ToolError` with all that it printed. */
export function javac(jdk: Jdk, options: string[], files: string[]): void {
  // A command line has room for only so many files.
  const list = join(scratchFolder(), 'files');
  writeFileSync(list, files.map((file) => `"${file.replace(/["\\]/g, '\\$&')}"\n`).join(''));
  const quickStart = ['-J-XX:TieredStopAtLevel=1', '-J-XX:+UseSerialGC', '-J-Dfile.encoding=UTF-8'];
  const args = [...quickStart, '-encoding', 'UTF-8', ...options, `@${list}`];
  const { status, error, stdout, stderr } = spawnSync(jdkTool(jdk.home, 'javac'), args, {
    encoding: 'utf8',
    env: javaEnvironment(),
    maxBuffer: Infinity,
  });
  if (error) throw new InputError(`cannot run javac in ${jdk.home}: ${error.message}`);
  if (status !== 0) throw new ToolError(`javac ${jdk.version} could not compile the sources`, stdout + stderr);
}

/**
 * Compiles classes of our own JVM side, and all that they use, and returns their folder. They are kept in the cache,
 * since compiling takes longer than most runs.
 */
export function compileOwn(jdk: Jdk, classNames: string[], libraries: string[] = []): string {
  const root = packagePath('jvm');
  const sources = javaFilesIn(root).map((file) => readFileSync(file, 'utf8'));
  const classes = cachePath('classes', [jdk.home, jdk.version, ...classNames, ...libraries, ...sources]);
  const pathOf = (name: string): string => join(...name.split('.'));
  if (classNames.every((name) => existsSync(join(classes, `${pathOf(name)}.class`)))) return classes;

  const draft = mkdtempSync(`${classes}.`);
  try {
    const options = ['-nowarn', '-proc:none', '-d', draft, '-sourcepath', root];
    const files = classNames.map((name) => join(root, `${pathOf(name)}.java`));
    javac(jdk, [...options, '-cp', [draft, ...libraries].join(delimiter)], files);
    if (!existsSync(join(classes, `${pathOf(classNames[0])}.class`))) rmSync(classes, { recursive: true, force: true });
    renameSync(draft, classes);
  } catch (error) {
    if (!existsSync(classes)) throw error; // otherwise another run got there first
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return classes;
}
