// Follows the steps of a page of the docs in a consumer's project, as its reader would.
import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf } from '../docs/pages.js';
import { ROOT } from '../workspace.js';
import type { Consumer } from './consumer.js';

/** What the page's reader has to fill in or to spell differently, such as the path of their clone. */
export type Substitutions = [from: string | RegExp, to: string][];

function runLine(consumer: Consumer, line: string): string {
  const { status, stdout, stderr } = spawnSync('sh', ['-c', line], { cwd: consumer.folder, encoding: 'utf8' });
  assert.equal(status, line.endsWith('# exits with 1') ? 1 : 0, `${line}\n${stdout}${stderr}`);
  return stdout;
}

function assertChanged(text: string, diff: string): void {
  const lines = text.split('\n').map((line) => line.trim());
  for (const line of diff.trim().split('\n')) {
    assert.equal(lines.includes(line.slice(1)), line.startsWith('+'), `${line}\ndoes not hold of\n${text}`);
  }
}

/**
 * Saves the blocks that have a title, and runs those of `sh`. A `text` block must be in the output of the last of these,
 * and a `diff` block must hold of its file. Returns all that was printed.
 */
export function walkThrough(consumer: Consumer, page: string, substitutions: Substitutions): string {
  const filledIn = (text: string): string => substitutions.reduce((it, [from, to]) => it.replaceAll(from, to), text);
  const printed: string[] = [];
  for (const { language, file, code } of blocksOf(filledIn(page).replaceAll('/path/to/java-numerics/', ROOT))) {
    if (language === 'sh') {
      const lines = code.trim().split('\n');
      printed.push(lines.map((line) => runLine(consumer, line)).join(''));
    } else if (language === 'text') {
      assert.ok(printed.at(-1)?.includes(code), `${code}\nis not in\n${printed.at(-1)}`);
    } else if (file !== undefined) {
      if (language === 'diff') assertChanged(readFileSync(join(consumer.folder, file), 'utf8'), code);
      else consumer.write(file, code);
    }
  }
  return printed.join('');
}
