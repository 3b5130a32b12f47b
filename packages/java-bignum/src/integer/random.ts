// Random numbers and primes, which ask a generator for exactly what Java asks it. So a seed gives Java's number, and
// leaves the generator in Java's state. The thresholds were found by watching a JVM with a scripted generator.
import { ArithmeticException, type int, IllegalArgumentException } from '@java-numerics/java-lang';
import { intBitsArg, nonNull, wrongType } from '@java-numerics/java-lang/internal';
import { requireDigits } from '../limit.js';
import { fromSignAndMagnitude } from './bytes.js';
import { passesLucas, passesStrongTest } from './primes.js';
import { bitLength, LOG10_2 } from './size.js';

/** The methods of `java.util.Random` that a `BigInteger` calls. */
export interface RandomSource {
  nextBytes(bytes: Int8Array): void;
  nextInt(): int;
}

/** The certainty of `probablePrime`, which its Javadoc gives as an error of 2^-100. */
export const DEFAULT_CERTAINTY = 100;

/** From this length on, a prime is sought upward from one random start. Below it, each candidate is drawn afresh. */
const SEARCH_BITS = 95;
/** From this length on, a candidate must also pass a Lucas test. */
const LUCAS_BITS = 100;
/** A candidate with a prime factor below this costs no draws. A drawn one of up to 6 bits is not divided at all. */
const FACTOR_LIMITS = { drawn: 42, sought: 19_200 };
const UNDIVIDED_BITS = 6;
/** The most strong tests that a candidate gets, by the length that it is shorter than. Longer ones get 2. */
const MOST_ROUNDS = [
  [100, 50],
  [256, 27],
  [512, 15],
  [768, 8],
  [1024, 4],
];

function generatorWith<Method extends keyof RandomSource>(value: unknown, method: Method): Pick<RandomSource, Method> {
  if (typeof nonNull(value as RandomSource, 'The generator')[method] === 'function') return value as RandomSource;
  throw wrongType(value, 'a Random', `pass new Random(seed) from java-util, or another object with ${method}()`);
}

export function randomBits(bits: number, random: unknown): bigint {
  if (bits < 0) throw new IllegalArgumentException('numBits must be non-negative');
  if (bits === 0) return 0n;
  const generator = generatorWith(random, 'nextBytes');
  requireDigits((bits - 1) * LOG10_2);
  const bytes = new Int8Array(Math.ceil(bits / 8));
  generator.nextBytes(bytes);
  return BigInt.asUintN(bits, fromSignAndMagnitude(1, bytes, []));
}

let oddPrimes: bigint[] | undefined;

function sieveOddPrimes(limit: number): bigint[] {
  const [primes, isComposite] = [[] as bigint[], new Uint8Array(limit)];
  for (let n = 3; n < limit; n += 2) {
    if (isComposite[n]) continue;
    primes.push(BigInt(n));
    for (let multiple = n * n; multiple < limit; multiple += n) isComposite[multiple] = 1;
  }
  return primes;
}

function hasOddFactorBelow(candidate: bigint, limit: number): boolean {
  for (const prime of (oddPrimes ??= sieveOddPrimes(FACTOR_LIMITS.sought))) {
    if (prime >= limit) break;
    if (candidate % prime === 0n) return true;
  }
  return false;
}

/** Miller and Rabin's test, with a random base for each two units of certainty. */
function passesRandomTests(candidate: bigint, certainty: number, random: unknown): boolean {
  const bits = bitLength(candidate);
  const most = MOST_ROUNDS.find(([length]) => bits < length)?.[1] ?? 2;
  for (let round = 0; round < most && 2 * round < certainty; round++) {
    let base: bigint;
    do base = randomBits(bits, random);
    while (base < 2n || base >= candidate);
    if (!passesStrongTest(candidate, base)) return false;
  }
  return bits < LUCAS_BITS || passesLucas(candidate);
}

function drawnCandidate(bits: number, random: unknown): bigint {
  const generator = generatorWith(random, 'nextInt');
  let value = 0n;
  for (let drawn = 0; drawn < bits; drawn += 32) value = (value << 32n) | BigInt(intBitsArg(generator.nextInt()) >>> 0);
  // 2 is the one even prime.
  return BigInt.asUintN(bits, value) | (1n << BigInt(bits - 1)) | (bits > 2 ? 1n : 0n);
}

function drawnPrime(bits: number, certainty: number, random: unknown): bigint {
  for (;;) {
    const candidate = drawnCandidate(bits, random);
    if (candidate < 8n) return candidate; // 2, 3, 5 or 7
    if (bits > UNDIVIDED_BITS && hasOddFactorBelow(candidate, FACTOR_LIMITS.drawn)) continue;
    if (passesRandomTests(candidate, certainty, random)) return candidate;
  }
}

function soughtPrime(bits: number, certainty: number, random: unknown): bigint {
  for (;;) {
    let candidate = randomBits(bits, random) | (1n << BigInt(bits - 1)) | 1n;
    while (hasOddFactorBelow(candidate, FACTOR_LIMITS.sought) || !passesRandomTests(candidate, certainty, random)) {
      candidate += 2n;
    }
    if (bitLength(candidate) === bits) return candidate;
  }
}

export function randomPrime(bits: number, certainty: number, random: unknown): bigint {
  if (bits < 2) throw new ArithmeticException('bitLength < 2');
  return bits < SEARCH_BITS ? drawnPrime(bits, certainty, random) : soughtPrime(bits, certainty, random);
}
