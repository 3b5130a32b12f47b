// A test suite for each class and a test case for each operation. One for each vector would swamp any viewer.
import type { Outcome } from '../check/outcome.js';
import { printable } from '../format/text.js';
import { byClass, memberLines, type Report } from './report.js';

interface TestCase {
  name: string;
  failure?: string[];
  isSkipped?: boolean;
}

function escapeXml(text: string): string {
  return printable(text).replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function counts(cases: TestCase[]): string {
  const failures = cases.filter(({ failure }) => failure).length;
  return `tests="${cases.length}" failures="${failures}" errors="0" skipped="${cases.filter((it) => it.isSkipped).length}"`;
}

function caseElement(className: string, { name, failure, isSkipped }: TestCase): string {
  const start = `    <testcase classname="${escapeXml(className)}" name="${escapeXml(name)}"`;
  if (!failure) return isSkipped ? `${start}><skipped/></testcase>` : `${start}/>`;
  return `${start}><failure message="${escapeXml(failure[0])}">${failure.map(escapeXml).join('\n')}</failure></testcase>`;
}

export function junitReport(report: Report): string {
  const testCase = (outcome: Outcome): TestCase => ({
    name: outcome.operation.signature.slice(outcome.operation.className.length).replace(/^\./, ''),
    failure: outcome.failed > 0 ? memberLines(report, outcome) : undefined,
    isSkipped: outcome.passed + outcome.failed === 0,
  });
  const suites = byClass(report.outcomes).map(([name, outcomes]) => ({ name, cases: outcomes.map(testCase) }));
  if (report.problems.length > 0) {
    suites.push({ name: 'java-conformance', cases: report.problems.map((name) => ({ name, failure: [name] })) });
  }
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="java-conformance" ${counts(suites.flatMap(({ cases }) => cases))}>`,
    ...suites.flatMap(({ name, cases }) => [
      `  <testsuite name="${escapeXml(name)}" ${counts(cases)}>`,
      ...cases.map((it) => caseElement(name, it)),
      '  </testsuite>',
    ]),
    '</testsuites>',
    '',
  ].join('\n');
}
