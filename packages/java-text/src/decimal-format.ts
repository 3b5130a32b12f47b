import { IllegalArgumentException, type int } from '@java-numerics/java-lang';
import { booleanArg, brand, intArg, textArg, textHash } from '@java-numerics/java-lang/internal';
import { type DecimalFormatSymbols, symbolSetIn, wrapSymbols } from './decimal-format-symbols.js';
import { localSyntax, STANDARD_SYNTAX, type Syntax } from './decimal/affix.js';
import { FormatBase } from './decimal/format-base.js';
import { type Draft, readPattern } from './decimal/read-pattern.js';
import {
  type AffixName,
  initialSettings,
  LARGEST_GROUP,
  MOST_INTEGER_DIGITS,
  settingsKey,
} from './decimal/settings.js';
import { symbolsOf } from './decimal/symbol-set.js';
import { writePattern } from './decimal/write-pattern.js';
import { dataOf, getAvailableLocales, type Locale, localeIn, withRegionOverride } from './locale/locale.js';

function localFormat(rest: unknown[], kind: 'number' | 'percent' | 'currency'): DecimalFormat {
  const locale = localeIn(rest);
  return new DecimalFormat(dataOf(locale).patterns[kind], wrapSymbols(symbolsOf(withRegionOverride(locale))));
}

/** Returns a new format for numbers in a locale, or in the default one. It shows up to three fraction digits. */
export function getNumberInstance(locale?: Locale): DecimalFormat;
export function getNumberInstance(...rest: unknown[]): DecimalFormat {
  return localFormat(rest, 'number');
}

/** Returns a new format that rounds to whole numbers, half to even, and parses only up to the decimal separator. */
export function getIntegerInstance(locale?: Locale): DecimalFormat;
export function getIntegerInstance(...rest: unknown[]): DecimalFormat {
  const format = localFormat(rest, 'number');
  format.setMaximumFractionDigits(0);
  format.setParseIntegerOnly(true);
  return format;
}

/** Returns a new format that shows 0.25 as 25%. */
export function getPercentInstance(locale?: Locale): DecimalFormat;
export function getPercentInstance(...rest: unknown[]): DecimalFormat {
  return localFormat(rest, 'percent');
}

/** Returns a new format for the currency of the locale's region, with that currency's fraction digits. */
export function getCurrencyInstance(locale?: Locale): DecimalFormat;
export function getCurrencyInstance(...rest: unknown[]): DecimalFormat {
  const format = localFormat(rest, 'currency');
  const digits = format.getCurrency().getDefaultFractionDigits();
  if (digits >= 0) {
    format.setMinimumFractionDigits(digits);
    format.setMaximumFractionDigits(digits);
  }
  return format;
}

/**
 * `java.text.DecimalFormat`: formats and parses numbers by a pattern such as `#,##0.00;(#)`. Any method throws a
 * `NullPointerException` for a `null` string.
 */
export class DecimalFormat extends FormatBase {
  static {
    brand(this, 'DecimalFormat', 'java.text');
  }

  static readonly getInstance = getNumberInstance;
  static readonly getNumberInstance = getNumberInstance;
  static readonly getIntegerInstance = getIntegerInstance;
  static readonly getPercentInstance = getPercentInstance;
  static readonly getCurrencyInstance = getCurrencyInstance;
  static readonly getAvailableLocales = getAvailableLocales;

  /**
   * Takes a pattern and a copy of the symbols. What is left out comes from the default locale.
   *
   * @throws IllegalArgumentException if the pattern is malformed.
   */
  constructor(pattern?: string, symbols?: DecimalFormatSymbols);
  constructor(...rest: unknown[]) {
    const locale = localeIn([]);
    super(initialSettings(rest.length > 1 ? symbolSetIn(rest[1]) : symbolsOf(locale)));
    this.applyPattern(rest.length > 0 ? (rest[0] as string) : dataOf(locale).patterns.number);
  }

  /**
   * Sets the affixes, the digit counts, the grouping and the multiplier from a pattern.
   *
   * @throws IllegalArgumentException if it is malformed.
   */
  applyPattern(pattern: string): void {
    this.apply(pattern, STANDARD_SYNTAX);
  }

  /** The same for a pattern that is written with this format's symbols, such as `#.##0,00` in German. */
  applyLocalizedPattern(pattern: string): void {
    this.apply(pattern, localSyntax(this.settings.symbols));
  }

  /**
   * Returns a pattern for the present settings.
   *
   * @throws ArithmeticException if it would need more than 1,000,000 characters.
   */
  toPattern(): string {
    return writePattern(this.settings, STANDARD_SYNTAX);
  }

