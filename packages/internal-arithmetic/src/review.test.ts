// The package as a tool without ESLint uses it: on files, in a program that TypeScript makes by itself.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { applied, editsOfOnePass } from '../test/reviewer.js';
import { review } from './index.js';

const OPTIONS = {
  strict: true,
  lib: ['lib.es2020.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  paths: { '@java-numerics/*': [join(import.meta.dirname, '../../*/dist/index.d.ts')] },
  types: [],
};

const folder = mkdtempSync(join(tmpdir(), 'java-numerics-review-'));
const path = join(folder, 'ported.ts');
afterAll(() => rmSync(folder, { recursive: true }));

/** Returns a function that reviews the file as it is now. */
function compile() {
  const program = ts.createProgram([path], OPTIONS);
  return (options) => review(program, program.getSourceFile(path), options);
}

test('applying the edits until none are left gives the arithmetic of Java', () => {
  writeFileSync(
    path,
    `export function bucket(key: int, part: int, seed: long): string {
  key *= 0x5bd1e995;
  const share = asFloat(part) / key;
  return share + ' ' + ((seed >>> 7) % key);
}`,
  );
  for (let findings = compile()(); findings.length > 0; findings = compile()()) {
    const edits = editsOfOnePass(findings);
    expect(edits).not.toEqual([]);
    writeFileSync(path, applied(readFileSync(path, 'utf8'), edits));
  }
  expect(readFileSync(path, 'utf8'))
    .toBe(`import { type int, type long, longRemainder } from '@java-numerics/java-lang';
import { Float } from '@java-numerics/java-double';

const f32 = Math.fround;

export function bucket(key: int, part: int, seed: long): string {
  key = Math.imul(key, 0x5bd1e995);
  const share = f32(f32(part) / f32(key));
  return Float.toString(share) + ' ' + longRemainder(BigInt.asUintN(64, seed) >> 7n, BigInt(key));
}`);
});

test('a finding says what differs and where, and the options choose rules and refuse fixes', () => {
  const text = `import { type int } from '@java-numerics/java-lang';
export const half = (a: int, plain: number) => [a / 2, plain / 2];`;
  writeFileSync(path, text);
  const reviewWith = compile();
  const range = [text.indexOf('a / 2'), text.indexOf(', plain / 2')];
  const division = {
    rule: 'operators',
    range,
    messageId: 'divides',
    message: 'Java truncates this int `/`, and throws for a zero divisor.',
  };

  expect(reviewWith()).toMatchObject([{ ...division, edits: [{ range, text: '(a / 2) | 0' }], suggestions: [] }]);
  expect(reviewWith({ rules: ['no-plain-number'] })).toMatchObject([{ rule: 'no-plain-number', edits: [] }]);
  const isRefused = (rule, offset) => rule === 'operators' && offset === range[0];
  expect(reviewWith({ isRefused })).toMatchObject([{ ...division, edits: [] }]);
});
