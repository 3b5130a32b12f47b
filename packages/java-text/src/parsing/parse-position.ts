import type { int } from '@java-numerics/java-lang';
import { brand, intArg } from '@java-numerics/java-lang/internal';

/** `java.text.ParsePosition`: where `parse` starts, and then where it stopped or failed. */
export class ParsePosition {
  static {
    brand(this, 'ParsePosition', 'java.text');
  }

  private index: int;
  private errorIndex: int = -1;

  /** Starts at `index`, with no error. */
  constructor(index: int) {
    this.index = intArg(index);
  }

  /** Returns where the next parse starts, which is after the last character that was used. */
  getIndex(): int {
    return this.index;
  }

  /** Sets where the next parse starts. */
  setIndex(index: int): void {
    this.index = intArg(index);
  }

  /** Returns where a parse failed, or -1. */
  getErrorIndex(): int {
    return this.errorIndex;
  }

  /** Sets where a parse failed. */
  setErrorIndex(index: int): void {
    this.errorIndex = intArg(index);
  }

  /** Returns whether `other` has the same two indices. */
  equals(other: unknown): boolean {
    return other instanceof ParsePosition && other.index === this.index && other.errorIndex === this.errorIndex;
  }

  /** Returns Java's hash code. */
  hashCode(): int {
    return (this.errorIndex << 16) | this.index;
  }

  /** Returns Java's text, such as `java.text.ParsePosition[index=3,errorIndex=-1]`. */
  toString(): string {
    return `java.text.ParsePosition[index=${this.index},errorIndex=${this.errorIndex}]`;
  }
}
