import { expect, test } from 'vitest';
import { REPORT_FORMATS } from './formats.js';
import { exitCodeOf } from './summary.js';

const STUB = { path: 'A.java', line: 3, member: 'A.read()', reason: 'it reads a file', reachedBy: ['A.load()'] };

function summaryWith({ stubs = [], warnings = [], check }) {
  return {
    out: '.',
    translation: { classes: [{ name: 'A', module: 'a.ts', members: ['A.load()'] }], stubs, warnings },
    changes: [{ name: 'a.ts', action: 'created', text: '' }],
    notes: [],
    packages: { imported: ['@java-numerics/java-lang'], missing: ['@java-numerics/java-lang'] },
    check,
  };
}

test('the text says what was translated, what was not, and what to install', () => {
  const warnings = [{ path: 'A.java', line: 9, message: 'a walk over a HashMap' }];
  expect(REPORT_FORMATS.text(summaryWith({ stubs: [STUB], warnings }))).toBe(`Translated 1 member of 1 class:
  created a.ts: A (1 member)

Not translated: 1 member is a stub that throws UnsupportedOperationException:
  A.java:3: A.read(): it reads a file
    reached by A.load()

Warnings:
  A.java:9: a walk over a HashMap

Install the packages that the modules import:
  npm install @java-numerics/java-lang
`);
});

test("a user's text stays text", () => {
  const reason = '\n```\n</failure>\u001b[2J"';
  const summary = summaryWith({ stubs: [{ ...STUB, reason }] });
  expect(REPORT_FORMATS.text(summary)).toContain('A.read(): \\u000a```\\u000a</failure>\\u001b[2J"\n');
  expect(REPORT_FORMATS.markdown(summary)).toContain('````text\nA.java:3');
  expect(REPORT_FORMATS.junit(summary).match(/<\/failure>/g)).toHaveLength(1);
  expect(JSON.parse(REPORT_FORMATS.json(summary)).stubs[0].reason).toBe(reason);
});

test.each([
  [{}, 0],
  [{ stubs: [STUB] }, 1],
  [{ check: { outcomes: [], problems: ['It compared nothing.'], notes: [] } }, 1],
])('%j exits with %i', (parts, code) => {
  expect(exitCodeOf(summaryWith(parts))).toBe(code);
});
