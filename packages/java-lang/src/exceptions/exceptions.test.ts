import { expect, test } from 'vitest';
import * as exceptions from './index.js';

const { ArithmeticException, AssertionError, Exception, IllegalArgumentException, JavaError } = exceptions;
const { NumberFormatException, RuntimeException, Throwable } = exceptions;

test.each(Object.entries(exceptions))('%s is an Error under its Java name', (exported, type) => {
  const name = exported.replace(/^Java/, '');
  const error = new type('why');
  expect([error instanceof Error, error instanceof Throwable, error.name]).toEqual([true, true, name]);
  expect(error.stack).toMatch(new RegExp(`^${name}: why`));
});

test('errors and checked exceptions stand apart from the unchecked', () => {
  const outside = (base) => Object.keys(exceptions).filter((name) => !(new exceptions[name]() instanceof base));
  expect(outside(Exception).sort()).toEqual(['AssertionError', 'JavaError', 'Throwable']);
  expect(outside(RuntimeException).sort()).toEqual(
    ['CloneNotSupportedException', 'Exception', ...outside(Exception)].sort(),
  );
  expect([new AssertionError(), new Exception(), new Error()].map((it) => it instanceof JavaError)).toEqual([
    true,
    false,
    false,
  ]);
});

test("instanceof follows Java's hierarchy", () => {
  const error = new NumberFormatException();
  expect([IllegalArgumentException, ArithmeticException].map((type) => error instanceof type)).toEqual([true, false]);
  expect([null, 'text', new IllegalArgumentException()].some((value) => value instanceof NumberFormatException)).toBe(
    false,
  );
});

test("a porter's subclass is not mistaken for its parent", () => {
  class PriceException extends ArithmeticException {}
  expect(new PriceException() instanceof ArithmeticException).toBe(true);
  expect(new ArithmeticException() instanceof PriceException).toBe(false);
});

test('getMessage tells no message from an empty one', () => {
  expect([undefined, null, ''].map((message) => new NumberFormatException(message).getMessage())).toEqual([
    null,
    null,
    '',
  ]);
});

test("a porter's subclass has its own name, unless it sets another", () => {
  class Overdrawn extends ArithmeticException {}
  class Renamed extends Overdrawn {
    name = 'Other';
  }
  expect([new Overdrawn().name, String(new Overdrawn('why')), new Renamed().name]).toEqual([
    'Overdrawn',
    'Overdrawn: why',
    'Other',
  ]);
  expect(new Overdrawn('why').stack).toMatch(/^Overdrawn: why/);
});

test("a cause comes as Java's second argument, or as JavaScript's option", () => {
  const cause = new ArithmeticException('inner');
  for (const error of [new Exception('outer', cause), new Exception('outer', { cause })]) {
    expect([error.getMessage(), error.getCause() === cause, error.cause === cause]).toEqual(['outer', true, true]);
  }
  expect([new Exception('outer'), new Exception('outer', null)].map((it) => it.getCause())).toEqual([null, null]);
});

test('a cause alone gives the message', () => {
  class Late extends Exception {
    getMessage() {
      return 'computed';
    }
  }
  const causes = [new JavaError('x'), new Exception(), new Exception(''), new Late(), new TypeError('native')];
  expect(causes.map((cause) => new RuntimeException(cause).getMessage())).toEqual([
    'java.lang.Error: x',
    'java.lang.Exception',
    'java.lang.Exception: ',
    'Late: computed',
    'TypeError: native',
  ]);
  expect(new RuntimeException(causes[0]).getCause()).toBe(causes[0]);
});

test('an AssertionError prints any one value', () => {
  const cause = new Exception('x');
  const errors = [[], [null], [5n], [true], [cause], [null, cause]].map((args) => new AssertionError(...args));
  expect(errors.map((it) => it.getMessage())).toEqual([null, 'null', '5', 'true', 'java.lang.Exception: x', null]);
  expect(errors.map((it) => it.getCause())).toEqual([null, null, null, null, cause, cause]);
  expect(() => new AssertionError(5)).toThrow(/box it/);
});
