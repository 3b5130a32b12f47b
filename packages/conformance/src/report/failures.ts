// The failures of a report, as lines of text.
import { isThrown, parseThrown, printable, shortened } from '@java-numerics/internal-jdk/calls';
import type { Failure, Outcome } from '../check/outcome.js';
import type { Answer } from '../check/target.js';
import { type Divergence, divergenceOf } from './java-source.js';
import type { Report } from './report.js';

type Context = Pick<Report, 'rerun' | 'allowances'>;

const MAX_MEMBERS = 20;
const MAX_IN_FULL = 2;
const MAX_SHOWN = 3;
/** How many of a member's failures are looked through for one of another kind. */
const MAX_CONSIDERED = 200;
const MAX_CALL_LINES = 40;
const CALL_LINES_AT_EACH_END = 6;
const MAX_VALUE_LENGTH = 400;
const MAX_BRIEF_LENGTH = 160;

function natureOf(answer: Answer): string {
  if (typeof answer !== 'string') return 'fault';
  if (isThrown(answer)) return parseThrown(answer).simpleName;
  return /^\w+:7f(f80{12}|c0{5})$/.test(answer) ? 'NaN' : (/^\w*/.exec(answer)?.[0] ?? '');
}

function kindOf({ operation, expected, actual }: Divergence): string {
  return [operation.signature, natureOf(expected), natureOf(actual)].join();
}

/** Shortens two long texts so that the place where they part can be seen. */
function aroundDifference(texts: [string, string]): string[] {
  let common = 0;
  while (common < texts[0].length && texts[0][common] === texts[1][common]) common++;
  const start = common > MAX_VALUE_LENGTH - 80 ? common - 80 : 0;
  return texts.map((text) => shortened(start > 0 ? `... ${text.slice(start)}` : text, MAX_VALUE_LENGTH));
}

function labelled(label: string, text: string): string {
  return `  ${`${label}:`.padEnd(7)}${printable(text)}`;
}

/** A fault that takes hundreds of calls is told by their number. */
function withoutMiddle(lines: string[]): string[] {
  if (lines.length <= MAX_CALL_LINES) return lines;
  const hidden = lines.length - 2 * CALL_LINES_AT_EACH_END;
  return [
    ...lines.slice(0, CALL_LINES_AT_EACH_END),
    `// ${hidden} more calls, which --report json lists`,
    ...lines.slice(-CALL_LINES_AT_EACH_END),
  ];
}

function inFull({ id, file, line, reason }: Failure, { lines, expectedText, actualText }: Divergence): string[] {
  const [java, port] = aroundDifference([expectedText, actualText]);
  const place = file === undefined ? undefined : `${file}:${line}`;
  return [
    ...withoutMiddle(lines).map((source) => shortened(source, MAX_VALUE_LENGTH)),
    labelled('Java', java),
    labelled('port', port),
    labelled('case', [id, place, reason].filter(Boolean).join('  ')),
  ];
}

function inBrief({ call, expectedText, actualText }: Divergence): string[] {
  const [java, port] = [expectedText, actualText].map((text) => text.replace(/ \(\w+ 0x[\da-f]+\)$/, ''));
  const line = `also ${call}: Java ${java}, port ${port}`;
  return line.length <= MAX_BRIEF_LENGTH && java !== port ? [line] : [];
}

/** Returns a member's failures: the first of each kind in full, a few others on a line each, and one way to rerun. */
export function memberLines({ rerun, allowances }: Context, outcome: Outcome): string[] {
  const { operation, allowsUlp, passed, failed, known, failures } = outcome;
  const kinds = new Set<string>();
  const full: string[][] = [];
  const brief = new Set<string>();
  for (const failure of failures.slice(0, MAX_CONSIDERED)) {
    const divergence = divergenceOf(failure, { ...allowances, operation, allowsUlp });
    if (full.length < MAX_IN_FULL && !kinds.has(kindOf(divergence))) full.push(inFull(failure, divergence));
    else for (const line of inBrief(divergence)) brief.add(line);
    kinds.add(kindOf(divergence));
  }
  const others = [...brief].slice(0, MAX_SHOWN - full.length);
  const hidden = failed - full.length - others.length;
  const command = failures.length > 0 ? rerun?.(operation, failures[0]) : undefined;
  const lines = [
    ...full.flat(),
    ...others,
    ...(hidden > 0 ? [`... and ${hidden} more`] : []),
    ...(command ? [`rerun: ${printable(command)}`] : []),
  ];
  return [
    `${operation.signature}: ${failed} of ${passed + failed + known} failed`,
    ...lines.map((line) => `  ${line}`),
  ];
}

/** Returns the failures, grouped by member and capped. */
export function failureBlocks(report: Report): string[][] {
  const failing = report.outcomes.filter(({ failed }) => failed > 0);
  const blocks = failing.slice(0, MAX_MEMBERS).map((outcome) => memberLines(report, outcome));
  const hidden = failing.length - MAX_MEMBERS;
  return hidden > 0 ? [...blocks, [`... and ${hidden} more members with failures; --report json lists all`]] : blocks;
}
