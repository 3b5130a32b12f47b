import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { hashOf } from '../format/case-id.js';

/** Seeded choices. Generators use only exact arithmetic on them, so a seed gives the same inputs everywhere. */
export class Random {
  private readonly source: { next(): number };

  constructor(seed: string) {
    this.source = xoroshiro128plus(parseInt(hashOf(seed).slice(0, 8), 16) | 0);
    for (let i = 0; i < 16; i++) this.source.next(); // the first outputs follow the seed too closely
  }

  int32(): number {
    return this.source.next();
  }

  /** A double in [0, 1) with 53 random bits. */
  unit(): number {
    return ((this.int32() >>> 5) * 0x4000000 + (this.int32() >>> 6)) / 0x20000000000000;
  }

  /** An integer from `least` to `greatest`, both included. */
  between(least: number, greatest: number): number {
    return least + Math.floor(((this.int32() >>> 0) / 0x100000000) * (greatest - least + 1));
  }

  chance(probability: number): boolean {
    return (this.int32() >>> 0) / 0x100000000 < probability;
  }

  sign(): number {
    return this.int32() < 0 ? -1 : 1;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.between(0, items.length - 1)];
  }

  oneOf<Item>(...makers: (() => Item)[]): Item {
    return this.pick(makers)();
  }

  list<Item>(length: number, make: () => Item): Item[] {
    return Array.from({ length }, make);
  }

  /** A value below 2^count. */
  bits(count: number): bigint {
    let value = 0n;
    for (let filled = 0; filled < count; filled += 32) value = (value << 32n) | BigInt(this.int32() >>> 0);
    return BigInt.asUintN(count, value);
  }

  text(length: number, alphabet: ArrayLike<string> = '0123456789'): string {
    let text = '';
    for (let i = 0; i < length; i++) text += this.pick(alphabet);
    return text;
  }
}
