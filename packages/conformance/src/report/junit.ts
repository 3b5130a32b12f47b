// A test suite for each class and a test case for each operation. One for each vector would swamp any viewer.
import { printable } from '@java-numerics/internal-jdk/calls';
import type { Outcome } from '../check/outcome.js';
import { memberLines } from './failures.js';
import { byClass, type Report, skipLines, unobservedLines } from './report.js';

interface TestCase {
  name: string;
  failure?: string[];
  isSkipped?: boolean;
  /** What was skipped, and why. */
  remarks?: string[];
}

export interface TestSuite {
  name: string;
  cases: TestCase[];
  notes?: string[];
}

function escapeXml(text: string): string {
  return printable(text).replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function counts(cases: TestCase[]): string {
  const failures = cases.filter(({ failure }) => failure).length;
  return `tests="${cases.length}" failures="${failures}" errors="0" skipped="${cases.filter((it) => it.isSkipped).length}"`;
}

function element(name: string, lines: string[], attributes = ''): string {
  return lines.length === 0 ? '' : `<${name}${attributes}>${lines.map(escapeXml).join('\n')}</${name}>`;
}

function caseElement(className: string, { name, failure = [], isSkipped, remarks = [] }: TestCase): string {
  const start = `    <testcase classname="${escapeXml(className)}" name="${escapeXml(name)}"`;
  const content = isSkipped
    ? `<skipped message="${escapeXml(remarks.join('; '))}"/>`
    : element('failure', failure, ` message="${escapeXml(failure[0] ?? '')}"`) + element('system-out', remarks);
  return content === '' ? `${start}/>` : `${start}>${content}</testcase>`;
}

export function junitSuites(report: Report): TestSuite[] {
  const testCase = (outcome: Outcome): TestCase => ({
    name: outcome.operation.signature.slice(outcome.operation.className.length).replace(/^\./, ''),
    failure: outcome.failed > 0 ? memberLines(report, outcome) : undefined,
    isSkipped: outcome.passed + outcome.failed === 0,
    remarks: [
      ...skipLines(outcome),
      ...unobservedLines([outcome]),
      ...(outcome.known > 0 ? [`${outcome.known} known to fail`] : []),
    ],
  });
  const suites = byClass(report.outcomes).map(([name, outcomes]) => ({ name, cases: outcomes.map(testCase) }));
  const { problems, leftOut = [], notes } = report;
  const general: TestCase[] = [
    ...problems.map((name) => ({ name, failure: [name] })),
    ...leftOut.map(({ signature, reason }) => ({ name: signature, isSkipped: true, remarks: [reason] })),
  ];
  return general.length + notes.length > 0 ? [...suites, { name: 'java-conformance', cases: general, notes }] : suites;
}

export function junitDocument(command: string, suites: TestSuite[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="${command}" ${counts(suites.flatMap(({ cases }) => cases))}>`,
    ...suites.flatMap(({ name, cases, notes = [] }) => [
      `  <testsuite name="${escapeXml(name)}" ${counts(cases)}>`,
      ...cases.map((it) => caseElement(name, it)),
      ...(notes.length > 0 ? [`    ${element('system-out', notes)}`] : []),
      '  </testsuite>',
    ]),
    '</testsuites>',
    '',
  ].join('\n');
}

export function junitReport(report: Report): string {
  return junitDocument('java-conformance', junitSuites(report));
}
