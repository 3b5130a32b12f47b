import type { Numerals } from '../formatter/edition.js';
import { NUMBERING_SYSTEMS, NUMERALS, PARENT_NUMERALS } from '../tables/jdk17.js';
import { fallbackTags, firstIn, readGroups } from './fallback.js';
import { mistakenTag, overriddenRegion } from './language-tag.js';
import type { Locale } from './locale.js';

let tables: Map<string, string>[] | undefined;
let found: WeakMap<Locale, Numerals> | undefined;

function lookUp(locale: Locale): Numerals {
  const [numerals, ofParents, systems] = (tables ??= [NUMERALS, PARENT_NUMERALS, NUMBERING_SYSTEMS].map(readGroups));
  const id = locale['id'];
  // Under `nu`, `rg` changes only the currency.
  const region = id.keywords.has('nu') ? id.region : overriddenRegion(id);
  // JDK 17 falls back from any script to the bare language.
  const tags = [`=${locale.toLanguageTag()}`, ...fallbackTags({ ...id, region }, id.script)];
  const own = ofParents.get(mistakenTag(id) ?? '') ?? firstIn(numerals, tags) ?? '';
  const ofSystem = firstIn(systems, tags, `/${id.keywords.get('nu')}`) ?? 'own';
  const [zero, decimal, size, grouping = ''] = ofSystem === 'own' ? own : ofSystem;
  return { zero, decimal, grouping, groupSize: Number(size) };
}

/** Returns a locale's numerals in JDK 17, whose CLDR is older. */
export function jdk17Numerals(locale: Locale): Numerals {
  const numerals = (found ??= new WeakMap()).get(locale) ?? lookUp(locale);
  found.set(locale, numerals);
  return numerals;
}
