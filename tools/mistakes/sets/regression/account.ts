import { IllegalArgumentException, RuntimeException } from '@java-numerics/java-lang';
import { present } from './present.js';

class IllegalStateException extends RuntimeException {}

let fee = 25;

export default class Account {
  private recent = [0, 0, 0, 0, 0];
  private balance = 0n;
  private deposits = 0;
  private refusals = 0;
  private frozen = false;
  private marked = 0n;

  static setFee(cents: number): void {
    fee = cents;
  }

  static withFee(cents: number): bigint {
    return BigInt(cents + fee);
  }

  deposit(cents: number): void {
    if (cents <= 0) throw new IllegalArgumentException('deposit');
    this.recent[this.deposits++ % 5] = cents;
    this.balance += BigInt(cents);
  }

  withdraw(cents: number): void {
    if (cents <= 0) throw new IllegalArgumentException('withdrawal');
    if (this.frozen) throw new IllegalStateException('frozen');
    if (cents > this.balance) {
      this.frozen = ++this.refusals >= 3;
      throw new IllegalStateException('overdrawn');
    }
    this.refusals = 0;
    this.balance -= BigInt(cents);
  }

  thaw(): void {
    [this.frozen, this.refusals] = [false, 0];
  }

  mark(): void {
    this.marked = this.balance;
  }

  rollBack(): void {
    this.balance = this.marked;
  }

  moveAllTo(other: Account): void {
    const moved = this.balance;
    present(other).balance += moved;
    this.balance -= moved;
  }

  copy(): Account {
    const copy = new Account();
    copy.recent = [...this.recent];
    copy.balance = this.balance;
    copy.deposits = this.deposits;
    return copy;
  }

  getBalance(): bigint {
    return this.balance;
  }

  isFrozen(): boolean {
    return this.frozen;
  }

  recentTotal(): bigint {
    return BigInt(this.recent.reduce((total, cents) => total + cents));
  }
}
