import { expect, test } from 'vitest';
import * as exceptions from './index.js';

const { ArithmeticException, IllegalArgumentException, NumberFormatException, RuntimeException } = exceptions;

test.each(Object.entries(exceptions))('%s is an Error under its Java name', (name, Exception) => {
  const error = new Exception('why');
  expect([error instanceof Error, error instanceof RuntimeException, error.name]).toEqual([true, true, name]);
  expect(error.stack).toMatch(new RegExp(`^${name}: why`));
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
