import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { scratchFolder } from './cache.js';
import { javaEnvironment } from './environment.js';
import { type Jdk, jdkTool } from './find-jdk.js';
import { InputError } from './input-error.js';
import { ToolError } from './tool-error.js';

/** Hidden files, such as macOS's `._Invoice.java` and an editor's locks, are no sources. */
export function javaFilesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.java') && !basename(path).startsWith('.'))
    .sort()
    .map((path) => join(folder, path));
}

/** Runs javac. Throws a `ToolError` with all that it printed. */
export function javac(jdk: Jdk, options: string[], files: string[]): void {
  // A command line has room for only so many files.
  const list = join(scratchFolder(), 'files');
  writeFileSync(list, files.map((file) => `"${file.replace(/["\\]/g, '\\$&')}"\n`).join(''));
  const quickStart = ['-J-XX:TieredStopAtLevel=1', '-J-XX:+UseSerialGC'];
  const utf8Streams = ['file', 'stdout', 'stderr'].map((stream) => `-J-D${stream}.encoding=UTF-8`);
  const args = [...quickStart, ...utf8Streams, '-encoding', 'UTF-8', ...options, `@${list}`];
  const { status, error, stdout, stderr } = spawnSync(jdkTool(jdk.home, 'javac'), args, {
    encoding: 'utf8',
    env: javaEnvironment(),
    maxBuffer: Infinity,
  });
  if (error) throw new InputError(`cannot run javac in ${jdk.home}: ${error.message}`);
  if (status !== 0) throw new ToolError(`javac ${jdk.version} could not compile the sources`, stdout + stderr);
}
