import { BigDecimal } from '@java-numerics/java-bignum';
import { IllegalArgumentException, longAdd } from '@java-numerics/java-lang';

class IllegalStateException extends Error {
  override name = 'IllegalStateException';
}

interface Lot {
  units: number;
  readonly unitCents: number;
}

export class Stockroom {
  readonly #lots: Lot[] = [];
  readonly #movements: number[] = [];
  #onHand = 0n;

  receive(units: number, unitCents: number): void {
    if (units < 1 || unitCents < 0) throw new IllegalArgumentException('bad delivery');
    this.#lots.push({ units, unitCents });
    this.#log(units);
  }

  issue(units: number): bigint {
    if (units < 1) throw new IllegalArgumentException('bad order');
    if (units > this.#onHand) throw new IllegalStateException(`only ${this.#onHand} in stock`);
    let cost = 0n;
    let wanted = units;
    while (wanted > 0) {
      const oldest = this.#lots[0];
      const taken = Math.min(wanted, oldest.units);
      cost += BigInt(taken) * BigInt(oldest.unitCents);
      oldest.units -= taken;
      wanted -= taken;
      if (oldest.units === 0) this.#lots.shift();
    }
    this.#log(-units);
    return cost;
  }

  onHand(): bigint {
    return this.#onHand;
  }

  lotCount(): number {
    return this.#lots.length;
  }

  averageCost(): BigDecimal {
    if (this.#onHand === 0n) return BigDecimal.ZERO.setScale(2);
    const cents = this.#lots.reduce((sum, lot) => longAdd(sum, BigInt(lot.units) * BigInt(lot.unitCents)), 0n);
    return BigDecimal.valueOf(cents, 2).divide(BigDecimal.valueOf(this.#onHand), 2, 'HALF_EVEN');
  }

  recentMovements(): number[] {
    return [...this.#movements].reverse();
  }

  #log(change: number): void {
    this.#onHand += BigInt(change);
    this.#movements.push(change);
    if (this.#movements.length > 20) this.#movements.shift();
  }
}
