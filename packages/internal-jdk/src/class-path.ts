// What a class path holds.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve, sep } from 'node:path';
import { isFolder } from './folders.js';
import { checkJar, readFromJar } from './jar.js';

/** Reads a class path as Java does: `lib/*` is the jars in `lib`, and an entry that does not exist is passed over. */
export function entriesOf(classpath: string): string[] {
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

/** Returns where the source of a class, nested or not, lies below a folder of sources. */
export function sourcePathOf(className: string): string {
  return `${className.split('$')[0].replaceAll('.', '/')}.java`;
}

/** Returns a class file from a folder or a jar, if it is there. */
export function readClass(entry: string, className: string): Buffer | undefined {
  const path = `${className.replaceAll('.', '/')}.class`;
  if (isFolder(entry)) return existsSync(join(entry, path)) ? readFileSync(join(entry, path)) : undefined;
  return existsSync(entry) ? readFromJar(entry, path) : undefined;
}

export function holdsClass(entry: string, className: string): boolean {
  return readClass(entry, className) !== undefined;
}

/** Returns the names of the classes in a folder and below it. `module-info` and `package-info` are none. */
export function classesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.class') && !path.endsWith('-info.class'))
    .map((path) => path.slice(0, -'.class'.length).replaceAll(sep, '.'));
}
