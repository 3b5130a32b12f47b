import { BigDecimal } from '@java-numerics/java-bignum';
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import Decimal from 'decimal.js';
import { type Contest, each, type Timer } from './contest.js';
import { generated, price } from './data.js';

const OPERATIONS = ['parse', 'add', 'multiply', 'divide', 'setScale', 'toString'] as const;

interface Library<Value> {
  parse(text: string): Value;
  add(a: Value, b: Value): Value;
  multiply(a: Value, b: Value): Value;
  /** To two decimals, half up. */
  divide(a: Value, b: Value): Value;
  setScale(a: Value): Value;
  toString(a: Value): string;
}

/** Results go here, so that the engine must build them. */
const kept: unknown[] = new Array(64).fill(null);

function timers<Value>(library: Library<Value>): Record<(typeof OPERATIONS)[number], Timer> {
  const [first, second] = ['prices', 'more prices'].map((name) => generated(name, price).texts);
  const [as, bs] = [first, second].map((texts) => texts.map(library.parse));
  const products = as.map((a, i) => library.multiply(a, bs[i]));
  const keeping = <Item>(items: Item[], method: (a: Item, b: Value) => unknown): Timer =>
    each(items, '((kept[i & 63] = method(item, bs[i])), 1)', { method, bs, kept });
  return {
    parse: keeping(first, library.parse),
    add: keeping(as, library.add),
    multiply: keeping(as, library.multiply),
    divide: keeping(as, library.divide),
    setScale: keeping(products, library.setScale),
    toString: keeping(as, library.toString),
  };
}

export function decimalContests(): Contest[] {
  const ours = timers<BigDecimal>({
    parse: (text) => new BigDecimal(text),
    add: (a, b) => a.add(b),
    multiply: (a, b) => a.multiply(b),
    divide: (a, b) => a.divide(b, 2, 'HALF_UP'),
    setScale: (a) => a.setScale(2, 'HALF_UP'),
    toString: (a) => a.toString(),
  });
  Big.DP = 2;
  BigNumber.config({ DECIMAL_PLACES: 2 });
  const peers = [
    timers<Big>({
      parse: (text) => new Big(text),
      add: (a, b) => a.plus(b),
      multiply: (a, b) => a.times(b),
      divide: (a, b) => a.div(b),
      setScale: (a) => a.round(2),
      toString: (a) => a.toString(),
    }),
    timers<BigNumber>({
      parse: (text) => new BigNumber(text),
      add: (a, b) => a.plus(b),
      multiply: (a, b) => a.times(b),
      divide: (a, b) => a.div(b),
      setScale: (a) => a.decimalPlaces(2),
      toString: (a) => a.toString(),
    }),
    timers<Decimal>({
      parse: (text) => new Decimal(text),
      add: (a, b) => a.plus(b),
      multiply: (a, b) => a.times(b),
      divide: (a, b) => a.div(b).toDecimalPlaces(2),
      setScale: (a) => a.toDecimalPlaces(2),
      toString: (a) => a.toString(),
    }),
  ];
  return OPERATIONS.map((operation) => ({
    work: `BigDecimal ${operation}`,
    peer: 'the fastest of three libraries',
    target: 0.7,
    headline: operation === 'add' || operation === 'divide',
    ours: ours[operation],
    peers: peers.map((peer) => peer[operation]),
  }));
}
