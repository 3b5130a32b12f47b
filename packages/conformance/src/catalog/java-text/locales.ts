// Locale and Currency.
import type { Operation } from '@java-numerics/internal-jdk/calls';
import { Locale } from '@java-numerics/java-text';
import type { Random } from '../../inputs/random.js';
import type { Rule } from '../rule.js';
import { type Script, typed, type Value } from '../script.js';

const LOCALE = 'java.util.Locale';
const CURRENCY = 'java.util.Currency';

export const LISTED_TAGS = Locale.getAvailableLocales()
  .map((locale) => locale.toLanguageTag())
  .sort();

/** Each language, in each of its scripts. */
export const STEM_TAGS = LISTED_TAGS.filter((tag) => /^[a-z]+(-[A-Z][a-z]{3})?$/.test(tag));

const words = (text: string): string[] => text.split(' ');
const LANGUAGES = words('en de es pt fr ar zh sr no nb nn iw in ji sh tl mo und yue hi uz az pa ff ja th xx');
const REGIONS = words('US DE CH FR JP TW HK CN MO SG ME RS NO PK IN BR EG KW GB AQ AA 419 150');
const SYSTEMS = words('latn latn arab arabext deva thai beng mymr adlm hanidec fullwide roman tibt');
const CODES = words(
  'USD EUR JPY GBP CNY CAD AUD CHF INR BRL KWD XXX XAU DEM ITL RUB KRW TWD HKD MXN XPF XOF SEK ILS CLF',
);
const SUBTAGS = [
  ...words('en und UND US us 419 Latn x X u t a nu thai lvariant POSIX 1996 JP TH NY no ja th abc _ 1 toolongsubtag'),
  '',
];
const LEGACY_TAGS = words(
  'art-lojban cel-gaulish en-GB-oed i-ami i-bnn i-default i-enochian i-hak i-klingon i-lux i-mingo i-navajo i-pwn i-tao i-tay i-tsu ' +
    'no-bok no-nyn sgn-BE-FR sgn-BE-NL sgn-CH-DE zh-guoyu zh-hakka zh-min zh-min-nan zh-xiang',
);

function keyword(random: Random): string {
  return random.oneOf(
    () => `nu-${random.pick(SYSTEMS)}`,
    () => `cu-${random.pick(CODES).toLowerCase()}`,
    () => `rg-${random.pick(REGIONS).toLowerCase()}zzzz`,
    () => 'cf-account',
  );
}

/** Mostly a listed locale, and otherwise one that must fall back. */
export function anyTag(random: Random): string {
  const maybe = (chance: number, subtag: string): string => (random.chance(chance) ? `-${subtag}` : '');
  const base = random.chance(0.7)
    ? random.pick(LISTED_TAGS).replace(/-[ux]-.*/, '')
    : random.pick(LANGUAGES) +
      maybe(0.3, random.pick(words('Latn Cyrl Hant Hans Arab'))) +
      maybe(0.8, random.pick(REGIONS));
  return base + maybe(0.15, `u-${keyword(random)}`);
}

/** A language tag, or a language, a region and a variant, which need not be well formed. */
export type LocaleName = string | [language: string, region: string, variant: string];

export function localeOf(script: Script, name: LocaleName): Value {
  // JDK 17 has the constructor, but no `Locale.of`.
  if (Array.isArray(name)) return script.call(`${LOCALE}.new(String,String,String):${LOCALE}`, ...name);
  return script.call(`${LOCALE}.forLanguageTag(String):${LOCALE}`, name);
}

/**
 * Locales that do not fall back part by part, by the reason.
 *
 * A JVM keeps a locale's data under its language tag. A case with `Locale.of('en', 'DK', 'a b')` would thus change the
 * answers for `en-DK`, or be changed by them. Such locales get a JVM of their own, in `tools/locales`. Here, no two that
 * differ in their data have the same tag.
 */
