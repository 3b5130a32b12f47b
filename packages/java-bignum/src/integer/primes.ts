// The Baillie-PSW test: a strong test to base 2, then a strong Lucas test with Selfridge's parameters. It is exact
// below 2^64, no composite is known to pass it, and it needs no random numbers.
import { lowestSetBit } from './bits.js';
import { mod, modPow } from './modular.js';
import { squareRoot } from './powers.js';

const TRIAL_LIMIT = 256n;

/** For an odd n, and a base between 1 and n. */
export function passesStrongTest(n: bigint, base: bigint): boolean {
  const twos = lowestSetBit(n - 1n);
  let x = modPow(base, n >> BigInt(twos), n);
  if (x === 1n) return true;
  for (let i = 0; i < twos; i++, x = (x * x) % n) {
    if (x === n - 1n) return true;
  }
  return false;
}

function jacobiSymbol(top: bigint, bottom: bigint): number {
  let sign = 1;
  for (top = mod(top, bottom); top !== 0n; [top, bottom] = [bottom % top, top]) {
    for (; top % 2n === 0n; top /= 2n) {
      if (bottom % 8n === 3n || bottom % 8n === 5n) sign = -sign;
    }
    if (top % 4n === 3n && bottom % 4n === 3n) sign = -sign;
  }
  return bottom === 1n ? sign : 0;
}

export function passesLucas(n: bigint): boolean {
  if (squareRoot(n) ** 2n === n) return false; // no discriminant would suit a square
  let discriminant = 5n;
  while (jacobiSymbol(discriminant, n) !== -1)
    discriminant = discriminant > 0n ? -discriminant - 2n : 2n - discriminant;
  const q = (1n - discriminant) / 4n;
  const halved = (x: bigint): bigint => (x % 2n === 0n ? x : x + n) / 2n;

  const twos = lowestSetBit(n + 1n);
  let [u, v, qPower] = [0n, 2n, 1n];
  for (const bit of ((n + 1n) >> BigInt(twos)).toString(2)) {
    [u, v, qPower] = [(u * v) % n, (v * v - 2n * qPower) % n, (qPower * qPower) % n];
    if (bit === '1') [u, v, qPower] = [halved(u + v) % n, halved(discriminant * u + v) % n, (qPower * q) % n];
  }
  if (u === 0n) return true;
  for (let i = 0; i < twos; i++) {
    if (v === 0n) return true;
    [v, qPower] = [(v * v - 2n * qPower) % n, (qPower * qPower) % n];
  }
  return false;
}

export function isPrime(n: bigint): boolean {
  if (n < 2n || n % 2n === 0n) return n === 2n;
  for (let divisor = 3n; divisor < TRIAL_LIMIT; divisor += 2n) {
    if (n % divisor === 0n) return n === divisor;
  }
  return n < TRIAL_LIMIT * TRIAL_LIMIT || (passesStrongTest(n, 2n) && passesLucas(n));
}

export function nextPrime(start: bigint): bigint {
  let candidate = start + 1n;
  while (!isPrime(candidate)) candidate++;
  return candidate;
}
