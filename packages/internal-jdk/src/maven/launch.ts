// Finding Maven, and running it.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { foldersAbove } from '../folders.js';
import { InputError } from '../input-error.js';
import { ToolError } from '../tool-error.js';

export interface Maven {
  /** What it is run for, as an error names it. */
  wanted: string;
  /** The user's project, whose wrapper is preferred to the Maven on `PATH`. */
  project?: string;
  env?: NodeJS.ProcessEnv;
}

const EXECUTABLE = 0o100;

/** Returns Maven's path. It is sought here because on Windows a shell starts it, and would hide that it is missing. */
export function findMaven(wanted: string, path = process.env.PATH ?? '', platform = process.platform): string {
  const [separator, names] = platform === 'win32' ? [';', ['mvn.cmd', 'mvn.bat', 'mvn.exe']] : [':', ['mvn']];
  const folders = path.split(separator).filter(Boolean);
  const found = folders.flatMap((folder) => names.map((name) => resolve(folder, name))).find(existsSync);
  if (found !== undefined) return found;
  throw new InputError(`this needs ${wanted}. Install Maven, which fetches it, and put mvn on PATH.`);
}

/** Returns the path of the Maven wrapper in a project's folder, or of the nearest one above it. */
export function findWrapper(project: string, platform = process.platform): string | undefined {
  const name = platform === 'win32' ? 'mvnw.cmd' : 'mvnw';
  const folder = realpathSync(project);
  return [folder, ...foldersAbove(folder)].map((it) => join(it, name)).find(existsSync);
}

function commandLine(program: string, args: string[]): string[] {
  if (process.platform === 'win32') return [[program, ...args].map((word) => `"${word}"`).join(' ')];
  // A wrapper that came out of a zip file, or was committed on Windows, is not marked as a program.
  const isExecutable = (statSync(program).mode & EXECUTABLE) !== 0;
  return isExecutable ? [program, ...args] : ['/bin/sh', program, ...args];
}

/** Runs Maven on the POM in `folder`. Throws a `ToolError` with all that it printed. */
export function runMaven({ wanted, project, env }: Maven, folder: string, args: string[]): void {
  const wrapper = project === undefined ? undefined : findWrapper(project);
  const program = wrapper ?? findMaven(wanted);
  const [command, ...words] = commandLine(program, ['-q', '-B', '-f', join(folder, 'pom.xml'), ...args]);
  const { status, error, stdout, stderr } = spawnSync(command, words, {
    // Older wrappers seek their own files from the current folder.
    cwd: wrapper === undefined ? folder : dirname(wrapper),
    encoding: 'utf8',
    shell: process.platform === 'win32',
    env: { ...process.env, ...env },
    maxBuffer: Infinity,
  });
  if (error) throw new InputError(`cannot run ${program} for ${wanted}: ${error.message}`);
  if (status === 0) return;
  const name = wrapper === undefined ? 'Maven' : `Maven, run by ${wrapper},`;
  throw new ToolError(`${name} could not supply ${wanted}`, stripVTControlCharacters(stdout + stderr));
}
