// Each engine has its own limit for a bigint. Up to the documented limit a number must be right, and past it the
// refusal must be ours.
import { BigInteger } from '@java-numerics/java-bignum';
import { ArithmeticException } from '@java-numerics/java-lang';

/** A million digits need 3,321,929 bits. The engines that lack them stop at 2^20. */
function documentedLimit(): number {
  try {
    return 1n << BigInt(3_321_929) > 0n ? 1_000_000 : 0;
  } catch {
    return 315_000;
  }
}

/** Returns a line for each result near the limit that is wrong, wrongly refused or wrongly allowed. */
export function digitLimitFailures(limit = documentedLimit()): string[] {
  const refusal = `limit of ${String(limit).replace(/\B(?=(\d{3})+$)/g, ',')} digits`;
  const greatest = 10n ** BigInt(limit - 1);
  const big = (value: bigint): BigInteger => BigInteger.fromBigInt(value);
  const cases: [call: string, compute: () => BigInteger, expected: bigint | 'a refusal'][] = [
    ['pow', () => BigInteger.TEN.pow(limit - 1), greatest],
    ['add', () => big(5n * greatest).add(big(5n * greatest - 1n)), 10n * greatest - 1n],
    ['multiply', () => big(greatest).multiply(big(9n)), 9n * greatest],
    ['pow', () => BigInteger.TEN.pow(limit), 'a refusal'],
    ['add', () => big(5n * greatest).add(big(5n * greatest)), 'a refusal'],
    ['multiply', () => big(greatest).multiply(BigInteger.TEN), 'a refusal'],
    ['multiply', () => big(greatest).multiply(big(greatest)), 'a refusal'],
    ['shiftLeft', () => big(greatest).shiftLeft(1 << 21), 'a refusal'],
  ];
  return cases.flatMap(([call, compute, expected]) => {
    const place = `${call} ${expected === 'a refusal' ? 'past' : 'within'} the ${refusal}`;
    try {
      return compute().toBigInt() === expected ? [] : [`${place} gave a wrong number`];
    } catch (error) {
      const isRefusal = error instanceof ArithmeticException && error.message.includes(refusal);
      return isRefusal && expected === 'a refusal' ? [] : [`${place} threw ${String(error)}`];
    }
  });
}
