import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../workspace.js';
import { bundle } from './bundle.js';
import { chart } from './chart.js';
import type { Run } from './on-engines.js';

const IMPORTS = [
  ['min', 'java-math'],
  ['intMultiply', 'java-lang'],
  ['toInt', 'commons-number-utils'],
  ['sin', 'java-math/strict'],
  ['parseDouble', 'java-double'],
  ['Random', 'java-util'],
  ['ByteBuffer', 'java-bytes'],
  ['sin', 'java-math'],
  ['format', 'java-text'],
  ['BigDecimal', 'java-bignum'],
  ['DecimalFormat', 'java-text'],
];

/** The first two columns are text, and the rest are numbers. */
function table(head: string[], rows: string[][]): string {
  const rule = head.map((_, column) => (column < 2 ? '---' : '---:'));
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replace(/[|<\\]/g, '\\$&')).join(' | ')} |`;
  return [head, rule, ...rows].map(line).join('\n');
}

const grouped = (value: number): string => value.toLocaleString('en-US', { maximumFractionDigits: value < 10 ? 1 : 0 });

export function machineOf(runs: Run[]): string {
  const engines = new Intl.ListFormat('en-GB').format(
    runs.map(({ label, version }) => `${label.split(' ')[0]} ${version}`),
  );
  return `The figures are from ${engines}, on ${cpus().length} cores (${cpus()[0].model.trim()}).`;
}

/** Returns a Markdown table of our time on the first engine, and the ratio to the peer's on each. */
export function timesTable(runs: Run[], { targets }: { targets: boolean }): string {
  const rows = runs[0].results.map(({ work, peer, target, ourTime }, row) => {
    const ratios = runs.map(({ results }) => results[row].ourTime / results[row].peerTime);
    const cells = ratios.map((ratio) =>
      targets && target !== undefined && ratio > target ? `**${ratio.toFixed(2)}**` : ratio.toFixed(2),
    );
    return [work, peer, grouped(ourTime), ...cells, ...(targets ? [String(target ?? '')] : [])];
  });
  const labels = runs.map(({ label }) => label);
  return table(['Work', 'Peer', `Ours on ${labels[0]}, ns`, ...labels, ...(targets ? ['Target'] : [])], rows);
}

function sizesTable(): string {
  const rows = IMPORTS.map(([name, entry]) => [`\`${name}\``, `\`${entry}\``, grouped(bundle(name, entry).bytes)]);
  return table(['Import', 'From', 'Bytes'], rows);
}

/** Returns the page with each part put between its marks, `<!-- name -->` and `<!-- /name -->`. */
export function withParts(page: string, parts: Record<string, string>): string {
  return Object.entries(parts).reduce((text, [name, part]) => {
    const marked = new RegExp(`(?<=<!-- ${name} -->).*?(?=<!-- /${name} -->)`, 's');
    if (!marked.test(text)) throw new InputError(`the page has lost its <!-- ${name} --> marks`);
    return text.replace(marked, () => `\n\n${part}\n\n`);
  }, page);
}

/** Rewrites the headline rows, the sizes and the chart in the docs. */
export async function writeDocs(all: Run[]): Promise<void> {
  const runs = all.map((run) => ({ ...run, results: run.results.filter(({ headline }) => headline) }));
  const filepath = join(ROOT, 'docs', 'performance.md');
  const parts = { times: timesTable(runs, { targets: false }), sizes: sizesTable(), machine: machineOf(runs) };
  const page = withParts(readFileSync(filepath, 'utf8'), parts);
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
  writeFileSync(join(ROOT, 'docs', 'performance.svg'), chart(runs));
}
