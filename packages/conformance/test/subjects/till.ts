// Till.java. With FAULTY in the environment, `undo`, `reverse`, `clearDiagonal` and `least` are wrong.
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
  private readonly sales: Sale[] = [];
  private sum = 0;

  add(sale: Sale): void {
    this.sales.push(sale);
    this.sum += sale.cents;
  }

  undo(): void {
    const cents = this.sales.pop()?.cents ?? 0;
    if (!FAULTY) this.sum -= cents;
  }

  total(): number {
    return this.sum;
  }

  last(): Sale | null {
    return this.sales.at(-1) ?? null;
  }

  countOf(kinds: Set<Kind>): Map<Kind, number> {
    const counts = new Map<Kind, number>();
    for (const { kind } of this.sales) if (kinds.has(kind)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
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
