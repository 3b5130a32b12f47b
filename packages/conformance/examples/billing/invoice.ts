// Invoice.java with only its syntax changed. The tutorial has `eslint --fix` mend the arithmetic.
import { BigDecimal, RoundingMode } from 'java-numerics/java-bignum';
import { IllegalArgumentException, type int, type long } from 'java-numerics/java-lang';
import { format } from 'java-numerics/java-text';
import { Random } from 'java-numerics/java-util';

export type Customer = 'RETAIL' | 'TRADE' | 'CHARITY';

export class Line {
  constructor(
    readonly quantity: int,
    readonly unitCents: int,
  ) {}
}

const WITH_TAX = new BigDecimal('1.075');

export class Invoice {
  readonly #lines: Line[] = [];

  constructor(
    private readonly number: long,
    private readonly customer: Customer,
  ) {}

  add(quantity: int, unitCents: int): void {
    if (quantity <= 0) throw new IllegalArgumentException('Not a quantity: ' + quantity);
    this.#lines.push(new Line(quantity, unitCents));
  }

  lines(): Line[] {
    return [...this.#lines];
  }

  subtotalCents(): long {
    let sum: long = 0;
    for (const line of this.#lines) sum += line.quantity * line.unitCents;
    return sum;
  }

  discountPercent(): int {
    if (this.customer === 'CHARITY') return 15;
    return this.customer === 'TRADE' && this.subtotalCents() >= 250000 ? 8 : 0;
  }

  total(): BigDecimal {
    const net: long = this.subtotalCents() - (this.subtotalCents() * this.discountPercent()) / 100;
    return BigDecimal.valueOf(net, 2).multiply(WITH_TAX).setScale(2, RoundingMode.HALF_EVEN);
  }

  summary(): string {
    const reference: int = new Random(this.number).nextInt(1000000);
    return format('%06d: %,.2f after %s off', reference, this.total(), this.discountPercent() / 100.0);
  }
}
