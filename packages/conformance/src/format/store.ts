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
): number {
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
  return updates.length;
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

/**
 * Replaces the stored cases of these operations, and keeps those of others that share their files. Returns the number
 * of files. Throws an `InputError`, and writes nothing, if a stored file is malformed.
 */
export function replaceSuites(folder: string, origin: Origin, suites: Suite[]): number {
  return update(folder, origin, suites, ({ lines, suites: stored }, own) => {
    const replaced = new Set(own.map(({ operation }) => operation.signature));
    const edited = [formatVectorFile(origin, own).trimEnd()];
    let stated: Partial<Origin> | undefined = origin;
    for (const { operation, origin: kept, line = 1, cases } of stored) {
      if (replaced.has(operation.signature)) continue;
      edited.push('', ...(isSameOrigin(stated, kept) ? [] : originLines(kept ?? {})));
      edited.push(lines.slice(line - 1, cases.at(-1)?.line ?? line).join('\n'));
      stated = kept;
    }
    return edited;
  });
}
