import { asFloat, IllegalArgumentException } from '@java-numerics/java-lang';

const WINDOW = 24;

export class Latencies {
  readonly #ring = new Int32Array(WINDOW);
  readonly #buckets = new Int32Array(12);
  readonly #limit: number;
  #count = 0;
  #windowSum = 0;
  #smoothed = 0;
  #slowInARow = 0;
  #isAlarmed = false;

  constructor(limit: number) {
    if (limit <= 0) throw new IllegalArgumentException('limit');
    this.#limit = limit;
  }

  add(millis: number): void {
    if (millis < 0) throw new IllegalArgumentException('negative time');
    const slot = this.#count % WINDOW;
    this.#windowSum += millis - this.#ring[slot];
    this.#ring[slot] = millis;
    const sample = asFloat(millis);
    const step = asFloat(asFloat(sample - this.#smoothed) * asFloat(0.2));
    this.#smoothed = this.#count === 0 ? sample : asFloat(this.#smoothed + step);
    this.#buckets[Math.min(32 - Math.clz32(millis), 11)]++;
    this.#slowInARow = millis > this.#limit ? this.#slowInARow + 1 : 0;
    if (this.#slowInARow >= 5) this.#isAlarmed = true;
    if (++this.#count % 50 === 0) this.#buckets.set(this.#buckets.map((old) => old >> 1));
  }

  acknowledge(): void {
    this.#isAlarmed = false;
    this.#slowInARow = 0;
  }

  isAlarmed(): boolean {
    return this.#isAlarmed;
  }

  getSmoothed(): number {
    return this.#smoothed;
  }

  mean(): number {
    return this.#count === 0 ? 0 : this.#windowSum / Math.min(this.#count, WINDOW);
  }

  histogram(): Int32Array {
    return this.#buckets.slice();
  }

  latest(): Int32Array {
    const length = Math.min(this.#count, WINDOW);
    return Int32Array.from({ length }, (_, i) => this.#ring[(this.#count - length + i) % WINDOW]);
  }

  percentile(percent: number): number {
    if (percent < 1 || percent > 100) throw new IllegalArgumentException('percent');
    const sorted = this.latest().sort();
    if (sorted.length === 0) return 0;
    return sorted[Math.ceil((percent * sorted.length) / 100) - 1];
  }
}
