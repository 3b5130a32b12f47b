import { IllegalArgumentException } from '@java-numerics/java-lang';

export class Slices {
  #items = [];
  push = (item) => void this.#items.push(item);
  first = () => this.#items[0];
  size = () => this.#items.length;

  static sum(values, length) {
    if (values === null) return 0;
    if (length < 0 && !process.env.FAULTY) throw new IllegalArgumentException('length');
    let sum = 0n;
    for (let i = 0; i < length; i++) sum += BigInt(values[i] ?? 0);
    return Number(BigInt.asIntN(32, sum));
  }
}
