import type { int } from '@java-numerics/java-lang';
import { brand, instanceArg, nonNull, textArg, textHash, wrongValue } from '@java-numerics/java-lang/internal';
import type { Numerals } from '../formatter/edition.js';
import { defaultLocales } from './default-locale.js';
import {
  isUndetermined,
  type LocaleId,
  localeId,
  lowerCase,
  overriddenRegion,
  readTag,
  writeTag,
} from './language-tag.js';
import { listedTags, styleOf, tagsOf } from './locale-data.js';
import type { Style } from './style.js';

/** The purposes that have a default locale of their own. Numbers follow `FORMAT`. */
type Category = 'DISPLAY' | 'FORMAT';

function categoryArg(value: unknown): Category {
  if (value === 'DISPLAY' || value === 'FORMAT') return value;
  throw wrongValue(nonNull(value, 'The category'), 'a Locale.Category', 'pass FORMAT or DISPLAY');
}

export function localeArg(value: unknown): Locale {
  return instanceArg<Locale>(value, Locale, 'Locale', () => 'make one with Locale.forLanguageTag()');
}

/** Returns the locale in an optional argument. One that is passed must not be `null`, as in Java. */
export function localeIn(rest: readonly unknown[]): Locale {
  return rest.length === 0 ? Locale.getDefault('FORMAT') : localeArg(rest[0]);
}

function of(id: LocaleId): Locale {
  return Object.assign(Object.create(Locale.prototype) as Locale, { id });
}

/** Returns the locale with the region that its `rg` extension names. Java's factories skip this under `nu`. */
export function withRegionOverride(locale: Locale): Locale {
  const { id, region } = dataOf(locale);
  return region === id.region || id.keywords.has('nu') ? locale : of({ ...id, region });
}

/** Returns the 1,158 locales that JDK 25 has data for, in a new array. The order is not Java's, which is unspecified. */
export function getAvailableLocales(): Locale[] {
  // A variant of two letters is not well formed in its own place.
  return listedTags().map((tag) => of(readTag(tag.replace(/(-[A-Z]{2})(-..)$/, '$1-x-lvariant$2'))));
}

/**
 * The numeric part of `java.util.Locale`: an immutable language, script, region and variant. The extensions `nu`, `rg`,
 * `cu` and `cf` of a tag take effect as in Java.
 */
export class Locale {
  static {
    brand(this, 'Locale', 'java.util');
  }

  /** No language and no region. */
  static readonly ROOT: Locale = new this('');
  /** `en`. */
  static readonly ENGLISH: Locale = new this('en');
  /** `fr`. */
  static readonly FRENCH: Locale = new this('fr');
  /** `de`. */
  static readonly GERMAN: Locale = new this('de');
  /** `it`. */
  static readonly ITALIAN: Locale = new this('it');
  /** `ja`. */
  static readonly JAPANESE: Locale = new this('ja');
  /** `ko`. */
  static readonly KOREAN: Locale = new this('ko');
  /** `zh`. */
  static readonly CHINESE: Locale = new this('zh');
  /** `zh-CN`. */
  static readonly SIMPLIFIED_CHINESE: Locale = new this('zh', 'CN');
  /** `zh-TW`. */
  static readonly TRADITIONAL_CHINESE: Locale = new this('zh', 'TW');
  /** `fr-FR`. */
  static readonly FRANCE: Locale = new this('fr', 'FR');
  /** `de-DE`. */
  static readonly GERMANY: Locale = new this('de', 'DE');
  /** `it-IT`. */
  static readonly ITALY: Locale = new this('it', 'IT');
  /** `ja-JP`. */
  static readonly JAPAN: Locale = new this('ja', 'JP');
  /** `ko-KR`. */
  static readonly KOREA: Locale = new this('ko', 'KR');
  /** `en-GB`. */
  static readonly UK: Locale = new this('en', 'GB');
  /** `en-US`. */
  static readonly US: Locale = new this('en', 'US');
  /** `en-CA`. */
  static readonly CANADA: Locale = new this('en', 'CA');
  /** `fr-CA`. */
  static readonly CANADA_FRENCH: Locale = new this('fr', 'CA');
  /** `zh-CN`. */
  static readonly CHINA: Locale = this.SIMPLIFIED_CHINESE;
  /** `zh-CN`. */
  static readonly PRC: Locale = this.SIMPLIFIED_CHINESE;
  /** `zh-TW`. */
  static readonly TAIWAN: Locale = this.TRADITIONAL_CHINESE;
  /** `Locale.Category`. A category is its name. */
  static readonly Category = { DISPLAY: 'DISPLAY', FORMAT: 'FORMAT' } as const;

