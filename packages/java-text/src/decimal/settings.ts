import type { RoundingMode } from '@java-numerics/java-bignum';
import { type Affix, affixText } from './affix.js';
import { type SymbolSet, symbolsKey } from './symbol-set.js';

export const UNLIMITED = 0x7fffffff;
export const LARGEST_GROUP = 127;

/** A `double` or a `long` never gets more digits than these, whatever the settings allow a big number. */
export const MOST_INTEGER_DIGITS = 309;
export const MOST_FRACTION_DIGITS = 340;

export type AffixName = `${'positive' | 'negative'}${'Prefix' | 'Suffix'}`;

/** What a pattern sets. */
export interface Shape extends Readonly<Record<AffixName, Affix>> {
  readonly minInteger: number;
  readonly maxInteger: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  readonly hasExponent: boolean;
  /** The least number of digits in the exponent. */
  readonly exponentDigits: number;
  readonly isGrouped: boolean;
  readonly groupSize: number;
  readonly showsSeparator: boolean;
  readonly multiplier: number;
  readonly isMoney: boolean;
}

/** The state of a `DecimalFormat`. It is replaced, never changed, so what is derived from it can be kept. */
export interface Settings extends Shape {
  readonly symbols: SymbolSet;
  /** The affixes as they print. After a malformed pattern they can lag behind, as in Java. */
  readonly texts: Readonly<Record<AffixName, string>>;
  readonly roundingMode: RoundingMode;
  readonly isStrict: boolean;
  readonly parsesIntegerOnly: boolean;
  readonly parsesBigDecimal: boolean;
}

/** Returns the settings before any pattern. The empty pattern leaves some of them as they are. */
export function initialSettings(symbols: SymbolSet): Settings {
  const texts = { positivePrefix: '', positiveSuffix: '', negativePrefix: '', negativeSuffix: '' };
  return {
    ...texts,
    minInteger: 0,
    maxInteger: 0,
    minFraction: 0,
    maxFraction: 0,
    hasExponent: false,
    exponentDigits: 0,
    isGrouped: true,
    groupSize: 3,
    showsSeparator: false,
    multiplier: 1,
    isMoney: false,
    symbols,
    texts,
    roundingMode: 'HALF_EVEN',
    isStrict: false,
    parsesIntegerOnly: false,
    parsesBigDecimal: false,
  };
}

/** Returns a text that is the same for the settings that Java finds equal. */
export function settingsKey(settings: Settings): string {
  const exponentDigits = settings.hasExponent && settings.exponentDigits;
  return JSON.stringify({
    ...settings,
    exponentDigits,
    isMoney: false,
    texts: undefined,
    symbols: symbolsKey(settings.symbols),
  });
}

export function affixTexts(settings: Settings): Settings['texts'] {
  const text = (name: AffixName): string => affixText(settings[name], settings.symbols);
  return {
    positivePrefix: text('positivePrefix'),
    positiveSuffix: text('positiveSuffix'),
    negativePrefix: text('negativePrefix'),
    negativeSuffix: text('negativeSuffix'),
  };
}
