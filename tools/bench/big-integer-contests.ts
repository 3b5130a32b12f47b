// The bookkeeping on long numbers, which Java does in constant time or in one pass, beside one pass of the engine's.
import { BigDecimal, BigInteger } from '@java-numerics/java-bignum';
import { type Contest, each, type Timer } from './contest.js';

/** Results go here, so that the engine must build them. */
const kept: unknown[] = [null];

export function bigIntegerContests(): Contest[] {
  // All are odd, and have 100,000 digits. They differ, so that the engine cannot move the work out of the loop.
  const [first, second] = [7n ** 118_329n, 3n ** 209_590n];
  const items = [0n, 2n, 4n, 6n].map((step) => {
    const integer = BigInteger.fromBigInt(first + step);
    return { value: integer.toBigInt(), integer, decimal: new BigDecimal(integer, 2) };
  });
  const scope = { kept, BigInteger, second, other: BigInteger.fromBigInt(second) };
  const repeating = (expression: string): Timer => each(items, `((kept[0] = ${expression}), 1)`, scope);
  const contest = (work: string, target: number, expression: string): Contest => ({
    work: `${work}, 100,000 digits`,
    peer: '+ on bigints',
    target,
    ours: repeating(expression),
    peers: [repeating('item.value + second')],
  });
  // A new object has remembered nothing.
  const fresh = 'BigInteger.fromBigInt(item.value)';
  return [
    { ...contest('BigInteger add', 1.5, 'item.integer.add(other)'), headline: true },
    contest(
      'bitLength, precision and testBit again',
      0.2,
      'item.integer.bitLength() + item.decimal.precision() + item.integer.testBit(5)',
    ),
    contest('stripTrailingZeros of an odd value', 0.2, 'item.decimal.stripTrailingZeros()'),
    contest('the first bitLength', 1.5, `${fresh}.bitLength()`),
    ...['hashCode', 'bitCount', 'toByteArray'].map((name) => contest(`the first ${name}`, 40, `${fresh}.${name}()`)),
  ];
}
