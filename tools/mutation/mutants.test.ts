import { expect, test } from 'vitest';
import { CONSTANT, mistypings, mutatedText, shuffledMutants } from './mutants.js';
import { parseSource } from './sources.js';

const mutantsOf = (text, seed = 1) => shuffledMutants([parseSource('java-lang', 'a.ts', text)], seed);

test.each([
  ['0', ['1']],
  ['10', ['0', '20', '11']],
  ['0x0fn', ['0x0en']],
  ['0.05', ['0.04', '0.06']],
  ['1e-9', ['0e-9', '2e-9', '1e-8']],
  ['9_9', ['89', '98']],
])('a mistyped %s has one digit off by one', (literal, expected) => {
  expect(mistypings(literal)).toEqual(expected);
});

test('a mistyping that reads as the same double is none', () => {
  expect(mistypings('0.10000000000000001')).not.toContain('0.10000000000000000');
});

test('each number that runs has one mutant, and one in a type has none', async () => {
  const mutants = await mutantsOf('export const radix: 8 | 10 = 0;');
  expect(mutants.map((mutant) => [mutant.kind, mutatedText(mutant)])).toEqual([
    [CONSTANT, 'export const radix: 8 | 10 = 1;'],
  ]);
});

test("Stryker's mutants land in their place, and keep their precedence", async () => {
  const texts = (await mutantsOf('// π\nexport const all = a && b && c;')).map(mutatedText);
  expect(texts).toContain('// π\nexport const all = (a || b) && c;');
});

test('the seed alone decides the order', async () => {
  const order = async (seed) => (await mutantsOf('const all = [a + 1, b - 2, c < 3, d * 4];', seed)).map(mutatedText);
  expect(await order(1)).toEqual(await order(1));
  expect(await order(1)).not.toEqual(await order(2));
});
