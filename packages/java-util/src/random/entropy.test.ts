import { expect, onTestFinished, test } from 'vitest';
import { UUID } from '../uuid/uuid.js';
import { unpredictableSeed } from './entropy.js';

test('without crypto, both halves of a seed still vary, and a random UUID is refused', () => {
  const crypto = Object.getOwnPropertyDescriptor(globalThis, 'crypto');
  Object.defineProperty(globalThis, 'crypto', { value: undefined, configurable: true });
  onTestFinished(() => void Object.defineProperty(globalThis, 'crypto', crypto));

  const seeds = Array.from({ length: 20 }, unpredictableSeed);
  expect(new Set(seeds.flatMap((seed) => [seed >> 32n, BigInt.asIntN(32, seed)])).size).toBeGreaterThan(35);
  expect(() => UUID.randomUUID()).toThrow(/needs crypto.getRandomValues/);
});
