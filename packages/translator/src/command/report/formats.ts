// The report in each of `diff`'s formats, with the check's own report at its end.
import { join } from 'node:path';
import {
  codeBlock,
  type Format,
  FORMATS,
  jsonOf,
  junitDocument,
  junitSuites,
  paragraphs,
  type TestSuite,
} from '@java-numerics/conformance/internal';
import { printable } from '@java-numerics/internal-jdk/calls';
import { exitCodeOf, installLine, sectionsOf, stubLines, type Summary, warningLines } from './summary.js';

function textReport(summary: Summary): string {
  const blocks = sectionsOf(summary).map(({ title, lines }) => [
    `${title}:`,
    ...lines.map((it) => `  ${printable(it)}`),
  ]);
  const check = summary.check ? ['Checked against the JVM:', FORMATS.text(summary.check).trimEnd()] : [];
  return paragraphs([...blocks, check]);
}

function markdownReport(summary: Summary): string {
  const blocks = sectionsOf(summary).flatMap(({ title, lines }) => [[`## ${title}`], codeBlock(lines.map(printable))]);
  return paragraphs([...blocks, summary.check ? [FORMATS.markdown(summary.check).trimEnd()] : []]);
}

function jsonReport(summary: Summary): string {
  const { out, translation, changes, notes, packages, check } = summary;
  const { classes, stubs, warnings } = translation;
  const json = {
    version: 1,
    exitCode: exitCodeOf(summary),
    files: changes.map(({ name, action }) => ({ path: join(out, name), action })),
    classes,
    stubs,
    warnings,
    notes,
    packages: packages.imported,
    install: installLine(packages) ?? null,
    check: check ? jsonOf(check) : null,
  };
  return `${JSON.stringify(json, null, 2)}\n`;
}

/** A test case for each member. A stub is a failure, as it is in the exit code. */
function junitReport(summary: Summary): string {
  const { classes, stubs } = summary.translation;
  const translated = classes.flatMap(({ members }) => members.map((name) => ({ name })));
  const untranslated = stubs.map((stub) => ({ name: stub.member, failure: stubLines(stub) }));
  const install = installLine(summary.packages);
  const suite: TestSuite = {
    name: 'java-translate',
    cases: [...translated, ...untranslated],
    notes: [...warningLines(summary), ...(install === undefined ? [] : [install])],
  };
  return junitDocument('java-translate', [suite, ...(summary.check ? junitSuites(summary.check) : [])]);
}

export const REPORT_FORMATS: Record<Format, (summary: Summary) => string> = {
  text: textReport,
  json: jsonReport,
  junit: junitReport,
  markdown: markdownReport,
};
