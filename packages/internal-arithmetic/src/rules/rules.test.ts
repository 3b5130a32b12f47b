// Runs each rule's table of cases. One file does, since each would load the compiler again.
import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { GLOBALS, withImports } from '../../test/prelude.js';
import { applied, reviewerFor } from '../../test/reviewer.js';
import { RULES } from './rules.js';

async function tableOf({ name: rule }) {
  const urls = ['fixing', 'reporting'].map((folder) => new URL(`${folder}/${rule}.cases.js`, import.meta.url));
  const { valid, fixed = [], reported = [] } = await import(urls.find(existsSync).href);
  return {
    rule,
    valid: valid.map((code) => [code, ...withImports(code)]),
    // A fix drops the import of a name whose last use it replaces.
    fixed: fixed.map(([code, output]) => [code, withImports(code, output)[0], ...withImports(output)]),
    reported: reported.map(([code, message, ...outputs]) => [code, message, ...withImports(code, ...outputs)]),
  };
}

const tables = await Promise.all(RULES.map(tableOf));
const texts = tables.flatMap(({ valid, fixed, reported }) => [
  ...[...valid, ...fixed].flatMap((row) => row.slice(1)),
  ...reported.flatMap((row) => row.slice(2)),
]);
const reviewer = reviewerFor(texts, { 'globals.d.ts': GLOBALS });

describe.each(tables)('$rule', ({ rule, valid, fixed, reported }) => {
  const rules = RULES.filter(({ name, isOptIn }) => !isOptIn || name === rule).map(({ name }) => name);

  test.each(valid)('leaves %s', (_, code) => {
    expect(reviewer.findingsOf(code, { rules })).toEqual([]);
    expect(reviewer.typeErrorsOf(code)).toEqual([]);
  });

  test.each(fixed)('fixes %s', (_, code, output) => {
    expect(reviewer.fix(code)).toEqual({ output, findings: [], fixers: expect.arrayContaining([rule]) });
    expect(reviewer.typeErrorsOf(output)).toEqual([]);
  });

  test.each(reported)('reports %s', (_, message, code, ...outputs) => {
    const findings = reviewer.findingsOf(code, { rules });
    expect(findings).toMatchObject([{ rule, message: expect.stringContaining(message), edits: [] }]);
    expect(findings[0].suggestions.map(({ edits }) => applied(code, edits))).toEqual(outputs);
    expect(outputs.flatMap(reviewer.typeErrorsOf)).toEqual([]);
  });
});
