import { expect, onTestFinished, test, vi } from 'vitest';
import { doubleToString } from './double-to-string.js';

// As JDK 25 prints them. The fast path declines each.
const TEXTS = [
  '1.1258999068426242E15',
  '1.1258999068426248E15',
  '2.9802322387695312E-8',
  '5.960464477539063E-8',
  '1.8014398509481988E16',
  '1.152921504606847E18',
  '2.2250738585072014E-308',
  '1.2345678901234568E-300',
  '4.9E-324',
  '9.9E-324',
  '1.0E23',
];

test.each([-1, 1])("the digits are Java's also on an engine that prefers the last digit off by %i", (step) => {
  const { toExponential } = Number.prototype;
  let changed = 0;
  const spy = vi.spyOn(Number.prototype, 'toExponential').mockImplementation(function (places) {
    const text = toExponential.call(this, places);
    const other = text.replace(/\d(?=e)/, (digit) => Number(digit) + step);
    if (places !== undefined || other.length > text.length || Number(other) !== Number(this)) return text;
    changed++;
    return other;
  });
  onTestFinished(() => spy.mockRestore());
  expect(TEXTS.map(Number).map(doubleToString)).toEqual(TEXTS);
  expect(changed).toBeGreaterThan(2);
});
