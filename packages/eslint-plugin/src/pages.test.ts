// Runs the code on each rule's page, and in the README, through ESLint.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { GLOBALS, withImports } from '../../internal-arithmetic/test/prelude.js';
import { linterFor } from '../test/linter.js';
import { rules } from './index.js';

const withoutSpaces = (code) => code.replace(/\s/g, '');

/** Returns the wrong and the right code on a page. */
function codeOn(page) {
  const text = readFileSync(new URL(`../${page}`, import.meta.url), 'utf8');
  const codes = [...text.matchAll(/^```(?:ts|typescript)\n([^]*?)^```/gm)].map(([, code]) => code);
  if (codes[1].startsWith('import')) return codes;
  // A fix drops the import of a name whose last use it replaces.
  return [withImports(...codes)[0], ...withImports(codes[1])];
}

const pages = Object.keys(rules).map((rule) => ({ rule, codes: codeOn(`rules/${rule}.md`) }));
const readme = codeOn('README.md');
const linter = linterFor([...pages.flatMap(({ codes }) => codes), ...readme], { 'globals.d.ts': GLOBALS });

test("the README's example", () => {
  expect(linter.fix(readme[0])).toMatchObject({ output: readme[1], messages: [] });
});

test.each(pages)('$rule does what its page shows', ({ rule, codes: [wrong, right] }) => {
  const ruleId = `java-numerics/${rule}`;
  const on = { [ruleId]: 'error' };
  expect(linter.messagesOf(wrong, on).map((it) => it.ruleId)).toContain(ruleId);
  expect(linter.messagesOf(right, on)).toEqual([]);
  expect(linter.typeErrorsOf(right)).toEqual([]);
  if (rules[rule].meta.fixable) expect(withoutSpaces(linter.fix(wrong).output)).toBe(withoutSpaces(right));
});
