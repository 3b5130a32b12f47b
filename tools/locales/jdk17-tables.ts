// The numerals of JDK 17, whose CLDR is older.
import { fallbackTags, firstIn } from '../../packages/java-text/src/locale/fallback.js';
import type { Ask } from './jvm.js';
import { askNumbered, SYSTEMS } from './numbering-systems.js';
import { constant, groups } from './table-file.js';
import {
  askIllFormed,
  availableKeys,
  generalFirst,
  isPlain,
  regionalKeys,
  subtagsOf,
  UNKNOWN_LANGUAGE,
  words,
} from './tags.js';

/** JDK 17 falls back from a script to the bare language, but for a few that the table then holds. */
function ancestors(key: string): string[] {
  const subtags = subtagsOf(key);
  return fallbackTags(subtags, subtags.script);
}

function packed([zero, decimal, grouping, size]: string[]): string {
  return zero + decimal + size + grouping;
}

export function jdk17Tables(ask: Ask, regions: string[], scripts: string[]): string[] {
  const listed = availableKeys(ask);
  const languages = [...words(2), ...words(3)].filter((it) => it !== 'und');
  const scripted = listed.filter(isPlain).flatMap((key) => {
    const { language, region } = subtagsOf(key);
    return scripts.map((script) => [language, script, region].filter(Boolean).join('-'));
  });
  const keys = generalFirst([...listed, ...regionalKeys(listed, regions), ...languages, ...scripted]);
  const answers = ask('numerals', keys);
  const numbered = askNumbered(ask, 'numerals', listed);
  const numeralsOf = (key: string): string => packed(answers.get(key) ?? []);

  const table = new Map([['', numeralsOf(UNKNOWN_LANGUAGE)]]);
  for (const key of keys) {
    if (numeralsOf(key) === firstIn(table, ancestors(key))) continue;
    const isAlias = !key.includes('-') && !listed.includes(key);
    table.set(isAlias ? `=${key}` : key, numeralsOf(key));
  }
  const ofParents = new Map<string, string>();
  for (const [key, numerals] of askIllFormed(ask, 'numerals', listed)) {
    if (packed(numerals) !== numeralsOf(key)) ofParents.set(key, packed(numerals));
  }
  // JDK 17 ignores the newer systems, which shows in a language with separators of its own.
  const isKnown = (system: string): boolean => system === 'latn' || packed(numbered('de', system)) !== numeralsOf('de');
  const systems = new Map<string, string>();
  for (const system of SYSTEMS) {
    if (!isKnown(system)) continue;
    for (const key of ['', ...listed]) {
      const own = firstIn(table, ancestors(key));
      const actual = packed(numbered(key || UNKNOWN_LANGUAGE, system));
      const found = firstIn(systems, ancestors(key), `/${system}`) ?? 'own';
      if (key === '' && system !== 'latn') systems.set(`/${system}`, actual);
      else if (actual !== (found === 'own' ? own : found))
        systems.set(`${key}/${system}`, actual === own ? 'own' : actual);
    }
  }
  return [
    constant(
      'NUMERALS',
      'A zero, a decimal separator, a group size and a grouping separator, and then the locales that have them and do not\n' +
        'inherit them. The root has the empty tag. `=` marks an old language code, which counts only when it stands alone.',
      groups(table),
    ),
    constant(
      'PARENT_NUMERALS',
      "The same for the locales that get a parent's when Java passes over their own.",
      groups(ofParents),
    ),
    constant('NUMBERING_SYSTEMS', "The same for each `locale/system`, or `own` for the locale's own.", groups(systems)),
  ];
}
