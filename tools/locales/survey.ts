// Asks JDK 25 for all that the tables are made from.
import { fallbackTags } from '../../packages/java-text/src/locale/fallback.js';
import type { Ask } from './jvm.js';
import {
  askIllFormed,
  availableKeys,
  generalFirst,
  regionalKeys,
  stemOf,
  subtagsOf,
  UNKNOWN_LANGUAGE,
  words,
} from './tags.js';

export interface Survey {
  listed: string[];
  /** Locales that Java does not list, and that do not get the data of their fallback. */
  unlisted: string[];
  scripts: string[];
  usualScripts: Map<string, string>;
  /** Of the languages that have several scripts, each with the one that keeps its data under a variant. */
  mainScripts: string[];
  /** Old language codes, and the locale whose data each gets. */
  aliases: Map<string, string>;
  /** The locales that lose their own data under an ill-formed variant, and the locale whose data each then gets. */
  parents: Map<string, string>;
  /** For each code, the fraction digits and the number. */
  currencies: Map<string, string[]>;
  /** For each region, its currency's code, or `null`. */
  regions: Map<string, string>;
  /** These two hold the root under the empty key. */
  styles: Map<string, string[]>;
  /** In the order of `currencies`. */
  symbols: Map<string, string[]>;
  /** Returns what the locale falls back to, without the locale itself. */
  ancestors(key: string): string[];
}

/** Nearly every set of symbols differs from its parent's in one of these. */
const TELLING_CURRENCIES = ['USD', 'EUR', 'JPY', 'GBP', 'CNY', 'CAD', 'AUD', 'INR', 'BRL', 'TWD', 'XPF'];

/** No locale has data for it. */
const UNKNOWN_VARIANT = 'unknown';

const RENAMED = ['in', 'iw', 'ji'];

/** The language `und` has the data of all locales that are not well formed. */
function isUnlisted(key: string): boolean {
  return key.includes('-') || key === 'und';
}

function answered(answers: Map<string, string[]>): [string, string[]][] {
  return [...answers].filter(([, fields]) => fields.length > 0);
}

/** Leaves out the accounting pattern, whose extension suits neither an old code nor an ill-formed locale. */
function plainData(style: string[] | undefined, symbols: string[] | undefined): string {
  return String([style?.slice(0, -1), symbols]);
}

/** Returns the data that each locale gets under an ill-formed variant. */
function illFormedData(ask: Ask, listed: string[], codes: string[]): Map<string, string> {
  const styles = askIllFormed(ask, 'style', listed);
  const symbols = askIllFormed(ask, 'symbols', listed, codes);
  return new Map([...styles].map(([key, style]) => [key, plainData(style, symbols.get(key))]));
}

/** Returns the data that each language with a script, and no region, gets under a variant. */
function variedScriptData(ask: Ask, listed: string[], codes: string[]): Map<string, string> {
  const keys = listed.filter((key) => key.includes('-') && key === stemOf(key));
  const varied = keys.map((key) => `${key}-${UNKNOWN_VARIANT}`);
  const styles = ask('style', varied);
  const symbols = ask('symbols', varied, codes);
  return new Map(keys.map((key, at) => [key, plainData(styles.get(varied[at]), symbols.get(varied[at]))]));
}

export function survey(ask: Ask): Survey {
  const upperCase = (length: number): string[] => words(length).map((word) => word.toUpperCase());
  const currencies = new Map(answered(ask('currency', upperCase(3))));
  const regions = new Map(answered(ask('region', upperCase(2))).map(([region, [code]]) => [region, code]));
  const listed = availableKeys(ask);
  // Java lists a language that has one script once with that script, and with its main region.
  const usualScripts = new Map(
    listed
      .filter((key) => !listed.includes(stemOf(key)))
      .map((key) => [subtagsOf(key).language, subtagsOf(key).script]),
  );
  const ancestors = (key: string): string[] => {
    const subtags = subtagsOf(key);
    return fallbackTags(subtags, usualScripts.get(subtags.language)).filter((tag) => tag !== key);
  };

  const keys = generalFirst([
    UNKNOWN_LANGUAGE,
    ...listed,
    ...regionalKeys(listed, [...regions.keys()]),
    ...words(2),
    ...words(3),
  ]);
  const styles = ask('style', keys);
  const telling = ask('symbols', keys, TELLING_CURRENCIES);
  const traits = (key: string): string =>
    String([styles.get(key || UNKNOWN_LANGUAGE), telling.get(key || UNKNOWN_LANGUAGE)]);
  const known = new Set(['', ...listed]);
  const odd: string[] = [];
  for (const key of keys) {
    const isPlain = known.has(key) || traits(key) === traits(ancestors(key).find((tag) => known.has(tag)) ?? '');
    if (!isPlain) odd.push(key);
    if (!isPlain && key.includes('-')) known.add(key);
  }

  const codes = [...currencies.keys()];
  const symbols = ask('symbols', [UNKNOWN_LANGUAGE, ...listed, ...odd], codes);
  for (const answers of [styles, symbols]) answers.set('', answers.get(UNKNOWN_LANGUAGE) ?? []);
  const dataOf = (key: string): string => plainData(styles.get(key), symbols.get(key));
  const listedWith = (data: string, key: string): string => {
    const found = listed.find((other) => dataOf(other) === data);
    if (!found) throw new Error(`${key} has data that no listed locale has`);
    return found;
  };

  // Locale itself renames the three oldest codes.
  const oldCodes = odd.filter((key) => !isUnlisted(key) && !RENAMED.includes(key));
  const aliases = new Map(oldCodes.map((key) => [key, listedWith(dataOf(key), key)]));

  const displaced = [...illFormedData(ask, listed, codes)].filter(([key, data]) => data !== dataOf(key));
  const parents = new Map(displaced.map(([key, data]) => [key, listedWith(data, key)]));
  const mainScripts = [...variedScriptData(ask, listed, codes)]
    .filter(([, data]) => data !== dataOf(''))
    .map(([key]) => key);

  const scripts = [...new Set(listed.map((key) => subtagsOf(key).script))].filter(Boolean);
  return {
    scripts,
    listed,
    unlisted: odd.filter(isUnlisted),
    usualScripts,
    mainScripts,
    aliases,
    parents,
    currencies,
    regions,
    styles,
    symbols,
    ancestors,
  };
}
