import { type CurrencyUnit, currencyOf, unitOf } from '../currency/currency-unit.js';
import { dataOf, type Locale } from '../locale/locale.js';

/** The state of a `DecimalFormatSymbols`. It is replaced, never changed, so formats can share it. */
export interface SymbolSet {
  readonly locale: Locale;
  readonly zero: string;
  readonly decimal: string;
  readonly grouping: string;
  readonly monetaryDecimal: string;
  readonly monetaryGrouping: string;
  readonly digit: string;
  readonly patternSeparator: string;
  /** These three may carry direction marks. */
  readonly minus: string;
  readonly percent: string;
  readonly perMill: string;
  readonly exponent: string;
  readonly infinity: string;
  readonly nan: string;
  /** These three are absent while they are the locale's own, so that only formats of money look them up. */
  readonly currency?: CurrencyUnit;
  readonly currencyCode?: string;
  readonly currencySymbol?: string;
}

export function symbolsOf(locale: Locale): SymbolSet {
  const [
    zero,
    decimal,
    grouping,
    monetaryDecimal,
    monetaryGrouping,
    patternSeparator,
    minus,
    percent,
    perMill,
    exponent,
    infinity,
    nan,
  ] = dataOf(locale).style;
  return {
    locale,
    zero,
    decimal,
    grouping,
    monetaryDecimal,
    monetaryGrouping,
    digit: '#',
    patternSeparator,
    minus,
    percent,
    perMill,
    exponent,
    infinity,
    nan,
  };
}

/** Returns a sign without its direction marks, as the getters and localized patterns show it. */
export function bare(sign: string): string {
  return sign.length === 1 ? sign : sign.replace(/[\u061c\u200e\u200f]/g, '')[0];
}

function localCurrency({ locale }: SymbolSet): CurrencyUnit | undefined {
  return locale.getCountry() ? currencyOf(locale) : undefined;
}

export function currencyIn(symbols: SymbolSet): CurrencyUnit {
  return symbols.currency ?? localCurrency(symbols) ?? unitOf('XXX', -1);
}

export function currencyCodeIn(symbols: SymbolSet): string {
  return symbols.currencyCode ?? currencyIn(symbols).getCurrencyCode();
}

export function currencySymbolIn(symbols: SymbolSet): string {
  return symbols.currencySymbol ?? localCurrency(symbols)?.getSymbol(symbols.locale) ?? '\u00a4';
}

export function withCurrency(symbols: SymbolSet, currency: CurrencyUnit): SymbolSet {
  return {
    ...symbols,
    currency,
    currencyCode: currency.getCurrencyCode(),
    currencySymbol: currency.getSymbol(symbols.locale),
  };
}

/** Returns a text that is the same for equal symbols only. */
export function symbolsKey(symbols: SymbolSet): string {
  const money = {
    currency: currencyIn(symbols),
    currencyCode: currencyCodeIn(symbols),
    currencySymbol: currencySymbolIn(symbols),
  };
  // The three come first, in whatever order they were set.
  return JSON.stringify({ ...money, ...symbols });
}
