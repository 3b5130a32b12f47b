// The sources that `--source` names, and the classes and packages that they stand for.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isFolder } from '../folders.js';
import { InputError } from '../input-error.js';
import { javaFilesIn } from '../javac.js';
import { checkDecoded, type Decoding, readSources, type Source } from './decode.js';

/** Returns a file itself, or the files in a folder. */
export function filesOf(source: string): string[] {
  if (!existsSync(source)) throw new InputError(`cannot read ${source}: no such file or folder`);
  if (!isFolder(source) && !source.endsWith('.java')) throw new InputError(`${source} is no .java file or folder`);
  const files = isFolder(source) ? javaFilesIn(source).filter((it) => basename(it) !== 'module-info.java') : [source];
  if (files.length === 0) throw new InputError(`${source} holds no .java files`);
  return files;
}

/** Reads the files, and those in the folders. Throws an `InputError` if one is missing or cannot be decoded. */
export function readNamedSources(paths: string[], decoding: Decoding): Source[] {
  const sources = readSources([...new Set(paths.flatMap(filesOf))], decoding);
  sources.forEach(checkDecoded);
  return sources;
}

/** Returns the text with its `\uXXXX` escapes read, which Java allows even in a name. */
export function withoutEscapes(text: string): string {
  return text.replace(/\\\\|\\u+([\da-fA-F]{4})/g, (whole, hex?: string) =>
    hex === undefined ? whole : String.fromCharCode(parseInt(hex, 16)),
  );
}

function packageOf({ text }: Source): string[] {
  const code = withoutEscapes(text).replace(/\/\*[^]*?(?:\*\/|$)|\/\/[^\r\n]*/g, ' ');
  const name = /^\s*package\s([^;]+);/.exec(code)?.[1];
  return name?.split('.').map((part) => part.trim()) ?? [];
}

export function classNameOf(source: Source): string {
  return [...packageOf(source), basename(source.path, '.java')].join('.');
}

function rootOf(source: Source): string {
  const folder = resolve(dirname(source.path));
  const names = packageOf(source);
  const root = resolve(folder, ...names.map(() => '..'));
  return join(root, ...names) === folder ? root : folder;
}

/** Returns the folders in which javac should seek the other classes that the sources use. */
export function rootsOf(sources: Source[]): string[] {
  return [...new Set(sources.map(rootOf))];
}
