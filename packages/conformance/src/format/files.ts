import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError, messageOf } from '@java-numerics/internal-jdk/input-error';
import { packagePath } from '../package-root.js';
import { decodeText } from './encoding.js';
import { parseVectorFile, type Suite } from './vector-file.js';

function accessing<Result>(verb: string, path: string, access: () => Result): Result {
  try {
    return access();
  } catch (error) {
    throw new InputError(`cannot ${verb} ${path}: ${messageOf(error)}`);
  }
}

export function readText(path: string): string {
  return decodeText(
    accessing('read', path, () => readFileSync(path)),
    path,
  );
}

/** Returns where a path leads, even through a link whose target does not exist yet. */
function linkTarget(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? linkTarget(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path;
}

/** Replaces a file in one step, so that an interruption leaves the old one whole. Links and permissions stay. */
export function writeWhole(path: string, text: string): void {
  accessing('write', path, () => {
    const target = linkTarget(path);
    const draft = `${target}.${process.pid}.partial`;
    mkdirSync(dirname(target), { recursive: true });
    try {
      writeFileSync(draft, text);
      if (existsSync(target)) chmodSync(draft, statSync(target).mode);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** Throws an `InputError` unless files can be made in a folder. One that does not exist yet is not made. */
export function checkWritable(folder: string): void {
  let existing = resolve(folder);
  while (!existsSync(existing) && dirname(existing) !== existing) existing = dirname(existing);
  // Only a real write shows a read-only disk, or a file in a folder's place.
  accessing('write to', folder, () => rmSync(mkdtempSync(join(existing, '.java-conformance-')), { recursive: true }));
}

function isFolder(path: string): boolean {
  return accessing('read', path, () => statSync(path).isDirectory());
}

/** Returns a file itself, or the `.tsv` files anywhere in a folder, hidden ones aside. None comes twice by a link. */
export function vectorFilesIn(path: string, seen = new Set<string>()): string[] {
  const real = accessing('read', path, () => (statSync(path).isFIFO() ? path : realpathSync(path)));
  if (seen.has(real)) return [];
  seen.add(real);
  if (!isFolder(path)) return [path];
  return accessing('read', path, () => readdirSync(path))
    .filter((name) => !name.startsWith('.'))
    .sort()
    .map((name) => join(path, name))
    .filter((child) => /\.tsv$/i.test(child) || (existsSync(child) && isFolder(child)))
    .flatMap((child) => vectorFilesIn(child, seen));
}

/** Reads files and folders of vectors, or the bundled ones when there are no paths. */
export function readSuites(paths: readonly string[]): Suite[] {
  const seen = new Set<string>();
  const files = (paths.length > 0 ? paths : [packagePath('vectors')]).flatMap((path) => vectorFilesIn(path, seen));
  return files.flatMap((file) => parseVectorFile(readText(file), file));
}

/** Windows keeps these names for devices, whatever follows a dot. They get an underscore. */
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

export function withoutDeviceMark(name: string): string {
  const plain = name.replace(/^(\w+)_(?=\.|$)/, '$1');
  return DEVICE.test(plain) ? plain : name;
}

/** Returns the suites by the relative path of their file. Names that differ only in case share one, as on macOS. */
export function groupByFile(suites: Suite[]): Map<string, Suite[]> {
  const spellings = new Map<string, string>();
  const files = new Map<string, Suite[]>();
  for (const suite of suites) {
    const { className, name, release } = suite.operation;
    const names = [release ? `${className}@${release}` : className, `${name}.tsv`];
    const wanted = join(...names.map((it) => it.replace(DEVICE, '$1_')));
    const path = spellings.get(wanted.toLowerCase()) ?? wanted;
    spellings.set(wanted.toLowerCase(), path);
    files.set(path, [...(files.get(path) ?? []), suite]);
  }
  return files;
}
