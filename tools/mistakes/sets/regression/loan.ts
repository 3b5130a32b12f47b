import { BigDecimal } from '@java-numerics/java-bignum';
import { IllegalArgumentException, RuntimeException } from '@java-numerics/java-lang';

class IllegalStateException extends RuntimeException {}

const LEAST_FEE = new BigDecimal('5.00');
const MOST_FEE = new BigDecimal('750.00');

function interest(balance: BigDecimal, basisPoints: number): BigDecimal {
  return balance.multiply(BigDecimal.valueOf(BigInt(basisPoints))).divide(BigDecimal.valueOf(120000n), 2, 'HALF_EVEN');
}

function lateFee(balance: BigDecimal): BigDecimal {
  const fee = balance.movePointLeft(2).setScale(2, 'DOWN');
  if (fee.compareTo(LEAST_FEE) < 0) return LEAST_FEE.min(balance);
  return fee.min(MOST_FEE);
}

abstract class Ledger {
  readonly #totals = new Map<string, BigDecimal>();
  #balance = BigDecimal.ZERO;

  protected post(heading: string, amount: BigDecimal): void {
    if (amount.signum() === 0) return;
    this.#totals.set(heading, this.#totals.get(heading)?.add(amount) ?? amount);
    this.#balance = this.#balance.add(amount);
  }

  balance(): BigDecimal {
    return this.#balance;
  }

  statement(): string[] {
    const totals = [...this.#totals].sort(([a], [b]) => (a < b ? -1 : 1));
    return totals.map(([heading, total]) => `${heading} ${total.toPlainString()}`);
  }
}

export class Loan extends Ledger {
  readonly #basisPoints = new Map<number, number>();
  #month = 0;
  #missed = 0;
  #hasPaid = false;

  constructor(cents: bigint, yearlyBasisPoints: number) {
    super();
    if (cents <= 0n) throw new IllegalArgumentException('principal');
    this.changeRate(0, yearlyBasisPoints);
    this.post('principal', BigDecimal.valueOf(cents, 2));
  }

  changeRate(fromMonth: number, yearlyBasisPoints: number): void {
    if (fromMonth < this.#month) throw new IllegalArgumentException('month has passed');
    if (yearlyBasisPoints < 0 || yearlyBasisPoints > 3600) throw new IllegalArgumentException('rate');
    this.#basisPoints.set(fromMonth, yearlyBasisPoints);
  }

  repay(cents: bigint): void {
    const amount = BigDecimal.valueOf(cents, 2);
    if (cents <= 0n || amount.compareTo(this.balance()) > 0) throw new IllegalArgumentException('repayment');
    this.post('repayment', amount.negate());
    this.#hasPaid = true;
  }

  closeMonth(): void {
    if (this.balance().signum() === 0) throw new IllegalStateException('settled');
    const begun = [...this.#basisPoints].filter(([from]) => from <= this.#month);
    begun.sort(([a], [b]) => a - b);
    this.post('interest', interest(this.balance(), begun[begun.length - 1][1]));
    this.#missed = this.#hasPaid ? 0 : this.#missed + 1;
    if (this.#missed >= 3) this.post('late fee', lateFee(this.balance()));
    if (++this.#month % 12 === 0) this.post('yearly fee', new BigDecimal('15.00'));
    this.#hasPaid = false;
  }

  getMonth(): number {
    return this.#month;
  }
}
