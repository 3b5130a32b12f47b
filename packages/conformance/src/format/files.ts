import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError, messageOf } from '../input-error.js';
import { packagePath } from '../package-root.js';
import { parseVectorFile, type Suite } from './vector-file.js';

function accessing<Result>(verb: string, path: string, access: () => Result): Result {
  try {
    return access();
  } catch (error) {
    throw new InputError(`cannot ${verb} ${path}: ${messageOf(error)}`);
  }
}

/** Decodes UTF-8, or UTF-16 in either byte order. Our files start with ASCII, so a zero byte marks UTF-16 too. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder(bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : 'utf-8').decode(bytes);
}

export function readText(path: string): string {
  return accessing('read', path, () => decodeText(readFileSync(path)));
}

/** Replaces a file in one step, so that an interruption leaves the old one whole. */
export function writeWhole(path: string, text: string): void {
  const draft = `${path}.${process.pid}.partial`;
  accessing('write', path, () => {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(draft, text);
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

function isFolder(path: string): boolean {
  return accessing('read', path, () => statSync(path).isDirectory());
}

/** Returns a file itself, or the `.tsv` files anywhere in a folder, hidden ones aside. */
export function vectorFilesIn(path: string): string[] {
  if (!isFolder(path)) return [path];
  return accessing('read', path, () => readdirSync(path))
    .filter((name) => !name.startsWith('.'))
    .sort()
    .map((name) => join(path, name))
    .filter((child) => /\.tsv$/i.test(child) || isFolder(child))
    .flatMap(vectorFilesIn);
}

/** Reads files and folders of vectors, or the bundled ones when there are no paths. */
export function readSuites(paths: readonly string[]): Suite[] {
  const files = new Set((paths.length > 0 ? paths : [packagePath('vectors')]).flatMap(vectorFilesIn));
  return [...files].flatMap((file) => parseVectorFile(readText(file), file));
}

/** Returns the suites by the relative path of their file. Names that differ only in case share one, as on macOS. */
export function groupByFile(suites: Suite[]): Map<string, Suite[]> {
  const spellings = new Map<string, string>();
  const files = new Map<string, Suite[]>();
  for (const suite of suites) {
    const { className, name, release } = suite.operation;
    const wanted = join(release ? `${className}@${release}` : className, `${name}.tsv`);
    const path = spellings.get(wanted.toLowerCase()) ?? wanted;
    spellings.set(wanted.toLowerCase(), path);
    files.set(path, [...(files.get(path) ?? []), suite]);
  }
  return files;
}
