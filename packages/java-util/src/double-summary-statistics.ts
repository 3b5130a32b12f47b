import { IllegalArgumentException, type double, type int, type long } from '@java-numerics/java-lang';
import { brand, doubleArg, instanceArg, longArg, nonNull, wrongType } from '@java-numerics/java-lang/internal';
import { format } from '@java-numerics/java-text';

/** `java.util.function.DoubleConsumer`. */
interface DoubleConsumer {
  accept(value: double): void;
  andThen(after: Accepting): DoubleConsumer;
}

/** A lambda, or an object with `accept`. */
type Accepting = ((value: double) => unknown) | { accept(value: double): unknown };

function chain(first: DoubleConsumer, after: Accepting): DoubleConsumer {
  const second = typeof after === 'function' ? { accept: after } : nonNull(after, 'The consumer');
  if (typeof second.accept !== 'function') throw wrongType(after, 'a DoubleConsumer', 'pass a function');
  const both: DoubleConsumer = {
    accept(value) {
      first.accept(value);
      second.accept(value);
    },
    andThen: (next) => chain(both, next),
  };
  return both;
}

/**
 * `java.util.DoubleSummaryStatistics`: count, sum, least, greatest and average. Its sum and average are also those of a
 * sequential `DoubleStream`: 0.1, 0.2 and 0.3 give 0.6, where adding gives 0.6000000000000001.
 */
export class DoubleSummaryStatistics {
  static {
    brand(this, 'DoubleSummaryStatistics', 'java.util');
  }

  // The count is their sum, so that `accept` needs no bigint.
  private countGiven = 0n;
  private countAccepted = 0;
  // Kahan's summation: `excess` is how much `roundedTotal` is above the true sum.
  private roundedTotal = 0;
  private excess = 0;
  /** An infinity turns the excess into NaN. The total by plain addition still knows its sign. */
  private plainTotal = 0;
  private least = Infinity;
  private greatest = -Infinity;

  /** Starts with no values. */
  constructor();
  /**
   * Starts from the figures of earlier values. With a count of 0, the others are ignored.
   *
   * @throws IllegalArgumentException if the count is negative, `min` is above `max`, or only some figures are NaN.
   */
  constructor(count: long | int, min: double, max: double, sum: double);
  constructor(...figures: unknown[]) {
    if (figures.every((figure) => figure === undefined)) return;
    const count = longArg(figures[0]);
    const [min, max, sum] = [figures[1], figures[2], figures[3]].map(doubleArg);
    if (count < 0n) throw new IllegalArgumentException('Negative count value');
    if (count === 0n) return;
    if (min > max) throw new IllegalArgumentException('Minimum greater than maximum');
    if (new Set([min, max, sum].map(Number.isNaN)).size > 1) {
      throw new IllegalArgumentException('Some, not all, of the minimum, maximum, or sum is NaN');
    }
    this.countGiven = count;
    this.roundedTotal = this.plainTotal = sum;
    this.least = min;
    this.greatest = max;
  }

  private addCompensated(value: double): void {
    const corrected = value - this.excess;
    const total = this.roundedTotal + corrected;
    this.excess = total - this.roundedTotal - corrected;
    this.roundedTotal = total;
  }

  /** Records a value. */
  accept(value: double): void {
    this.addCompensated(doubleArg(value));
    this.plainTotal += value;
    this.countAccepted++;
    this.least = Math.min(this.least, value);
    this.greatest = Math.max(this.greatest, value);
  }

  /**
   * Records all that `other` has recorded.
   *
   * @throws NullPointerException for `null`.
   */
  combine(other: DoubleSummaryStatistics): void {
    instanceArg(other, DoubleSummaryStatistics, 'DoubleSummaryStatistics', () => 'record a single value with accept()');
    this.countGiven += other.getCount();
    this.plainTotal += other.plainTotal;
    this.addCompensated(other.roundedTotal);
    this.addCompensated(-other.excess);
    this.least = Math.min(this.least, other.least);
    this.greatest = Math.max(this.greatest, other.greatest);
  }

  /**
   * Returns a consumer whose `accept` records a value here, and then passes it to `after`.
   *
   * @throws NullPointerException for `null`.
   */
  andThen(after: Accepting): DoubleConsumer {
    return chain(this, after);
  }

  /** Returns how many values were recorded. */
  getCount(): long {
    return BigInt.asIntN(64, this.countGiven + BigInt(this.countAccepted));
  }

  /** Returns the compensated sum, or 0 for no values. Infinities of one sign give that infinity, and of both, NaN. */
  getSum(): double {
    const sum = this.roundedTotal - this.excess;
    return Number.isNaN(sum) && Math.abs(this.plainTotal) === Infinity ? this.plainTotal : sum;
  }

  /** Returns the least value, or `Infinity` for none. NaN wins, and -0.0 is less than 0.0. */
  getMin(): double {
    return this.least;
  }

  /** Returns the greatest value, or `-Infinity` for none. NaN wins, and 0.0 is greater than -0.0. */
  getMax(): double {
    return this.greatest;
  }

  /** Returns the sum over the count, or 0 for no values. */
  getAverage(): double {
    const count = this.getCount();
    return count > 0n ? this.getSum() / Number(count) : 0;
  }

  /** Returns the five figures as Java shows them, in the default locale. */
  toString(): string {
    const figures = [this.getCount(), this.getSum(), this.least, this.getAverage(), this.greatest];
    return this.constructor.name + format('{count=%d, sum=%f, min=%f, average=%f, max=%f}', ...figures);
  }
}
