// Asks JDK 25 for all that the tables are made from.
import { fallbackTags } from '../../packages/java-text/src/locale/fallback.js';
import type { Ask } from './jvm.js';
import { availableKeys, generalFirst, regionalKeys, stemOf, subtagsOf, UNKNOWN_LANGUAGE, words } from './tags.js';

export interface Survey {
  listed: string[];
  /** Locales that Java does not list, and that do not get the data of their fallback. */
  unlisted: string[];
  scripts: string[];
  usualScripts: Map<string, string>;
  /** Old language codes, and the locale whose data each gets. */
  aliases: Map<string, string>;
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

const RENAMED = ['in', 'iw', 'ji'];

/** The language `und` has the data of all locales that are not well formed. */
function isUnlisted(key: string): boolean {
  return key.includes('-') || key === 'und';
}

function answered(answers: Map<string, string[]>): [string, string[]][] {
  return [...answers].filter(([, fields]) => fields.length > 0);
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

  const symbols = ask('symbols', [UNKNOWN_LANGUAGE, ...listed, ...odd], [...currencies.keys()]);
  for (const answers of [styles, symbols]) answers.set('', answers.get(UNKNOWN_LANGUAGE) ?? []);
  const aliases = new Map<string, string>();
  // Locale itself renames the three oldest codes.
  for (const key of odd.filter((it) => !isUnlisted(it) && !RENAMED.includes(it))) {
    // The accounting pattern needs an extension, and with one the old code is not recognized.
    const data = (tag: string): string => String([styles.get(tag)?.slice(0, -1), symbols.get(tag)]);
    const isSame = (other: string): boolean => data(other) === data(key);
    const target = listed.find(isSame);
    if (!target) throw new Error(`${key} has data that no listed locale has`);
    aliases.set(key, target);
  }
  const scripts = [...new Set(listed.map((key) => subtagsOf(key).script))].filter(Boolean);
  return {
    scripts,
    listed,
    unlisted: odd.filter(isUnlisted),
    usualScripts,
    aliases,
    currencies,
    regions,
    styles,
    symbols,
    ancestors,
  };
}
