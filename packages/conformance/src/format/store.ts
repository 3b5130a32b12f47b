// Writes suites into a folder of vectors without losing what is there. Stored lines are kept as they were written.
import { existsSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { InputError, messageOf } from '@java-numerics/internal-jdk/input-error';
import { caseId } from './case-id.js';
import { groupByFile, readText, withoutDeviceMark, writeWhole } from './files.js';
import {
  formatCase,
  formatSuite,
  formatVectorFile,
  type Origin,
  originLines,
  parseVectorFile,
  type Suite,
  versionFor,
} from './vector-file.js';

interface StoredFile {
  path: string;
  lines: string[];
  suites: Suite[];
}

/** Follows the names that exist, since on some systems they would be the same files anyway. */
function storedPath(folder: string, relative: string): string {
  const plain = (name: string): string => withoutDeviceMark(name).toLowerCase();
  return relative.split(sep).reduce((parent, wanted) => {
    const names = existsSync(join(parent, '.')) ? readdirSync(parent) : [];
    return join(parent, names.find((it) => it === wanted) ?? names.find((it) => plain(it) === plain(wanted)) ?? wanted);
  }, folder);
}

/** Works out every file before it writes one, so that a stored file which cannot be read stops all of them. */
function update(
  folder: string,
  origin: Origin,
  suites: Suite[],
  edit: (old: StoredFile, own: Suite[]) => string[],
): string[] {
  const updates = [...groupByFile(suites)].map(([relative, own]) => {
    let path, text, stored;
    try {
      path = storedPath(folder, relative);
      text = existsSync(path) ? readText(path) : '';
      if (text.trim() === '') return [path, formatVectorFile(origin, own)];
      stored = { path, lines: text.trimEnd().split(/\r\n?|\n/), suites: parseVectorFile(text, path) };
    } catch (error) {
      throw new InputError(`nothing was written to ${folder}: ${messageOf(error)}`);
    }
    const edited = `${edit(stored, own).join('\n')}\n`;
    const versioned = edited.replace(/\d+/, String(versionFor(parseVectorFile(edited, path))));
    return [path, text.includes('\r\n') ? versioned.replaceAll('\n', '\r\n') : versioned];
  });
  for (const [path, text] of updates) writeWhole(path, text);
  return updates.map(([path]) => path);
}

function isSameOrigin(a: Partial<Origin> = {}, b: Partial<Origin> = {}): boolean {
  return originLines(a).join() === originLines(b).join();
}

/**
 * Adds the cases that the folder lacks. Returns a note for each that it holds with another answer, and which stays as
 * it is. Throws an `InputError`, and writes nothing, if a stored file is malformed.
 */
export function addSuites(folder: string, origin: Origin, suites: Suite[]): string[] {
  const notes: string[] = [];
  update(folder, origin, suites, ({ path, lines, suites: stored }, own) => {
    let isOriginStated = isSameOrigin(stored.at(-1)?.origin, origin);
    for (const suite of own) {
      const { signature } = suite.operation;
      const same = stored.filter(({ operation }) => operation.signature === signature);
      const held = new Map(same.flatMap(({ cases }) => cases.map((it) => [caseId(signature, it.args), it])));
      const cases = suite.cases.filter(({ args, expected }) => {
        const old = held.get(caseId(signature, args));
        if (old && old.expected !== expected) {
          notes.push(`${path}:${old.line}: Java now answers otherwise. The stored case was kept; record it again.`);
        }
        return !old;
      });
      if (cases.length === 0) continue;
      const home = same.find((it) => isSameOrigin(it.origin, origin) && it.allowsUlp === suite.allowsUlp);
      const last = home?.cases.at(-1)?.line;
      if (last !== undefined) {
        lines[last - 1] = [lines[last - 1], ...cases.map(formatCase)].join('\n');
      } else {
        lines.push('', ...(isOriginStated ? [] : originLines(origin)), formatSuite({ ...suite, cases }));
        isOriginStated = true;
      }
    }
    return lines;
  });
  return notes;
}

/** Returns a new suite with what the user added to the stored ones: the tolerance, and every comment line. */
function withUsersLines(suite: Suite, stored: Suite[]): Suite {
  const comments = new Map<string, string[]>();
  for (const { args, comments: lines } of stored.flatMap(({ cases }) => cases)) {
    if (lines) comments.set(args.join('\t'), [...(comments.get(args.join('\t')) ?? []), ...lines]);
  }
  const cases = suite.cases.map((own) => ({ ...own, comments: comments.get(own.args.join('\t')) }));
  for (const { args } of cases) comments.delete(args.join('\t'));
  return {
    ...suite,
    allowsUlp: [suite, ...stored].some(({ allowsUlp }) => allowsUlp),
    cases,
    // A comment whose case is gone moves up to the operation.
    preamble: [...stored.flatMap(({ preamble = [] }) => preamble), ...[...comments.values()].flat()],
    postscript: stored.flatMap(({ postscript = [] }) => postscript),
  };
}

function asWritten({ line = 1, cases, preamble = [], postscript = [], allowsUlp }: Suite, lines: string[]): string {
  const own = lines.slice(line - 1, cases.at(-1)?.line ?? line);
  const lacksTolerance = allowsUlp && !own.some((text) => text.trim().startsWith('#tolerance'));
  return [...preamble, ...own, ...(lacksTolerance ? ['#tolerance\t1 ulp'] : []), ...postscript].join('\n');
}

/**
 * Replaces the stored cases of these operations, and keeps those of others that share their files. Returns the paths of
 * the files. Throws an `InputError`, and writes nothing, if a stored file is malformed.
 */
export function replaceSuites(folder: string, origin: Origin, suites: Suite[]): string[] {
  return update(folder, origin, suites, ({ lines, suites: stored }, own) => {
    if (stored.length === 0) return [...lines, ...originLines(origin), ...own.flatMap((it) => ['', formatSuite(it)])];
    const blocks = new Map<Suite, { origin: Partial<Origin>; text: string }>();
    for (const suite of [...stored, ...own]) {
      const isSame = ({ operation }: Suite): boolean => operation.signature === suite.operation.signature;
      const fresh = own.find(isSame);
      if (fresh) blocks.set(fresh, { origin, text: formatSuite(withUsersLines(fresh, stored.filter(isSame))) });
      else blocks.set(suite, { origin: suite.origin ?? {}, text: asWritten(suite, lines) });
    }
    const all = [...blocks.values()];
    return [
      formatVectorFile(all[0].origin, []).trimEnd(),
      ...all.flatMap((block, index) => {
        const isStated = isSameOrigin(all[Math.max(index - 1, 0)].origin, block.origin);
        return ['', ...(isStated ? [] : originLines(block.origin)), block.text];
      }),
    ];
  });
}
