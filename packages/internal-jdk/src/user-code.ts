// From the options that say where a user's Java is, to a class path.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { scratchFolder } from './cache.js';
import type { Jdk } from './find-jdk.js';
import { InputError } from './input-error.js';
import { checkJar } from './jar.js';
import { javac, javaFilesIn } from './javac.js';
import { buildProject, resolveArtifacts } from './maven.js';

export interface CodeOptions {
  class?: string[];
  classpath?: string;
  source?: string[];
  maven?: string[];
  project?: string;
  encoding?: string;
}

export interface UserCode {
  classNames: string[];
  /** Absolute, since the JVM runs in a scratch folder. */
  classpath: string[];
  /** Folders in which the source files may be found. */
  sources: string[];
}

export function namesUserCode(options: CodeOptions): boolean {
  return (options.class ?? options.classpath ?? options.source ?? options.maven ?? options.project) !== undefined;
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** Reads a class path as Java does: `lib/*` is the jars in `lib`, and an entry that does not exist is passed over. */
function entriesOf(classpath: string): string[] {
  return classpath
    .split(delimiter)
    .map((entry) => resolve(entry))
    .flatMap((entry) => {
      if (basename(entry) !== '*' || !isFolder(dirname(entry))) return [entry];
      const jars = readdirSync(dirname(entry)).filter((name) => /\.jar$/i.test(name));
      return jars.sort().map((name) => join(dirname(entry), name));
    })
    .filter((entry) => existsSync(entry))
    .map((entry) => (isFolder(entry) || !/\.(jar|zip)$/i.test(entry) ? entry : checkJar(entry)));
}

function filesOf(source: string): string[] {
  if (!existsSync(source)) throw new InputError(`cannot read ${source}: no such file or folder`);
  if (!isFolder(source) && !source.endsWith('.java')) throw new InputError(`${source} is no .java file or folder`);
  const files = isFolder(source) ? javaFilesIn(source).filter((it) => basename(it) !== 'module-info.java') : [source];
  if (files.length === 0) throw new InputError(`${source} holds no .java files`);
  return files;
}

function packageOf(file: string): string[] {
  const code = readFileSync(file, 'utf8').replace(/\/\*[^]*?\*\/|\/\/.*/g, ' ');
  return /^\s*package\s+([^\s;]+)\s*;/.exec(code)?.[1].split('.') ?? [];
}

/** Returns the folder in which javac should seek the other classes that a file uses. */
function rootOf(file: string): string {
  const names = packageOf(file);
  const root = resolve(dirname(file), ...names.map(() => '..'));
  return join(root, ...names) === resolve(dirname(file)) ? root : resolve(dirname(file));
}

function compile(jdk: Jdk, paths: string[], classpath: string[]): { classes: string; sources: string[] } {
  const files = [...new Set(paths.flatMap(filesOf))];
  const sources = [...new Set(files.map(rootOf))];
  const classes = scratchFolder();
  const places = ['-cp', [classes, ...classpath].join(delimiter), '-sourcepath', sources.join(delimiter)];
  javac(jdk, ['-g', '-parameters', '-d', classes, ...places], files);
  return { classes, sources };
}

/** Compiles, builds or fetches the user's code. Without `--class`, the classes are those of the named source files. */
export function prepareCode(options: CodeOptions, jdk: Jdk): UserCode {
  const { source = [], maven = [], project, classpath } = options;
  if (classpath === undefined && project === undefined && source.length + maven.length === 0) {
    throw new InputError('say where the class is, with --source, --classpath, --maven or --project');
  }
  const built = project === undefined ? undefined : buildProject(project, jdk.home);
  const libraries = [
    ...(classpath === undefined ? [] : entriesOf(classpath)),
    ...(built?.classpath ?? []),
    ...(maven.length > 0 ? resolveArtifacts(maven) : []),
  ];
  const compiled = source.length > 0 ? compile(jdk, source, libraries) : undefined;
  const classNames =
    options.class ??
    source.filter((path) => !isFolder(path)).map((file) => [...packageOf(file), basename(file, '.java')].join('.'));
  if (classNames.length === 0) throw new InputError('say which class to check, with --class');
  return {
    classNames: [...new Set(classNames)],
    classpath: [...(compiled ? [compiled.classes] : []), ...libraries],
    sources: [...(compiled?.sources ?? []), ...(built?.sources ?? [])],
  };
}
