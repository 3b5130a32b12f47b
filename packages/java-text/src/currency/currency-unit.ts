// The currency objects, and how a format finds one.
import type { int } from '@java-numerics/java-lang';
import { brand, nonNull, wrongType } from '@java-numerics/java-lang/internal';
import { dataOf, Locale, localeArg } from '../locale/locale.js';
import { currencyCodeOf, factsOf, symbolOf } from './currency-data.js';

type Constructor = new (code: string, fractionDigits: int) => CurrencyUnit;

const units = new Map<string, CurrencyUnit>();

/** Returns the one object for a code that Java knows, so that `===` compares currencies as `==` does in Java. */
export function unitOf(code: string, fractionDigits: int): CurrencyUnit {
  const unit = units.get(code) ?? new (CurrencyUnit as unknown as Constructor)(code, fractionDigits);
  units.set(code, unit);
  return unit;
}

/** Returns the currency with this code, if Java knows one. */
export function findCurrency(code = ''): CurrencyUnit | undefined {
  const facts = factsOf(code);
  return facts && unitOf(code, facts.fractionDigits);
}

/** Returns the currency that the locale's `cu` extension names, or else its region's, if there is one. */
export function currencyOf(locale: Locale): CurrencyUnit | undefined {
  const { id, region } = dataOf(locale);
  return findCurrency(id.keywords.get('cu')?.toUpperCase()) ?? findCurrency(currencyCodeOf(region));
}

export function currencyArg(value: unknown): CurrencyUnit {
  if (value instanceof CurrencyUnit) return value;
  throw wrongType(nonNull(value, 'The currency'), 'a Currency', 'make one with Currency.getInstance()');
}

/** The instance members of `Currency`. */
export class CurrencyUnit {
  static {
    brand(this, 'Currency', 'java.util');
  }

  protected constructor(
    private readonly code: string,
    private readonly fractionDigits: int,
  ) {
    Object.freeze(this);
  }

  /** Returns the ISO 4217 code, such as `EUR`. */
  getCurrencyCode(): string {
    return this.code;
  }

  /** Returns the usual number of fraction digits, or -1 for a unit that has none, such as gold. */
  getDefaultFractionDigits(): int {
    return this.fractionDigits;
  }

  /** Returns the ISO 4217 number. */
  getNumericCode(): int {
    return factsOf(this.code)?.numericCode ?? 0;
  }

  /** Returns that number in three digits. */
  getNumericCodeAsString(): string {
    return String(this.getNumericCode()).padStart(3, '0');
  }

  /**
   * Returns the symbol in a locale, or in the default one for `DISPLAY`. Where there is none, it returns the code.
   *
   * @throws NullPointerException for `null`.
   */
  getSymbol(locale?: Locale): string;
  getSymbol(...rest: unknown[]): string {
    const locale = rest.length > 0 ? localeArg(rest[0]) : Locale.getDefault('DISPLAY');
    return symbolOf(this.code, dataOf(locale).tags);
  }

  /** Returns the code. */
  toString(): string {
    return this.code;
  }

  /** Returns whether `other` is the same currency. */
  equals(other: unknown): boolean {
    return other instanceof CurrencyUnit && other.code === this.code;
  }
}
