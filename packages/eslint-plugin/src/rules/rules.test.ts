// Runs each rule's table of cases, and the code on its page. One file does, since each would load the compiler again.
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { applied, linterFor } from '../../test/linter.js';
import { GLOBALS, importsFor } from '../../test/prelude.js';
import { rules } from '../index.js';

const withImports = (...codes) => codes.map((code) => importsFor(codes) + code);
const withoutSpaces = (code) => code.replace(/\s/g, '');

/** Returns the wrong and the right code on a page. */
function codeOn(page) {
  const text = readFileSync(new URL(`../../${page}`, import.meta.url), 'utf8');
  const codes = [...text.matchAll(/^```(?:ts|typescript)\n([^]*?)^```/gm)].map(([, code]) => code);
  return codes[1].startsWith('import') ? codes : withImports(...codes);
}

async function tableOf(rule) {
  const urls = ['fixing', 'reporting'].map((folder) => new URL(`${folder}/${rule}.cases.js`, import.meta.url));
  const { valid, fixed = [], reported = [] } = await import(urls.find(existsSync).href);
  return {
    rule,
    page: codeOn(`rules/${rule}.md`),
    valid: valid.map((code) => [code, ...withImports(code)]),
    fixed: fixed.map(([code, output]) => [code, ...withImports(code, output)]),
    reported: reported.map(([code, message, ...outputs]) => [code, message, ...withImports(code, ...outputs)]),
  };
}

const tables = await Promise.all(Object.keys(rules).map(tableOf));
const texts = tables.flatMap(({ page, valid, fixed, reported }) => [
  ...page,
  ...[...valid, ...fixed].flatMap((row) => row.slice(1)),
  ...reported.flatMap((row) => row.slice(2)),
]);
const readme = codeOn('README.md');
const linter = linterFor([...texts, ...readme], { 'globals.d.ts': GLOBALS });

test("the README's example", () => {
  expect(linter.fix(readme[0])).toMatchObject({ output: readme[1], messages: [] });
});

describe.each(tables)('$rule', ({ rule, page: [wrong, right], valid, fixed, reported }) => {
  const ruleId = `java-numerics/${rule}`;
  const on = { [ruleId]: 'error' };

  test('does what its page shows', () => {
    expect(linter.messagesOf(wrong, on).map((it) => it.ruleId)).toContain(ruleId);
    expect(linter.messagesOf(right, on)).toEqual([]);
    expect(linter.typeErrorsOf(right)).toEqual([]);
    if (rules[rule].meta.fixable) expect(withoutSpaces(linter.fix(wrong).output)).toBe(withoutSpaces(right));
  });

  test.each(valid)('leaves %s', (_, code) => {
    expect(linter.messagesOf(code, on)).toEqual([]);
    expect(linter.typeErrorsOf(code)).toEqual([]);
  });

  test.each(fixed)('fixes %s', (_, code, output) => {
    expect(linter.fix(code)).toMatchObject({ output, messages: [], fixers: expect.arrayContaining([ruleId]) });
    expect(linter.typeErrorsOf(output)).toEqual([]);
  });

  test.each(reported)('reports %s', (_, message, code, ...outputs) => {
    const messages = linter.messagesOf(code, on);
    expect(messages).toEqual([expect.objectContaining({ ruleId, message: expect.stringContaining(message) })]);
    expect(messages[0].fix).toBeUndefined();
    expect((messages[0].suggestions ?? []).map(({ fix }) => applied(code, fix))).toEqual(outputs);
    expect(outputs.flatMap(linter.typeErrorsOf)).toEqual([]);
  });
});
