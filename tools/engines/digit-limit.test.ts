import { expect, test } from 'vitest';
import { digitLimitFailures } from './digit-limit.js';

test('a number that is allowed past the limit is a failure', () => {
  expect(digitLimitFailures(1000)).toContain('pow past the limit of 1,000 digits gave a wrong number');
});

test('so is a refusal within it', () => {
  expect(digitLimitFailures(1_000_001)[0]).toMatch(/^pow within the limit of 1,000,001 digits threw Arithmetic/);
});
