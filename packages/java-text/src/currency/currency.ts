import { IllegalArgumentException } from '@java-numerics/java-lang';
import { brand } from '@java-numerics/java-lang/internal';
import { dataOf, type Locale, localeArg } from '../locale/locale.js';
import { REGIONS_WITHOUT_CURRENCY } from '../tables/currencies.js';
import { currencyOf, CurrencyUnit, findCurrency } from './currency-unit.js';

function faultOf(code: string): string {
  if (code.length !== 3) return `The input currency code: "${code}" must have a length of 3 characters`;
  if (!/^[A-Z]{2}/.test(code)) return `The country code: "${code.slice(0, 2)}" is not a valid ISO 3166 code`;
  return `The input currency code: "${code}" is not a valid ISO 4217 code`;
}

/** The numeric part of `java.util.Currency`. There is one object for each currency. */
export class Currency extends CurrencyUnit {
  static {
    brand(this, 'Currency', 'java.util');
  }

  /**
   * Returns the currency with an ISO 4217 code.
   *
   * @throws IllegalArgumentException if Java knows no such code.
   */
  static getInstance(code: string): Currency;
  /**
   * Returns the currency of a locale's region, or `null` for a region that has none, such as Antarctica.
   *
   * @throws IllegalArgumentException if the locale has no region that Java knows.
   */
  static getInstance(locale: Locale): Currency | null;
  static getInstance(key: string | Locale): Currency | null {
    if (typeof key === 'string') {
      const found = findCurrency(key);
      if (found) return found;
      throw new IllegalArgumentException(faultOf(key));
    }
    const found = currencyOf(localeArg(key));
    if (found || REGIONS_WITHOUT_CURRENCY.includes(dataOf(key).region)) return found ?? null;
    throw new IllegalArgumentException(
      `The country of the input locale: "${key}" is not a valid ISO 3166 country code`,
    );
  }
}
