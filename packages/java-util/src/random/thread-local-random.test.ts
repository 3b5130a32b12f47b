// The generator has no seed, so each bound here is so wide that chance breaks it less than once in 10^15 runs.
import { UnsupportedOperationException } from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { Random } from './random.js';
import { ThreadLocalRandom } from './thread-local-random.js';

const DRAWS = 10_000;

test('there is one generator, which is a Random and cannot be seeded', () => {
  const random = ThreadLocalRandom.current();
  expect(ThreadLocalRandom.current()).toBe(random);
  expect(Random.from(random)).toBe(random);
  expect(() => random.setSeed(1)).toThrow(UnsupportedOperationException);
});

test.each([
  ['nextInt()', (random) => random.nextInt(), -0.5, 2 ** 32 / Math.sqrt(12)],
  ['nextInt(6)', (random) => random.nextInt(6), 2.5, Math.sqrt(35 / 12)],
  ['nextLong()', (random) => Number(random.nextLong()), 0, 2 ** 64 / Math.sqrt(12)],
  ['nextBoolean()', (random) => Number(random.nextBoolean()), 0.5, 0.5],
  ['nextFloat()', (random) => random.nextFloat(), 0.5, 1 / Math.sqrt(12)],
  ['nextDouble()', (random) => random.nextDouble(), 0.5, 1 / Math.sqrt(12)],
  ['nextGaussian()', (random) => random.nextGaussian(), 0, 1],
  ['nextGaussian(10, 3)', (random) => random.nextGaussian(10, 3), 10, 3],
  ['nextExponential()', (random) => random.nextExponential(), 1, 1],
])('%s has the mean and the deviation of its distribution', (_, draw, mean, deviation) => {
  const scores = Array.from({ length: DRAWS }, () => (draw(ThreadLocalRandom.current()) - mean) / deviation);
  const average = (values) => values.reduce((sum, value) => sum + value) / DRAWS;
  expect(Math.abs(average(scores))).toBeLessThan(0.1);
  expect(Math.abs(average(scores.map((score) => score * score)) - 1)).toBeLessThan(0.5);
});
