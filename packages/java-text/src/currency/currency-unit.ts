// What a format needs of currencies. The symbols of every currency in every locale are far larger, so they arrive only
// with the class Currency, which a bundler drops unless the program names it.
import type { int } from '@java-numerics/java-lang';
import { brand, nonNull, wrongType } from '@java-numerics/java-lang/internal';
import { dataOf, Locale, localeArg } from '../locale/locale.js';
import { regionalEntry } from '../locale/locale-data.js';
import { REGIONAL_CURRENCIES } from '../tables/locales.js';

/** The rest of what Java knows about currencies. */
export interface Register {
  /** Returns nothing for an unknown code. */
  find(code: string): CurrencyUnit | undefined;
  numericCode(code: string): int;
  symbol(code: string, tags: string[]): string;
}

let register: Register | undefined;

export function provideRegister(provided: Register): void {
  register = provided;
}

function requireRegister(code: string): Register {
  if (register) return register;
  throw new Error(
    `The data of ${code} is not in this bundle: use Currency in it, as in Currency.getInstance('${code}')`,
  );
}

const units = new Map<string, CurrencyUnit>();

/** Returns the one object for a code, so that `===` compares currencies as `==` does in Java. */
export function unitOf(code: string, fractionDigits: int): CurrencyUnit {
  const unit =
    units.get(code) ??
    new (CurrencyUnit as unknown as new (code: string, digits: int) => CurrencyUnit)(code, fractionDigits);
  units.set(code, unit);
  return unit;
}

type Regional = [unit: CurrencyUnit, usualSymbol: string];

let byRegion: Map<string, Regional> | undefined;

function regionalCurrencies(): Map<string, Regional> {
  return (byRegion ??= new Map(
    REGIONAL_CURRENCIES.split('|').flatMap((line) => {
      const [head, ...regions] = line.split(' ');
      const [code, symbol, digits = 2] = head.split(':');
      const entry: Regional = [unitOf(code, Number(digits)), symbol || code];
      return (regions.length > 0 ? regions : [code.slice(0, 2)]).map((it) => [it, entry] as const);
    }),
  ));
}

export function findCurrency(code: string): CurrencyUnit | undefined {
  if (!/^[A-Z]{3}$/.test(code)) return undefined;
  const regional = [...regionalCurrencies().values()].find(([unit]) => unit.getCurrencyCode() === code);
  return regional?.[0] ?? requireRegister(code).find(code);
}

/** Returns the currency that the locale's `cu` extension names, or else its region's, if there is one. */
export function currencyOf(locale: Locale): CurrencyUnit | undefined {
  const { id, region } = dataOf(locale);
  return findCurrency(id.keywords.get('cu')?.toUpperCase() ?? '') ?? regionalCurrencies().get(region)?.[0];
}

export function currencyArg(value: unknown): CurrencyUnit {
  if (value instanceof CurrencyUnit) return value;
  throw wrongType(nonNull(value, 'The currency'), 'a Currency', 'make one with Currency.getInstance()');
}

/** The instance members of `Currency`. */
export class CurrencyUnit {
  static {
    brand(this, 'Currency');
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
    return requireRegister(this.code).numericCode(this.code);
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
    const { tags, region } = dataOf(rest.length > 0 ? localeArg(rest[0]) : Locale.getDefault('DISPLAY'));
    const [unit, usualSymbol] = regionalCurrencies().get(region) ?? [];
    const entry = unit?.code === this.code && regionalEntry(tags, region);
    return (entry && (entry[1] ?? usualSymbol)) || requireRegister(this.code).symbol(this.code, tags);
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
