// Changes all the files or none. It is synchronous, so that no signal's handler runs half-way.
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '@java-numerics/internal-jdk/input-error';
import type { Change } from './plan.js';

type Move = [from: string, to: string];

/** A rename replaces a link itself, and never what it leads to. */
function movesFor({ name, action }: Change, out: string, staging: string): Move[] {
  const putAside: Move = [join(out, name), join(staging, `${name}.old`)];
  const putInPlace: Move = [join(staging, name), join(out, name)];
  return { created: [putInPlace], replaced: [putAside, putInPlace], removed: [putAside], unchanged: [] }[action];
}

function applyIn(out: string, changes: Change[]): void {
  // Inside the output folder, so that no rename crosses to another file system.
  const staging = mkdtempSync(join(out, '.java-translate-'));
  const done: Move[] = [];
  const removeStaging = (): void => rmSync(staging, { recursive: true, force: true });
  try {
    for (const change of changes) if ('text' in change) writeFileSync(join(staging, change.name), change.text);
    for (const move of changes.flatMap((change) => movesFor(change, out, staging))) {
      renameSync(...move);
      done.push(move);
    }
  } catch (error) {
    // If this fails too, its error names the staging folder, which stays with the old files in it.
    for (const [from, to] of done.reverse()) renameSync(to, from);
    removeStaging();
    throw error;
  }
  removeStaging();
}

export function writeAll(out: string, changes: Change[]): void {
  const needed = changes.filter(({ action }) => action !== 'unchanged');
  if (needed.length === 0) return;
  let firstMade: string | undefined;
  try {
    firstMade = mkdirSync(out, { recursive: true });
    applyIn(out, needed);
  } catch (error) {
    if (firstMade !== undefined) rmSync(firstMade, { recursive: true, force: true });
    throw new InputError(`cannot write into ${out}: ${messageOf(error)}`);
  }
}