const ODD_FALLBACKS: Record<string, LocaleName[]> = {
  "a variant without a region hides an unusual script's data": [
    ...STEM_TAGS.filter((tag) => tag.includes('-')).map((tag) => `${tag}-ekavsk`),
    ...words('sr-Latn-RS-ekavsk sr-Latn-1996-fonipa sr-Latn-x-lvariant-ab sr-Latn-ekavsk-u-rg-rszzzz'),
  ],
  'a variant has its data under the usual script too': words(
    'en-Latn-US-POSIX en-Latn-US-POSIX-abcde ca-Latn-ES-VALENCIA',
  ),
  "an unusual script can hide the region's data": words('ms-Arab-BN ms-Arab-BN-ekavsk'),
  "an ill-formed region leads to the CLDR's parent": [
    ['ht', 'abc', 'alone'],
    ['nn', 'abc', 'alone'],
    ['de', 'abc', 'alone'],
    ['', 'abc', 'alone'],
  ],
  'a variant that starts well does not': [['en', 'DK', 'abcde_a b']],
  'under a numbering system, rg changes only the currency': words(
    'de-CH-u-nu-latn-rg-eszzzz de-u-nu-roman-rg-chzzzz es-NI-u-nu-latn-rg-eszzzz ar-EG-u-nu-roman-rg-mazzzz',
  ),
  'without a language, a variant still leads to the root': words('und-u-cu-usd und-u-cu-usd-x-lvariant-ab'),
  'one part does not pass for another': [
    ['en', '', 'DK_abc'],
    ['en', '', 'US-POSIX'],
    ['en', 'US-POSIX', ''],
    ['th', 'TH', 'TH_abc'],
    ['no', 'NO', 'NY_abc'],
  ],
};

/** Returns the cases that `write` makes of each locale in `ODD_FALLBACKS`. */
export function oddFallbackCases<Case>(write: (name: LocaleName) => Case): Record<string, Case[]> {
  return Object.fromEntries(Object.entries(ODD_FALLBACKS).map(([reason, names]) => [reason, names.map(write)]));
}

export function anyLocale(script: Script, random: Random): Value {
  return localeOf(script, anyTag(random));
}

export function anyCurrency(script: Script, random: Random): Value {
  return script.call(`${CURRENCY}.getInstance(String):${CURRENCY}`, random.pick(CODES));
}

export function showLocale(script: Script, locale: Value): void {
  script.observe(`${LOCALE}#toString():String`, locale);
  script.observe(`${LOCALE}#toLanguageTag():String`, locale);
}

export function showCurrency(script: Script, currency: Value): void {
  script.observe(`${CURRENCY}#getCurrencyCode():String`, currency);
}

/** Makes the calls under another default locale. */
export function underDefault(script: Script, locale: Value, calls: () => void): void {
  const setDefault = `${LOCALE}.setDefault(${LOCALE}):void`;
  script.call(setDefault, locale);
  calls();
  script.call(setDefault, script.call(`${LOCALE}.US:${LOCALE}`));
}

function oddTag(random: Random): string {
  return random.chance(0.4) ? anyTag(random) : random.list(random.between(1, 7), () => random.pick(SUBTAGS)).join('-');
}

function oddParts(random: Random, count: number): string[] {
  const odd = (usual: string): string => (random.chance(0.6) ? usual : random.pick(SUBTAGS));
  return [
    odd(random.pick(LANGUAGES)),
    odd(random.pick(REGIONS)),
    `${odd('POSIX')}${random.pick(['', '', '_abc'])}`,
  ].slice(0, count);
}

const parsing = (tag: string) => (script: Script) => showLocale(script, localeOf(script, tag));

function withParts(...parts: string[]): (script: Script, operation: Operation) => void {
  return (script, operation) => {
    if (operation.argumentTypes.length === parts.length) showLocale(script, script.call(operation, ...parts));
  };
}

