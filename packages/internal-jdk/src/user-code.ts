// From the options that say where a user's Java is, to a class path.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { entriesOf, holdsClass, sourcePathOf } from './class-path.js';
import type { Jdk } from './find-jdk.js';
import { InputError } from './input-error.js';
import { resolveArtifacts } from './maven/artifacts.js';
import { buildProject, checkProject } from './maven/project.js';
import { checkPreviews } from './previews.js';
import { compileSources } from './sources/compile.js';
import { checkEncoding, type Source } from './sources/decode.js';
import { classNameOf, readNamedSources, rootsOf } from './sources/named.js';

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
  /** Folders in which the source files may be found, in UTF-8 without a byte order mark. They may hold copies. */
  sources: string[];
}

export function namesUserCode(options: CodeOptions): boolean {
  return (options.class ?? options.classpath ?? options.source ?? options.maven ?? options.project) !== undefined;
}

/** Without `--class`, the classes are those of the files that `--source` names, and not those in its folders. */
function classNamesOf(options: CodeOptions, named: Source[]): string[] {
  const names = options.class ?? named.filter(({ path }) => options.source?.includes(path)).map(classNameOf);
  if (names.length === 0) throw new InputError('say which class to check, with --class');
  return [...new Set(names)];
}

function hasSource(className: string, named: Source[]): boolean {
  const path = sourcePathOf(className);
  const isNamed = named.some((source) => sourcePathOf(classNameOf(source)) === path);
  return isNamed || rootsOf(named).some((root) => existsSync(join(root, path)));
}

/** Compiles, builds or fetches the user's code. */
export function prepareCode(options: CodeOptions, jdk: Jdk): UserCode {
  const { source = [], maven = [], project, encoding } = options;
  if (options.classpath === undefined && project === undefined && source.length + maven.length === 0) {
    throw new InputError('say where the class is, with --source, --classpath, --maven or --project');
  }
  const decoding = { jdk, encoding };
  checkEncoding(decoding);
  if (project !== undefined) checkProject(project);
  const named = readNamedSources(source, decoding);
  const classNames = classNamesOf(options, named);

  const given = options.classpath === undefined ? [] : entriesOf(options.classpath);
  const fetched = maven.length > 0 ? resolveArtifacts(maven, project) : [];
  const isElsewhere = (className: string): boolean =>
    hasSource(className, named) || [...given, ...fetched].some((entry) => holdsClass(entry, className));
  const built = project === undefined ? undefined : buildProject({ project, ...decoding, classNames, isElsewhere });

  const libraries = [...given, ...(built?.classpath ?? []), ...fetched];
  const compiled = named.length > 0 ? compileSources(named, libraries, decoding) : undefined;
  const classpath = [...(compiled ? [compiled.classes] : []), ...libraries];
  for (const className of classNames) checkPreviews(className, classpath, jdk);
  return { classNames, classpath, sources: [...(compiled?.sources ?? []), ...(built?.sources ?? [])] };
}
