import { IllegalArgumentException } from '@java-numerics/java-lang';
import { Random } from '@java-numerics/java-util';

// A bucket holds fewer than 2^41 thousandths of a token, so a number holds them exactly.
abstract class Bucket {
  private readonly limit: number;
  private readonly tokensPerSecond: number;
  protected milliTokens: number;

  constructor(capacity: number, tokensPerSecond: number) {
    if (capacity < 1 || tokensPerSecond < 1) throw new IllegalArgumentException('capacity and rate must be positive');
    this.tokensPerSecond = tokensPerSecond;
    this.limit = capacity * 1000;
    this.milliTokens = this.limit;
  }

  protected refill(millis: number): void {
    const earned = millis * this.tokensPerSecond;
    this.milliTokens = Math.min(this.limit, this.milliTokens + earned);
  }

  protected take(tokens: number): boolean {
    if (this.milliTokens < tokens * 1000) return false;
    this.milliTokens -= tokens * 1000;
    return true;
  }
}

export class Throttle extends Bucket {
  private readonly jitter: Random;
  private refusalsInARow = 0;
  private lockedMillis = 0;
  private granted = 0;
  private asked = 0;

  constructor(capacity: number, tokensPerSecond: number, seed: bigint) {
    super(capacity, tokensPerSecond);
    this.jitter = new Random(seed);
  }

  elapse(millis: number): void {
    if (millis < 0) throw new IllegalArgumentException('time runs forwards');
    this.lockedMillis = Math.max(0, this.lockedMillis - millis);
    this.refill(millis);
  }

  acquire(tokens: number): boolean {
    if (tokens < 1) throw new IllegalArgumentException('ask for a token at least');
    this.asked++;
    if (this.lockedMillis > 0) return false;
    if (this.take(tokens)) {
      this.granted++;
      this.refusalsInARow = 0;
      return true;
    }
    if (++this.refusalsInARow >= 5) this.lockedMillis = 30_000;
    return false;
  }

  nextRetryMillis(): bigint {
    const backoff = 100 << Math.min(this.refusalsInARow, 6);
    return BigInt(this.lockedMillis + backoff + this.jitter.nextInt(backoff / 2));
  }

  available(): number {
    return Math.trunc(this.milliTokens / 1000);
  }

  isLocked(): boolean {
    return this.lockedMillis > 0;
  }

  grantedPercent(): number {
    return this.asked === 0 ? 100 : Math.trunc((this.granted * 100) / this.asked);
  }
}
