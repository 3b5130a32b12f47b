// Runs the table of cases that lies beside each rule. One test file does, since each would load the compiler again.
import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { applied, linterFor } from '../../test/linter.js';
import { GLOBALS, importsFor } from '../../test/prelude.js';
import { rules } from '../index.js';

async function tableOf(rule) {
  const urls = ['fixing', 'reporting'].map((folder) => new URL(`${folder}/${rule}.cases.js`, import.meta.url));
  const { valid, fixed = [], reported = [] } = await import(urls.find(existsSync).href);
  const withImports = (...codes) => codes.map((code) => importsFor(codes) + code);
  return {
    rule,
    valid: valid.map((code) => [code, ...withImports(code)]),
    fixed: fixed.map(([code, output]) => [code, ...withImports(code, output)]),
    reported: reported.map(([code, message, ...outputs]) => [code, message, ...withImports(code, ...outputs)]),
  };
}

const tables = await Promise.all(Object.keys(rules).map(tableOf));
const texts = tables.flatMap(({ valid, fixed, reported }) => [
  ...[...valid, ...fixed].flatMap((row) => row.slice(1)),
  ...reported.flatMap((row) => row.slice(2)),
]);
const linter = linterFor(texts, { 'globals.d.ts': GLOBALS });

describe.each(tables)('$rule', ({ rule, valid, fixed, reported }) => {
  const ruleId = `java-numerics/${rule}`;
  const on = { [ruleId]: 'error' };

  test.each(valid)('leaves %s', (_, code) => {
    expect(linter.messagesOf(code, on)).toEqual([]);
    expect(linter.typeErrorsOf(code)).toEqual([]);
  });

  test.each(fixed)('fixes %s', (_, code, output) => {
    expect(linter.fix(code)).toMatchObject({ output, messages: [] });
    expect(linter.messagesOf(code).map((it) => it.ruleId)).toContain(ruleId);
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
