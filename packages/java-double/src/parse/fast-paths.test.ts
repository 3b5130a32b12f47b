// The exact path gives the same answers, so only its use of bigints shows that a fast path has stopped answering.
import { expect, onTestFinished, test, vi } from 'vitest';
import { isDouble, parseDouble, parseFloat } from './parse.js';

function needingBigInts(parse, texts) {
  // This fills the table of powers, which takes bigints too.
  for (const text of texts) parse(text);
  const toBigInt = vi.spyOn(globalThis, 'BigInt');
  onTestFinished(() => toBigInt.mockRestore());
  return texts.filter((text) => {
    toBigInt.mockClear();
    parse(text);
    return toBigInt.mock.calls.length > 0;
  });
}

const SIGNIFICANDS = ['7', '-3.25', '1.2345678', '1.2345678901234567', '1.234567890123456789012345'];
const withExponents = (...exponents) => SIGNIFICANDS.flatMap((digits) => exponents.map((tens) => `${digits}e${tens}d`));

test.each([
  ['parseDouble', parseDouble, withExponents(-400, -307, -24, -21, 0, 15, 30, 307, 400)],
  ['parseFloat', parseFloat, withExponents(-400, -44, -24, 0, 15, 38, 400)],
  ['isDouble', isDouble, ['0x1.8p1', '4.9e-324d', '9007199254740993d']],
])('%s needs no bigints for ordinary texts', (_, parse, texts) => {
  expect(needingBigInts(parse, texts)).toEqual([]);
});

test('it needs them for a tie and for a subnormal', () => {
  const texts = ['9007199254740993d', '4.9e-324d'];
  expect(needingBigInts(parseDouble, texts)).toEqual(texts);
});
