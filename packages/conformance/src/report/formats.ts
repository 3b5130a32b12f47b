import { totalsOf } from '../check/outcome.js';
import { failureBlocks } from './failures.js';
import { divergenceOf } from './java-source.js';
import { junitReport } from './junit.js';
import { classTable, closingLine, remarks, type Report } from './report.js';

export function paragraphs(blocks: string[][]): string {
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

function textReport(report: Report): string {
  const table = classTable(report);
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  const rows = table.map((row) =>
    row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join('  '),
  );
  const closing = closingLine(totalsOf(report.outcomes), report.problems);
  return paragraphs([...failureBlocks(report), table.length > 1 ? rows : [], remarks(report), [closing]]);
}

/** A fence longer than any run of backticks inside keeps every line as text. */
export function codeBlock(lines: string[]): string[] {
  if (lines.length === 0) return [];
  const longestRun = (lines.join('\n').match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return [`${fence}text`, ...lines, fence];
}

function markdownReport(report: Report): string {
  const [header, ...rows] = classTable(report);
  const alignment = header.map((_, column) => (column === 0 ? '---' : '---:'));
  const table = [header, alignment, ...rows.map(([name, ...counts]) => [`\`${name}\``, ...counts])];
  return paragraphs([
    [`## Java conformance: ${closingLine(totalsOf(report.outcomes), report.problems)}`],
    table.map((cells) => `| ${cells.join(' | ')} |`),
    ...[...failureBlocks(report), remarks(report)].map(codeBlock),
  ]);
}

export function jsonOf(report: Report): object {
  const { outcomes, problems, notes, rerun, leftOut = [], coverage, allowances, ignored } = report;
  const operations = outcomes.map(({ operation, failures, ...counts }) => ({
    operation: operation.signature,
    ...counts,
    failures: failures.map((failure) => {
      const leeway = { ...allowances, operation, allowsUlp: counts.allowsUlp };
      const { call, expectedText, actualText } = divergenceOf(failure, leeway);
      return { ...failure, call, expectedText, actualText, rerun: rerun?.(operation, failure) };
    }),
  }));
  return { version: 1, ...totalsOf(outcomes), ignored, problems, notes, leftOut, coverage, operations };
}

function jsonReport(report: Report): string {
  return `${JSON.stringify(jsonOf(report), null, 2)}\n`;
}

export const FORMATS = { text: textReport, json: jsonReport, junit: junitReport, markdown: markdownReport };
export type Format = keyof typeof FORMATS;
