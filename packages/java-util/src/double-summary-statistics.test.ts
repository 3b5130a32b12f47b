import { expect, test } from 'vitest';
import { DoubleSummaryStatistics } from './double-summary-statistics.js';

test('andThen takes a function, and chains in order', () => {
  const statistics = new DoubleSummaryStatistics();
  const seen = [];
  statistics
    .andThen((value) => seen.push(statistics.getCount(), value))
    .andThen(() => seen.push('last'))
    .accept(2.5);
  expect(seen).toEqual([1n, 2.5, 'last']);
});

test('a subclass is shown by its own name', () => {
  class Totals extends DoubleSummaryStatistics {}
  expect(`${new Totals()}`).toBe('Totals{count=0, sum=0.000000, min=Infinity, average=0.000000, max=-Infinity}');
});

test.each([
  [(it) => it.accept('1'), /Expected a double/],
  [(it) => it.accept(1n), /Expected a double/],
  [(it) => it.combine(1), /instance of DoubleSummaryStatistics, got 1: record a single value/],
  [(it) => it.andThen({}), /Expected a DoubleConsumer, .*: pass a function/],
  [() => new DoubleSummaryStatistics(1, 2), /Expected a double, got undefined/],
])('%s is refused, and records nothing', (call, message) => {
  const statistics = new DoubleSummaryStatistics();
  expect(() => call(statistics)).toThrow(message);
  expect(statistics).toEqual(new DoubleSummaryStatistics());
});
