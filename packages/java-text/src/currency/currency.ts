import { IllegalArgumentException } from '@java-numerics/java-lang';
import { brand } from '@java-numerics/java-lang/internal';
import { readGroups } from '../locale/fallback.js';
import { dataOf, type Locale, localeArg } from '../locale/locale.js';
import { CURRENCIES, REGIONS_WITHOUT_CURRENCY, SYMBOL_SETS, SYMBOL_USERS } from '../tables/currencies.js';
import { currencyOf, CurrencyUnit, provideRegister, unitOf } from './currency-unit.js';

let facts: Map<string, number[]> | undefined;
let symbolSets: Map<string, Map<string, string>> | undefined;

function factsOf(code: string): number[] | undefined {
  facts ??= new Map(
    CURRENCIES.split(' ').map((word) => {
      const [name, numericCode, fractionDigits = 2] = word.split(':');
      return [name, [Number(numericCode), Number(fractionDigits)]];
    }),
  );
  return facts.get(code);
}

function find(code: string): CurrencyUnit | undefined {
  const fractionDigits = factsOf(code)?.[1];
  return fractionDigits === undefined ? undefined : unitOf(code, fractionDigits);
}

function readSymbolSets(): Map<string, Map<string, string>> {
  const sets = SYMBOL_SETS.map((set) => new Map(set.split('|').map((pair) => [pair.slice(0, 3), pair.slice(3)])));
  return new Map([...readGroups(SYMBOL_USERS)].map(([tag, index]) => [tag, sets[Number(index)]]));
}

/** A tag's set holds the symbols that differ from those of the tags after it. An empty one is the code itself. */
function symbol(code: string, tags: string[]): string {
  symbolSets ??= readSymbolSets();
  for (const tag of tags) {
    const found = symbolSets.get(tag)?.get(code);
    if (found !== undefined) return found || code;
  }
  return code;
}

function faultOf(code: string): string {
  if (code.length !== 3) return `The input currency code: "${code}" must have a length of 3 characters`;
  if (!/^[A-Z]{2}/.test(code)) return `The country code: "${code.slice(0, 2)}" is not a valid ISO 3166 code`;
  return `The input currency code: "${code}" is not a valid ISO 4217 code`;
}

/** The numeric part of `java.util.Currency`. There is one object for each currency. */
export class Currency extends CurrencyUnit {
  static {
    brand(this, 'Currency');
    provideRegister({ find, symbol, numericCode: (code) => factsOf(code)?.[0] ?? 0 });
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
      const found = find(key);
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
