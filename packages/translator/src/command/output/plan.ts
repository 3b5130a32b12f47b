// Decides what a run does to each file in the output folder, or refuses before anything is touched.
import { join } from 'node:path';
import { shellLine } from '@java-numerics/conformance/internal';
import { printable } from '@java-numerics/internal-jdk/calls';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import type { Entry } from './folder.js';
import { type Header, headerOf, type OutputFile } from './header.js';

export type Change =
  { name: string; action: 'created' | 'replaced' | 'unchanged'; text: string } | { name: string; action: 'removed' };

export interface Plan {
  changes: Change[];
  notes: string[];
}

export interface Request {
  out: string;
  asked: string[];
  /** The texts of `--member`. */
  members: string[];
  /** The specifiers of `--replace`. */
  imported: string[];
  force: boolean;
}

interface Existing extends Entry {
  header?: Header;
}

const MODULE_NAME = /^[A-Za-z\d-]+\.ts$/;

/** The translation promises both. They are checked here, since a slip would write where it must not. */
function checkNames(files: OutputFile[]): void {
  const seen = new Set<string>();
  for (const { name } of files) {
    if (!MODULE_NAME.test(name)) throw new Error(`${JSON.stringify(name)} is no name for a module`);
    if (seen.has(name.toLowerCase())) throw new Error(`Two modules are named ${name}`);
    seen.add(name.toLowerCase());
  }
}

function withoutEnding(name: string): string {
  return name.replace(/\.[jt]s$/, '');
}

/** Refuses what `--force` does not mend either. */
function checkObstacles(files: OutputFile[], existing: Existing[], { out, imported }: Request): void {
  for (const { name } of files) {
    const path = join(out, name);
    if (imported.includes(`./${withoutEnding(name)}.js`)) {
      throw new InputError(`--replace names ${path}, but the translation has a module of that name. Rename yours.`);
    }
    for (const entry of existing.filter((it) => it.name.toLowerCase() === name.toLowerCase())) {
      if (entry.kind === 'folder') {
        throw new InputError(
          `the folder ${join(out, entry.name)} is in the way of a module. Move it, or choose another --out.`,
        );
      }
      if (entry.name !== name) {
        throw new InputError(
          `${join(out, entry.name)} is in the way of ${name}: on macOS and Windows they are one file. ` +
            'Move it, or choose another --out.',
        );
      }
    }
  }
}

function whyNotOurs({ kind, header }: Existing): string | undefined {
  if (kind === 'link') return 'is a link';
  if (!header) return 'was not written by java-translate';
  return header.isEdited ? 'has been edited' : undefined;
}

/** Names every loss at once, so that nobody adds `--force` for one of them and suffers another. */
function checkLosses(existing: Existing[], inTheWay: Existing[], { out, asked }: Request): void {
  const losses = inTheWay.flatMap((entry) => {
    const reason = whyNotOurs(entry);
    return reason === undefined ? [] : [`${join(out, entry.name)} ${reason}`];
  });
  const advice = losses.length > 0 ? [`move ${losses.length === 1 ? 'that file' : 'those files'} away`] : [];

  // A module holds only the members that the asked classes need, so two translations cannot be merged.
  const earlier = new Set(existing.flatMap(({ header }) => header?.asked ?? []));
  const dropped = [...earlier].filter((name) => !asked.map(printable).includes(name));
  if (dropped.length > 0) {
    const flags = shellLine([...dropped, ...asked].flatMap((name) => ['--class', name]));
    losses.push(`${out} holds a translation of ${dropped.join(', ')}, which this run would drop`);
    advice.push(`translate all the classes in one run (give their sources, and ${flags})`);
  }
  if (losses.length === 0) return;
  throw new InputError(
    `${losses.join('; ')}. Nothing was written. ` +
      `Either ${advice.join(' and ')}, or choose another --out, or add --force to replace what is there.`,
  );
}

function imports({ text = '' }: { text?: string }, name: string): boolean {
  const start = `./${withoutEnding(name)}`;
  return ['.js', '.ts', "'", '"'].some((end) => text.includes(start + end));
}

/** Returns the stale modules that none of the `remaining` files imports, directly or through another stale one. */
function unused(stale: Existing[], remaining: { text?: string }[]): Existing[] {
  const used = stale.filter(({ name }) => remaining.some((file) => imports(file, name)));
  const others = stale.filter((entry) => !used.includes(entry));
  return used.length === 0 ? others : unused(others, used);
}

/** Clears away the modules of an earlier run, where nobody has edited them and nothing needs them. */
function planForOthers(others: Existing[], files: OutputFile[], { out, imported }: Request): Plan {
  const earlier = others.filter(({ name, header }) => header && !imported.includes(`./${withoutEnding(name)}.js`));
  const stale = earlier.filter(({ header }) => !header?.isEdited);
  const removed = unused(stale, [...files, ...others.filter((entry) => !stale.includes(entry))]);
  const noteOn = (entry: Existing): string =>
    `${join(out, entry.name)} is no part of this translation. It was kept, since ` +
    (stale.includes(entry) ? 'another file imports it.' : 'it has been edited.');
  return {
    changes: removed.map(({ name }) => ({ name, action: 'removed' })),
    notes: earlier.filter((entry) => !removed.includes(entry)).map(noteOn),
  };
}

function changeFor({ name, text }: OutputFile, existing: Existing[]): Change {
  const before = existing.find((entry) => entry.name === name);
  if (!before) return { name, text, action: 'created' };
  return { name, text, action: before.text === text ? 'unchanged' : 'replaced' };
}

export function planOutput(files: OutputFile[], entries: Entry[], request: Request): Plan {
  checkNames(files);
  const existing = entries.map((entry) => ({
    ...entry,
    header: headerOf({ name: entry.name, text: entry.text ?? '' }),
  }));
  const inTheWay = existing.filter((entry) => files.some(({ name }) => name === entry.name));
  checkObstacles(files, existing, request);
  if (!request.force) checkLosses(existing, inTheWay, request);

  const written = files.map((file) => changeFor(file, existing));
  const others = existing.filter((entry) => !inTheWay.includes(entry));
  const { changes, notes } = planForOthers(others, files, request);
  if (request.members.length > 0 && written.some(({ action }) => action === 'replaced')) {
    notes.push('The earlier translation was replaced. Of its members, only those that this --member needs are left.');
  }
  return { changes: [...written, ...changes], notes };
}
