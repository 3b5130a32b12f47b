// A package's Java side is the sources in its `jvm` folder. They are compiled on the user's own JDK.
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cachePath } from './cache.js';
import type { Jdk } from './find-jdk.js';
import { javac, javaFilesIn } from './javac.js';

export interface JavaSide {
  /** The package's folder of sources. Those of `javanumerics.calls` are always at hand too. */
  folder: string;
  /** The classes to compile, with all that they use. */
  classNames: string[];
  /** The jars that they need. */
  libraries?: string[];
}

function pathOf(className: string): string {
  return join(...className.split('.'));
}

/** Returns the folder of the compiled classes. It is kept in the cache, since compiling takes longer than most runs. */
export function compileJavaSide(jdk: Jdk, { folder, classNames, libraries = [] }: JavaSide): string {
  const roots = [folder, fileURLToPath(new URL('../jvm', import.meta.url))];
  const sources = roots.flatMap(javaFilesIn).map((file) => readFileSync(file, 'utf8'));
  const classes = cachePath('classes', [jdk.home, jdk.version, ...classNames, ...libraries, ...sources]);
  const isCompiled = (): boolean => classNames.every((name) => existsSync(join(classes, `${pathOf(name)}.class`)));
  if (isCompiled()) return classes;

  const draft = mkdtempSync(`${classes}.`);
  try {
    const places = ['-d', draft, '-sourcepath', roots.join(delimiter), '-cp', [draft, ...libraries].join(delimiter)];
    const files = classNames.map((name) => join(folder, `${pathOf(name)}.java`));
    javac(jdk, ['-nowarn', '-proc:none', ...places], files);
    if (!isCompiled()) rmSync(classes, { recursive: true, force: true });
    renameSync(draft, classes);
  } catch (error) {
    if (!isCompiled()) throw error; // otherwise another run got there first
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return classes;
}