export const LOCALE_MEMBERS =
  /^([A-Z_]+$|new\(|of\(|forLanguageTag|[gs]etDefault|get(Language|Script|Country|Variant|AvailableLocales)|toLanguageTag|toString|equals|hashCode)/;

export const LOCALE_RULES: Rule[] = [
  [/^[A-Z_]+$/, { count: 1, sequence: (script, _, operation) => showLocale(script, script.call(operation)) }],
  [
    /^forLanguageTag/,
    {
      count: 200,
      chosenSequences: {
        'legacy tags': LEGACY_TAGS.map(parsing),
        'a malformed subtag ends the tag': words('de_CH en--US en-US-u en-u-x-a en-a-bb-1-cc').map(parsing),
        'extensions are sorted, and the first of a kind counts': words(
          'en-u-nu-thai-cu-eur-nu-arab en-u-zzz-aaa-t-bb-a-cc-a-dd',
        ).map(parsing),
      },
      sequence: (script, random) => parsing(oddTag(random))(script),
    },
  ],
  [
    /^(of|new)\(/,
    {
      count: 20,
      chosenSequences: {
        'old locales': [
          withParts('ja', 'JP', 'JP'),
          withParts('th', 'TH', 'TH'),
          withParts('no', 'NO', 'NY'),
          withParts('iw'),
        ],
      },
      sequence: (script, random, operation) =>
        withParts(...oddParts(random, operation.argumentTypes.length))(script, operation),
    },
  ],
  [
    /^[gs]etDefault/,
    {
      count: 6,
      sequence(script, random) {
        const category = `Enum<${LOCALE}$Category>`;
        underDefault(script, anyLocale(script, random), () => {
          script.call(
            `${LOCALE}.setDefault(${category},${LOCALE}):void`,
            anyCategory(random),
            anyLocale(script, random),
          );
          showLocale(script, script.call(`${LOCALE}.getDefault(${category}):${LOCALE}`, anyCategory(random)));
          showLocale(script, script.call(`${LOCALE}.getDefault():${LOCALE}`));
          script.call('java.lang.String.format(String,Object[]):String', '%,.1f', [typed('Double', 1234.5)]);
        });
      },
    },
  ],
  [
    /^equals/,
    {
      count: 12,
      sequence(script, random, operation) {
        const tag = anyTag(random);
        script.call(
          operation,
          localeOf(script, tag),
          localeOf(script, random.pick([tag, tag.toUpperCase(), anyTag(random)])),
        );
      },
    },
  ],
  [
    /./,
    { count: 20, sequence: (script, random, operation) => script.call(operation, localeOf(script, oddTag(random))) },
  ],
];

function anyCategory(random: Random): Value {
  return { token: `enum:${LOCALE}$Category.${random.pick(['FORMAT', 'DISPLAY'])}`, type: `Enum<${LOCALE}$Category>` };
}

export const CURRENCY_MEMBERS =
  /^(getInstance|getCurrencyCode|getSymbol|getDefaultFractionDigits|getNumericCode|toString)/;

export const CURRENCY_RULES: Rule[] = [
  [
    /^getInstance\(String/,
    {
      count: 40,
      sequence(script, random, operation) {
        const code = random.chance(0.5) ? random.pick(CODES) : random.text(random.pick([2, 3, 3, 3, 4]), 'ABDEKNRSUa1');
        showCurrency(script, script.call(operation, code));
      },
    },
  ],
  [
    /^getInstance/,
    {
      count: 60,
      sequence: (script, random, operation) => showCurrency(script, script.call(operation, anyLocale(script, random))),
    },
  ],
  [
    /^getSymbol\(\)/,
    {
      count: 10,
      sequence: (script, random, operation) =>
        underDefault(script, anyLocale(script, random), () => script.call(operation, anyCurrency(script, random))),
    },
  ],
  [
    /^getSymbol/,
    {
      count: 400,
      chosenSequences: oddFallbackCases((name) => (script, operation) => {
        const dollar = script.call(`${CURRENCY}.getInstance(String):${CURRENCY}`, 'USD');
        script.call(operation, dollar, localeOf(script, name));
      }),
      sequence: (script, random, operation) =>
        script.call(operation, anyCurrency(script, random), anyLocale(script, random)),
    },
  ],
  [/./, { count: 25, sequence: (script, random, operation) => script.call(operation, anyCurrency(script, random)) }],
];
