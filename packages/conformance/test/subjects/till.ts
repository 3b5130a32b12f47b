// Till.java. With FAULTY in the environment, `undo`, `isBusy`, `reverse`, `clearDiagonal` and `least` are wrong.
import { IllegalArgumentException } from '@java-numerics/java-lang';

const FAULTY = process.env.FAULTY !== undefined;

type Kind = 'FOOD' | 'DRINK';

export class Sale {
  constructor(
    readonly kind: Kind,
    readonly cents: number,
  ) {
    if (cents < 0 || cents > 100_000) throw new IllegalArgumentException('cents');
  }
}

export class Till {
  private static made = 0;
  readonly serial = ++Till.made;
  readonly openedOnDay = BigInt(Math.floor(Date.now() / 86_400_000));
  readonly tag = 0;
  private readonly list: Sale[] = [];
  private sum = 0;

  add(sale: Sale): void {
    this.list.push(sale);
    this.sum += sale.cents;
  }

  undo(): void {
    const cents = this.list.pop()?.cents ?? 0;
    if (!FAULTY) this.sum -= cents;
  }

  total(): number {
    return this.sum;
  }

  isBusy(): boolean {
    return this.list.length >= (FAULTY ? 65 : 64);
  }

  /** A copy, where Java gives a view. */
  sales(): Sale[] {
    return [...this.list];
  }

  last(): Sale | null {
    return this.list.at(-1) ?? null;
  }

  countOf(kinds: Set<Kind>): Map<Kind, number> {
    const counts = new Map<Kind, number>();
    for (const { kind } of this.list) if (kinds.has(kind)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return counts;
  }

  static reverse(names: string[]): void {
    (FAULTY ? [...names] : names).reverse();
  }

  static clearDiagonal(rows: number[][]): void {
    rows.forEach((row, at) => (FAULTY || at < row.length) && (row[at] = 0));
  }

  static least(values: number[] | null): number {
    return (FAULTY ? (values ?? []) : [...(values ?? [])]).sort((a, b) => a - b)[0] ?? 0;
  }
}
