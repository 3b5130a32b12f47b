import type { int } from '@java-numerics/java-lang';
import { brand, instanceArg, textArg, textHash } from '@java-numerics/java-lang/internal';
import { charArg } from './arguments.js';
import { currencyArg, findCurrency } from './currency/currency-unit.js';
import type { Currency } from './currency/currency.js';
import {
  bare,
  currencyCodeIn,
  currencyIn,
  currencySymbolIn,
  type SymbolSet,
  symbolsKey,
  symbolsOf,
  withCurrency,
} from './decimal/symbol-set.js';
import { getAvailableLocales, type Locale, localeIn } from './locale/locale.js';

export function symbolSetIn(argument: unknown): SymbolSet {
  const mend = (): string => 'make one with new DecimalFormatSymbols(locale)';
  return instanceArg<DecimalFormatSymbols>(argument, DecimalFormatSymbols, 'DecimalFormatSymbols', mend)['set'];
}

export function wrapSymbols(set: SymbolSet): DecimalFormatSymbols {
  return Object.assign(new DecimalFormatSymbols(), { set });
}

/**
 * `java.text.DecimalFormatSymbols`: the digits, separators and signs of a `DecimalFormat`. A `char` is a string of one
 * UTF-16 unit. Any method throws a `NullPointerException` for a `null` string, locale or currency.
 */
export class DecimalFormatSymbols {
  static {
    brand(this, 'DecimalFormatSymbols', 'java.text');
  }

  static readonly getAvailableLocales = getAvailableLocales;

  /** Returns new symbols for a locale, or for the default one. */
  static getInstance(locale?: Locale): DecimalFormatSymbols;
  static getInstance(...rest: unknown[]): DecimalFormatSymbols {
    return new DecimalFormatSymbols(localeIn(rest));
  }

  declare private set: SymbolSet;

  /** Takes the symbols of a locale, or of the default one. */
  constructor(locale?: Locale);
  constructor(...rest: unknown[]) {
    this.set = symbolsOf(localeIn(rest));
  }

  /** Returns the locale that the symbols came from. */
  getLocale(): Locale {
    return this.set.locale;
  }

  /** Returns the digit zero, which the other nine follow in Unicode. */
  getZeroDigit(): string {
    return this.set.zero;
  }

  /** Sets the digit zero, which the other nine follow in Unicode. */
  setZeroDigit(value: string): void {
    this.change({ zero: charArg(value) });
  }

  /** Returns the decimal separator. */
  getDecimalSeparator(): string {
    return this.set.decimal;
  }

  /** Sets the decimal separator. */
  setDecimalSeparator(value: string): void {
    this.change({ decimal: charArg(value) });
  }

  /** Returns the grouping separator. */
  getGroupingSeparator(): string {
    return this.set.grouping;
  }

  /** Sets the grouping separator. */
  setGroupingSeparator(value: string): void {
    this.change({ grouping: charArg(value) });
  }

  /** Returns the decimal separator of patterns that have a currency sign. */
  getMonetaryDecimalSeparator(): string {
    return this.set.monetaryDecimal;
  }

  /** Sets the decimal separator of patterns that have a currency sign. */
  setMonetaryDecimalSeparator(value: string): void {
    this.change({ monetaryDecimal: charArg(value) });
  }

  /** Returns the grouping separator of patterns that have a currency sign. */
  getMonetaryGroupingSeparator(): string {
    return this.set.monetaryGrouping;
  }

  /** Sets the grouping separator of patterns that have a currency sign. */
  setMonetaryGroupingSeparator(value: string): void {
    this.change({ monetaryGrouping: charArg(value) });
  }

  /** Returns the minus sign, without any direction marks. */
  getMinusSign(): string {
    return bare(this.set.minus);
  }

  /** Sets the minus sign. */
  setMinusSign(value: string): void {
    this.change({ minus: charArg(value) });
  }

  /** Returns the percent sign, without any direction marks. */
  getPercent(): string {
    return bare(this.set.percent);
  }

  /** Sets the percent sign. */
  setPercent(value: string): void {
    this.change({ percent: charArg(value) });
  }

  /** Returns the per mille sign, without any direction marks. */
  getPerMill(): string {
    return bare(this.set.perMill);
  }

  /** Sets the per mille sign. */
  setPerMill(value: string): void {
    this.change({ perMill: charArg(value) });
  }

  /** Returns what stands for `#` in a localized pattern. */
  getDigit(): string {
    return this.set.digit;
  }

  /** Sets what stands for `#` in a localized pattern. */
  setDigit(value: string): void {
    this.change({ digit: charArg(value) });
  }

  /** Returns what stands for `;` in a localized pattern. */
  getPatternSeparator(): string {
    return this.set.patternSeparator;
  }

  /** Sets what stands for `;` in a localized pattern. */
  setPatternSeparator(value: string): void {
    this.change({ patternSeparator: charArg(value) });
  }

  /** Returns the text before an exponent. */
  getExponentSeparator(): string {
    return this.set.exponent;
  }

  /** Sets the text before an exponent. */
  setExponentSeparator(value: string): void {
    this.change({ exponent: textArg(value) });
  }

  /** Returns the text for an infinity. */
  getInfinity(): string {
    return this.set.infinity;
  }

  /** Sets the text for an infinity. */
  setInfinity(value: string): void {
    this.change({ infinity: textArg(value) });
  }

  /** Returns the text for NaN. */
  getNaN(): string {
    return this.set.nan;
  }

  /** Sets the text for NaN. */
  setNaN(value: string): void {
    this.change({ nan: textArg(value) });
  }

  /** Returns what the currency sign `¤` stands for, such as `$`. */
  getCurrencySymbol(): string {
    return currencySymbolIn(this.set);
  }

  /** Sets what the currency sign stands for. The currency stays. */
  setCurrencySymbol(value: string): void {
    this.change({ currencySymbol: textArg(value) });
  }

  /** Returns what the double currency sign `¤¤` stands for, such as `USD`. */
  getInternationalCurrencySymbol(): string {
    return currencyCodeIn(this.set);
  }

  /** Sets what the double currency sign stands for. The code of a currency also sets that currency and its symbol. */
  setInternationalCurrencySymbol(value: string): void {
    const currency = findCurrency(textArg(value));
    this.change(currency ? withCurrency(this.set, currency) : { currencyCode: value });
  }

  /** Returns the currency, which is `XXX` for a locale that has none. */
  getCurrency(): Currency {
    return currencyIn(this.set);
  }

  /** Sets the currency, its code, and its symbol in these symbols' locale. */
  setCurrency(currency: Currency): void {
    this.set = withCurrency(this.set, currencyArg(currency));
  }

  /** Returns an independent copy. */
  clone(): DecimalFormatSymbols {
    return wrapSymbols(this.set);
  }

  /** Returns whether `other` has the same locale and symbols. */
  equals(other: unknown): boolean {
    return other instanceof DecimalFormatSymbols && symbolsKey(other.set) === symbolsKey(this.set);
  }

  /** Returns a hash code that agrees with `equals`. It is not Java's, which changes from run to run. */
  hashCode(): int {
    return textHash(symbolsKey(this.set));
  }

  private change(changes: Partial<SymbolSet>): void {
    this.set = { ...this.set, ...changes };
  }
}
