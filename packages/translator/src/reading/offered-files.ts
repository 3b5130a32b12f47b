// The user's files that javac may take. It parses only those that it needs, so a fault in another does no harm.
import { basename, isAbsolute, relative, resolve } from 'node:path';
import {
  checkDecoded,
  classNameOf,
  type Decoding,
  filesOf,
  javaFilesIn,
  readReachableSources,
  readSources,
  rootsOf,
  type Source,
  type SourceFolder,
} from '@java-numerics/internal-jdk';

export interface OfferedFile {
  /** Such as `shop/Invoice.java`. */
  name: string;
  path: string;
  /** Only if the JVM cannot read it as UTF-8 from `path`. */
  text?: string;
  /** Why it cannot be used. */
  fault?: string;
  /** Whether the user named it, its folder or its project. Then its classes are found under any name. */
  isNamed: boolean;
}

export interface NamedFiles {
  files: OfferedFile[];
  /** The classes that the files promise by their names, apart from those that were named by their folders. */
  classNames: string[];
}

const CLASSLESS_FILES = ['package-info.java', 'module-info.java'];

function mayHoldClasses(path: string): boolean {
  return !CLASSLESS_FILES.includes(basename(path));
}

function offer(source: Source, path: string, isNamed: boolean): OfferedFile {
  const name = `${classNameOf(source).replaceAll('.', '/')}.java`;
  return { name, path, text: source.isPlain ? undefined : source.text, fault: source.fault, isNamed };
}

/** Spells an absolute path in the way of one that the user has typed. */
function inStyleOf(typed: string, path: string): string {
  return isAbsolute(typed) ? path : relative('.', path);
}

function withoutRepeats(paths: string[]): string[] {
  return [...new Map(paths.map((path) => [resolve(path), path])).values()];
}

/** Two files for one class are a fault of both, since nothing says which is meant. */
function markingTwins(files: OfferedFile[]): OfferedFile[] {
  const firsts = new Map<string, OfferedFile>();
  for (const file of files) {
    const first = firsts.get(file.name);
    if (first === undefined) firsts.set(file.name, file);
    else first.fault ??= `${first.path} and ${file.path} are sources of the same class. Give only one of them.`;
  }
  return [...firsts.values()];
}

/** Takes files and folders, and adds the sources around them that they may need. */
export function namedFiles(paths: string[], decoding: Decoding): NamedFiles {
  const named = readSources(withoutRepeats(paths.flatMap(filesOf)).filter(mayHoldClasses), decoding);
  const byPath = new Map(named.map((source) => [resolve(source.path), source]));
  const single = paths.flatMap((path) => byPath.get(resolve(path)) ?? []);
  single.forEach(checkDecoded);

  const roots = rootsOf(named);
  const liesInItsPackage = (source: Source): boolean => roots.includes(rootsOf([source])[0]);
  const around = readReachableSources(named, roots, decoding)
    .filter((source) => mayHoldClasses(source.path) && liesInItsPackage(source))
    .map((source) => offer(source, inStyleOf(paths[0], source.path), false));
  return {
    files: [...markingTwins(named.map((source) => offer(source, source.path, true))), ...around],
    classNames: single.map(classNameOf),
  };
}

export function projectFiles(project: string, folders: SourceFolder[], decoding: Decoding): OfferedFile[] {
  return folders.flatMap(({ path, encoding = decoding.encoding }) =>
    readSources(javaFilesIn(path).filter(mayHoldClasses), { ...decoding, encoding }).map((source) =>
      offer(source, inStyleOf(project, source.path), true),
    ),
  );
}
