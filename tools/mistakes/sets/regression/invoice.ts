import { BigDecimal, RoundingMode } from '@java-numerics/java-bignum';
import { IllegalArgumentException } from '@java-numerics/java-lang';
import { present } from './present.js';

export enum Tier {
  BASIC,
  SILVER,
  GOLD,
  STAFF,
}

type Status = 'OPEN' | 'PART_PAID' | 'PAID';

export class Line {
  constructor(
    readonly item: string,
    readonly quantity: number,
    readonly cents: bigint,
  ) {
    present(item);
    if (quantity < 1 || quantity > 999) throw new IllegalArgumentException('quantity');
    if (cents < 0n || cents > 10_000_000n) throw new IllegalArgumentException('price');
  }

  amount(): bigint {
    return this.cents * BigInt(this.quantity >= 12 ? this.quantity - 1 : this.quantity);
  }
}

export class Invoice {
  #lines: Line[] = [];
  #paid = 0n;
  readonly #tier: Tier;

  constructor(tier = Tier.BASIC) {
    this.#tier = present(tier);
  }

  static percentOff(tier: Tier): number {
    return [0, 5, 10, 35][present(tier)];
  }

  add(line: Line | string, cents?: bigint): void {
    this.#lines.push(cents === undefined ? present(line as Line) : new Line(line as string, 1, cents));
  }

  remove(item: string): boolean {
    const { length } = this.#lines;
    this.#lines = this.#lines.filter((line) => line.item !== item);
    return this.#lines.length < length;
  }

  pay(cents: number): void {
    if (cents <= 0) throw new IllegalArgumentException('payment');
    this.#paid += BigInt(cents);
  }

  get tier(): Tier {
    return this.#tier;
  }

  lines(): Line[] {
    return [...this.#lines];
  }

  subtotal(): bigint {
    return this.#lines.reduce((sum, line) => sum + line.amount(), 0n);
  }

  total(): BigDecimal {
    const share = BigInt(100 - Invoice.percentOff(this.#tier));
    return BigDecimal.valueOf(this.subtotal() * share, 4).setScale(2, RoundingMode.HALF_UP);
  }

  get status(): Status {
    if (this.#paid === 0n) return 'OPEN';
    return this.#paid >= this.subtotal() ? 'PAID' : 'PART_PAID';
  }

  dearest(): Line | null {
    return this.#lines.reduce((best, line) => (line.cents > best.cents ? line : best), this.#lines[0]) ?? null;
  }
}