  /** Returns the same, written with this format's symbols. */
  toLocalizedPattern(): string {
    return writePattern(this.settings, this.settings.symbols, this.layout());
  }

  /** Returns a copy of the symbols. Changing it does not change the format. */
  getDecimalFormatSymbols(): DecimalFormatSymbols {
    return wrapSymbols(this.settings.symbols);
  }

  /** Takes a copy of the symbols. As in Java, `null` changes nothing. */
  setDecimalFormatSymbols(symbols: DecimalFormatSymbols | null): void {
    if (symbols == null) return;
    this.change({ symbols: symbolSetIn(symbols) });
    this.refreshAffixes();
  }

  /** Returns the text before a number that is not negative. */
  getPositivePrefix(): string {
    return this.settings.texts.positivePrefix;
  }

  /** Sets that text. No character in it is special. */
  setPositivePrefix(value: string): void {
    this.setAffix('positivePrefix', value);
  }

  /** Returns the text after a number that is not negative. */
  getPositiveSuffix(): string {
    return this.settings.texts.positiveSuffix;
  }

  /** Sets that text. No character in it is special. */
  setPositiveSuffix(value: string): void {
    this.setAffix('positiveSuffix', value);
  }

  /** Returns the text before a negative number. */
  getNegativePrefix(): string {
    return this.settings.texts.negativePrefix;
  }

  /** Sets that text. No character in it is special. */
  setNegativePrefix(value: string): void {
    this.setAffix('negativePrefix', value);
  }

  /** Returns the text after a negative number. */
  getNegativeSuffix(): string {
    return this.settings.texts.negativeSuffix;
  }

  /** Sets that text. No character in it is special. */
  setNegativeSuffix(value: string): void {
    this.setAffix('negativeSuffix', value);
  }

  /** Returns the factor that `format` multiplies by and `parse` divides by. */
  getMultiplier(): int {
    return this.settings.multiplier;
  }

  /** Sets the factor that `format` multiplies by and `parse` divides by. */
  setMultiplier(value: int): void {
    this.change({ multiplier: intArg(value) });
  }

  /** Returns the number of digits in a group. */
  getGroupingSize(): int {
    return this.settings.groupSize;
  }

  /**
   * Sets the number of digits in a group. With 0 there are no groups.
   *
   * @throws IllegalArgumentException unless it is from 0 to 127.
   */
  setGroupingSize(value: int): void {
    const groupSize = intArg(value);
    if (groupSize < 0 || groupSize > LARGEST_GROUP)
      throw new IllegalArgumentException(`newValue is out of valid range. value: ${groupSize}`);
    this.change({ groupSize });
  }

  /** Returns whether a whole number ends in the decimal separator. */
  isDecimalSeparatorAlwaysShown(): boolean {
    return this.settings.showsSeparator;
  }

  /** Sets whether a whole number ends in the decimal separator. */
  setDecimalSeparatorAlwaysShown(value: boolean): void {
    this.change({ showsSeparator: booleanArg(value) });
  }

  /** Returns whether `parse` gives a `BigDecimal` for every finite number. */
  isParseBigDecimal(): boolean {
    return this.settings.parsesBigDecimal;
  }

  /** Sets whether `parse` gives a `BigDecimal` for every finite number. */
  setParseBigDecimal(value: boolean): void {
    this.change({ parsesBigDecimal: booleanArg(value) });
  }

  /** Returns an independent copy. */
  clone(): DecimalFormat {
    return Object.assign(new DecimalFormat(), this);
  }

  /** Returns whether `other` is a format with the same settings and symbols. */
  equals(other: unknown): boolean {
    return other instanceof DecimalFormat && settingsKey(other.settings) === settingsKey(this.settings);
  }

  /** Returns Java's hash code. */
  hashCode(): int {
    return (
      ((Math.min(this.settings.maxInteger, MOST_INTEGER_DIGITS) * 37 + 3) * 37 + textHash(this.getPositivePrefix())) | 0
    );
  }

  /** Returns the locale and the pattern, for debugging. Java spells the locale's name out, and this gives its code. */
  override toString(): string {
    return `DecimalFormat [locale: "${this.settings.symbols.locale}", pattern: "${this.toPattern()}"]\n`;
  }

  private setAffix(name: AffixName, text: string): void {
    this.change({ [name]: textArg(text), texts: { ...this.settings.texts, [name]: text } });
  }

  private apply(pattern: string, syntax: Syntax): void {
    const changes: Draft = {};
    try {
      readPattern(textArg(pattern), syntax, changes);
    } finally {
      this.change(changes);
    }
    this.refreshAffixes();
  }
}
