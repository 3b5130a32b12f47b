import { type JavaNumber, type double, type int, type long } from '@java-numerics/java-lang';
import { booleanArg, brand, instanceArg, intArg, textArg } from '@java-numerics/java-lang/internal';
import type { RoundingMode } from '@java-numerics/java-bignum';
import { modeArg } from '../arguments.js';
import { currencyArg } from '../currency/currency-unit.js';
import type { Currency } from '../currency/currency.js';
import { ParseException } from '../parsing/parse-exception.js';
import { ParsePosition } from '../parsing/parse-position.js';
import { type Layout, layoutOf } from './layout.js';
import { parse } from '../parsing/parse.js';
import { print } from './print.js';
import { affixTexts, type Settings } from './settings.js';
import { currencyIn, withCurrency } from './symbol-set.js';

function countArg(value: unknown): number {
  return Math.max(intArg(value), 0);
}

/**
 * The instance members of `NumberFormat`. They are a class of their own because the factories of `NumberFormat` need
 * `DecimalFormat`, and two modules that import each other load in an order that bundlers do not keep.
 */
export abstract class FormatBase {
  static {
    brand(this, 'NumberFormat');
  }

  /** The constant of that name in `NumberFormat`. */
  static readonly INTEGER_FIELD: int = 0;
  /** The constant of that name in `NumberFormat`. */
  static readonly FRACTION_FIELD: int = 1;

  declare protected settings: Settings;
  private derived: Layout | undefined;

  protected constructor(settings: Settings) {
    this.settings = settings;
  }

  /**
   * Returns the text of a `double`, a `long`, a box or a big number.
   *
   * @throws ArithmeticException if `UNNECESSARY` would have to round, or the text needs over 1,000,000 characters.
   * @throws IllegalArgumentException for anything that is not a number.
   * @example new DecimalFormat('0.00').format(1.005) // '1.00', since the double is a little below the tie
   */
  format(value: double | long | JavaNumber): string {
    return print(value, this.layout());
  }

  /**
   * Returns the number that the text starts with. It is a `Long` if it fits one and otherwise a `Double`, or a
   * `BigDecimal` after `setParseBigDecimal(true)`. Unless the format is strict, the rest of the text is ignored.
   *
   * @throws ParseException if there is no number.
   * @example new DecimalFormat().parse('1,5 kg').intValue() // 15
   */
  parse(text: string): JavaNumber;
  /** Parses from the position, and moves it past the number. On failure it sets the error index and returns `null`. */
  parse(text: string, position: ParsePosition): JavaNumber | null;
  parse(text: string, ...rest: unknown[]): JavaNumber | null {
    return this.read(text, rest);
  }

  /** The same as `parse`, with another message. */
  parseObject(text: string): JavaNumber;
  /** The same as `parse`. */
  parseObject(text: string, position: ParsePosition): JavaNumber | null;
  parseObject(text: string, ...rest: unknown[]): JavaNumber | null {
    return this.read(text, rest, 'Format.parseObject(String) failed');
  }

  /** Returns the greatest number of integer digits. */
  getMaximumIntegerDigits(): int {
    return this.settings.maxInteger;
  }

  /** Sets that number, and lowers the least to fit. A negative one counts as 0. */
  setMaximumIntegerDigits(value: int): void {
    const count = countArg(value);
    this.change({ maxInteger: count, minInteger: Math.min(this.settings.minInteger, count) });
  }

  /** Returns the least number of integer digits. */
  getMinimumIntegerDigits(): int {
    return this.settings.minInteger;
  }

  /** Sets that number, and raises the greatest to fit. A negative one counts as 0. */
  setMinimumIntegerDigits(value: int): void {
    const count = countArg(value);
    this.change({ minInteger: count, maxInteger: Math.max(this.settings.maxInteger, count) });
  }

  /** Returns the greatest number of fraction digits. */
  getMaximumFractionDigits(): int {
    return this.settings.maxFraction;
  }

  /** Sets that number, and lowers the least to fit. A negative one counts as 0. */
  setMaximumFractionDigits(value: int): void {
    const count = countArg(value);
    this.change({ maxFraction: count, minFraction: Math.min(this.settings.minFraction, count) });
  }

  /** Returns the least number of fraction digits. */
  getMinimumFractionDigits(): int {
    return this.settings.minFraction;
  }

  /** Sets that number, and raises the greatest to fit. A negative one counts as 0. */
  setMinimumFractionDigits(value: int): void {
    const count = countArg(value);
    this.change({ minFraction: count, maxFraction: Math.max(this.settings.maxFraction, count) });
  }

  /** Returns whether grouping separators are printed and parsed. */
  isGroupingUsed(): boolean {
    return this.settings.isGrouped;
  }

  /** Sets whether grouping separators are printed and parsed. */
  setGroupingUsed(value: boolean): void {
    this.change({ isGrouped: booleanArg(value) });
  }

  /** Returns whether `parse` stops at the decimal separator. */
  isParseIntegerOnly(): boolean {
    return this.settings.parsesIntegerOnly;
  }

  /** Sets whether `parse` stops at the decimal separator. */
  setParseIntegerOnly(value: boolean): void {
    this.change({ parsesIntegerOnly: booleanArg(value) });
  }

  /** Returns whether `parse` demands correct groups, and no text after the suffix. */
  isStrict(): boolean {
    return this.settings.isStrict;
  }

  /** Sets whether `parse` demands correct groups, and no text after the suffix. */
  setStrict(value: boolean): void {
    this.change({ isStrict: booleanArg(value) });
  }

  /** Returns the rounding mode, which starts as `HALF_EVEN`. */
  getRoundingMode(): RoundingMode {
    return this.settings.roundingMode;
  }

  /**
   * Sets the rounding mode.
   *
   * @throws NullPointerException for `null`.
   */
  setRoundingMode(mode: RoundingMode | int): void {
    this.change({ roundingMode: modeArg(mode) });
  }

  /** Returns the currency, which is `XXX` for a locale that has none. */
  getCurrency(): Currency {
    return currencyIn(this.settings.symbols);
  }

  /**
   * Sets the currency. As in Java, the number of fraction digits stays.
   *
   * @throws NullPointerException for `null`.
   */
  setCurrency(currency: Currency): void {
    if (this.getCurrency().equals(currency)) return;
    this.change({ symbols: withCurrency(this.settings.symbols, currencyArg(currency)) });
    if (this.settings.isMoney) this.refreshAffixes();
  }

  /** Returns an independent copy. */
  abstract clone(): FormatBase;
  /** Returns whether `other` is a format with the same settings and symbols. */
  abstract equals(other: unknown): boolean;
  /** Returns Java's hash code. */
  abstract hashCode(): int;

  protected change(changes: Partial<Settings>): void {
    this.settings = { ...this.settings, ...changes };
  }

  protected refreshAffixes(): void {
    this.change({ texts: affixTexts(this.settings) });
  }

  protected layout(): Layout {
    return this.derived?.settings === this.settings ? this.derived : (this.derived = layoutOf(this.settings));
  }

  private read(text: string, rest: unknown[], failure?: string): JavaNumber | null {
    const mend = (): string => 'make one with new ParsePosition(0)';
    // An array method passes an index and the array, which are no position.
    const hasPosition = rest.length === 1;
    const position = hasPosition
      ? instanceArg<ParsePosition>(rest[0], ParsePosition, 'ParsePosition', mend)
      : new ParsePosition(0);
    const value = parse(textArg(text), position, this.layout());
    if (hasPosition || position.getIndex() > 0) return value;
    throw new ParseException(failure ?? `Unparseable number: "${text}"`, position.getErrorIndex());
  }
}