  static readonly getAvailableLocales = getAvailableLocales;

  /**
   * Returns a locale of these parts, which are not checked.
   *
   * @throws NullPointerException for `null`.
   */
  static of(language: string, country = '', variant = ''): Locale {
    return new Locale(language, country, variant);
  }

  /**
   * Returns the locale of a BCP 47 tag. The first malformed subtag and all after it are ignored.
   *
   * @example Locale.forLanguageTag('de_CH').toLanguageTag() // 'und', since a tag is spelt 'de-CH'
   */
  static forLanguageTag(tag: string): Locale {
    return of(readTag(textArg(tag)));
  }

  /** Returns the default locale, which is en-US until `setDefault` changes it. The host's locale is never read. */
  static getDefault(category?: Category): Locale {
    return defaultLocales()[category === undefined ? 'general' : categoryArg(category)] ?? Locale.US;
  }

  /**
   * Sets the default locale for all purposes, in the whole program.
   *
   * @throws NullPointerException for `null`.
   */
  static setDefault(locale: Locale): void;
  /** Sets it for one category. */
  static setDefault(category: Category, locale: Locale): void;
  static setDefault(first: unknown, ...rest: unknown[]): void {
    const defaults = defaultLocales();
    if (rest.length > 0) defaults[categoryArg(first)] = localeArg(rest[0]);
    else defaults.general = defaults.DISPLAY = defaults.FORMAT = localeArg(first);
  }

  declare private readonly id: LocaleId;

  /** The same as `Locale.of`. */
  constructor(language: string, country = '', variant = '') {
    this.id = localeId(textArg(language), '', textArg(country), textArg(variant));
  }

  /** Returns the language in lower case, or an empty string. */
  getLanguage(): string {
    return this.id.language;
  }

  /** Returns the script, such as `Latn`, or an empty string. */
  getScript(): string {
    return this.id.script;
  }

  /** Returns the region in upper case, or an empty string. */
  getCountry(): string {
    return this.id.region;
  }

  /** Returns the variant, or an empty string. */
  getVariant(): string {
    return this.id.variant;
  }

  /** Returns the BCP 47 tag, such as `de-CH`. */
  toLanguageTag(): string {
    return writeTag(this.id);
  }

  /** Returns Java's name for the locale, such as `de_CH` or `sr_RS_#Latn`. */
  toString(): string {
    const { language, script, region, variant, extensions } = this.id;
    if (!language && !region) return '';
    const marked = [script, extensions].filter(Boolean).join('_');
    const tail = (variant && `_${variant}`) + (marked && `_#${marked}`);
    return region || tail ? `${language}_${region}${tail}` : language;
  }

  /** Returns whether `other` is a locale with the same parts and extensions. */
  equals(other: unknown): boolean {
    return other instanceof Locale && JSON.stringify(other.id) === JSON.stringify(this.id);
  }

  /** Returns Java's hash code. */
  hashCode(): int {
    const { language, script, region, variant, extensions } = this.id;
    return textHash(lowerCase(language + script + region) + variant) ^ textHash(extensions);
  }

  /** For `format`, which must not import the tables. */
  private numerals(): Numerals {
    return dataOf(this).numerals;
  }
}

interface LocaleData {
  readonly id: LocaleId;
  /** After the `rg` extension has had its say. */
  readonly region: string;
  readonly tags: string[];
  readonly style: Style;
  readonly numerals: Numerals;
  readonly patterns: Record<'number' | 'percent' | 'currency', string>;
}

let found: WeakMap<Locale, LocaleData> | undefined;

/** Returns what the tables hold for a locale. It is looked up once, and kept for as long as the locale is. */
export function dataOf(locale: Locale): LocaleData {
  let data = (found ??= new WeakMap()).get(locale);
  if (!data) {
    const id = locale['id'];
    const region = overriddenRegion(id);
    const tags = tagsOf({ ...id, region });
    // Under `nu`, `rg` changes only the currency. In a locale that names nothing else, it changes no pattern.
    const style = styleOf(id.keywords.has('nu') ? tagsOf(id) : tags, id);
    const patternStyle = isUndetermined(id) ? styleOf(tagsOf(id), id) : style;
    const [zero, decimal, grouping] = style;
    const [number, percent, standard, accounting] = patternStyle.slice(-4);
    const groupSize = /,(#*0)/.exec(number)?.[1].length ?? 0;
    const patterns = { number, percent, currency: id.keywords.get('cf') === 'account' ? accounting : standard };
    found.set(locale, (data = { id, region, tags, style, numerals: { zero, decimal, grouping, groupSize }, patterns }));
  }
  return data;
}
