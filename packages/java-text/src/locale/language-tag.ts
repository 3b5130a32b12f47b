// Reads and writes the language tags of BCP 47 (RFC 5646), with the additions that Locale's Javadoc describes.

export interface Subtags {
  readonly language: string;
  readonly script: string;
  readonly region: string;
  readonly variant: string;
}

export interface LocaleId extends Subtags {
  /** In canonical order and lower case, such as `u-nu-thai-x-mine`. */
  readonly extensions: string;
  /** Those of the `u` extension. */
  readonly keywords: ReadonlyMap<string, string>;
}

const RENAMED_LANGUAGES: Record<string, string> = { iw: 'he', in: 'id', ji: 'yi' };

/** Each legacy tag, and then what Java reads in its place. */
const LEGACY_TAGS =
  ' art-lojban=jbo i-ami=ami i-bnn=bnn i-hak=hak i-klingon=tlh i-lux=lb i-navajo=nv i-pwn=pwn i-tao=tao i-tay=tay' +
  ' i-tsu=tsu no-bok=nb no-nyn=nn sgn-be-fr=sfb sgn-be-nl=vgt sgn-ch-de=sgg zh-guoyu=cmn cel-gaulish=xtg-x-cel-gaulish' +
  ' en-gb-oed=en-GB-x-oed i-default=en-x-i-default i-enochian=und-x-i-enochian i-mingo=see-x-i-mingo' +
  ' zh-min=nan-x-zh-min zh-min-nan=nan zh-hakka=hak zh-xiang=hsn';

const LANGUAGE = /^[a-z]{2,8}$/i;
export const REGION = /^([a-z]{2}|\d{3})$/i;
export const VARIANT = /^([a-z\d]{5,8}|\d[a-z\d]{3})$/i;
const PRIVATE_SUBTAG = /^[a-z\d]{1,8}$/i;

export function lowerCase(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

function upperCase(text: string): string {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

function joined(subtags: string[]): string {
  return subtags.filter(Boolean).join('-');
}

/** Returns a function that takes up to `most` of the next subtags, for as long as they have the form. */
function taker(subtags: string[]): (form: RegExp, most?: number) => string[] {
  let at = 0;
  return (form, most = Infinity) => {
    const start = at;
    while (at - start < most && form.test(subtags[at] ?? '')) at++;
    return subtags.slice(start, at);
  };
}

function sortedText(entries: Map<string, string>): string {
  return joined([...entries.keys()].sort().flatMap((key) => [key, entries.get(key) ?? '']));
}

/** Returns the parts in Java's letter case. Two old locales stand for an extension. */
export function localeId(
  language: string,
  script: string,
  region: string,
  variant: string,
  extensions = '',
  keywords = new Map<string, string>(),
): LocaleId {
  const name = `${language}_${script}_${region}_${variant}`;
  if (!extensions && name === 'ja__JP_JP') extensions = 'u-ca-japanese';
  if (!extensions && name === 'th__TH_TH') extensions = `u-${sortedText(keywords.set('nu', 'thai'))}`;
  language = lowerCase(language);
  return {
    language: language.length === 2 ? (RENAMED_LANGUAGES[language] ?? language) : language,
    script: upperCase(script.slice(0, 1)) + lowerCase(script.slice(1)),
    region: upperCase(region),
    variant,
    extensions,
    keywords,
  };
}

/** Sorts the `u` extension, and fills `keywords` from it. Of a repeated key, the first counts. */
function unicodeExtension(subtags: string[], keywords: Map<string, string>): string {
  const take = taker(subtags);
  const attributes = [...new Set(take(/.../))].sort();
  for (let key; ([key] = take(/../, 1)).length > 0;) {
    const type = joined(take(/.../));
    if (!keywords.has(key)) keywords.set(key, type);
  }
  return joined([...attributes, sortedText(keywords)]);
}

/** Reads as much of a tag as is well formed. */
export function readTag(tag: string): LocaleId {
  const legacy = LEGACY_TAGS.split(' ').find((pair) => pair.startsWith(`${lowerCase(tag)}=`));
  const take = taker((legacy?.split('=')[1] ?? tag).split('-'));
  const [first = ''] = take(LANGUAGE, 1);
  const takeAfterLanguage = (form: RegExp, most?: number): string[] => (first ? take(form, most) : []);
  const [language = first === 'und' ? '' : first] = takeAfterLanguage(/^[a-z]{3}$/i, 3);
  const [script = ''] = takeAfterLanguage(/^[a-z]{4}$/i, 1);
  const [region = ''] = takeAfterLanguage(REGION, 1);
  const variants = takeAfterLanguage(VARIANT);

  const extensions = new Map<string, string>();
  const keywords = new Map<string, string>();
  let isWellFormed = true;
  for (let key; isWellFormed && ([key] = takeAfterLanguage(/^[a-wyz]$/i, 1).map(lowerCase)).length > 0;) {
    const subtags = take(/^[a-z\d]{2,8}$/i).map(lowerCase);
    isWellFormed = subtags.length > 0;
    if (isWellFormed && !extensions.has(key)) {
      extensions.set(key, key === 'u' ? unicodeExtension(subtags, keywords) : joined(subtags));
    }
  }

  let privateUse = isWellFormed && take(/^x$/i, 1).length > 0 ? take(PRIVATE_SUBTAG) : [];
  const mark = privateUse.slice(0, -1).map(lowerCase).indexOf('lvariant');
  const variant = variants.concat(mark < 0 ? [] : privateUse.slice(mark + 1)).join('_');
  if (mark >= 0) privateUse = privateUse.slice(0, mark);
  const text = joined([sortedText(extensions), privateUse.length > 0 ? `x-${lowerCase(joined(privateUse))}` : '']);
  return localeId(language, script, region, variant, text, keywords);
}

/** Writes the parts that are well formed. A variant that is not goes into the private-use part. */
export function writeTag({ language, script, region, variant, extensions }: LocaleId): string {
  if (`${language}_${region}_${variant}` === 'no_NO_NY') [language, variant] = ['nn', ''];
  const take = taker(variant.split('_'));
  const rest = joined([script, REGION.test(region) ? region : '', ...take(VARIANT), extensions]);
  const odd = joined(take(PRIVATE_SUBTAG));
  const tail = joined([rest, odd && `${/(^|-)x-/.test(rest) ? '' : 'x-'}lvariant-${odd}`]);
  return joined([LANGUAGE.test(language) ? language : tail.startsWith('x-') ? '' : 'und', tail]);
}

/** Returns the region that the `rg` extension names, or else the locale's own. */
export function overriddenRegion({ region, keywords }: LocaleId): string {
  return /^([a-z]{2})zzzz$/.exec(keywords.get('rg') ?? '')?.[1].toUpperCase() ?? region;
}

/** Whether the locale is not the root, and yet names nothing, as `Locale.of('en_US')`. Java has other data for those. */
export function isUndetermined(id: LocaleId): boolean {
  const { language, script, region, variant, extensions } = id;
  if (language) return language === 'und' || !LANGUAGE.test(language);
  const hasOnlyExtensions = !script && !region && !variant && extensions !== '';
  return hasOnlyExtensions || mistakenTag(id) === 'und';
}

/**
 * Returns the tag of the shorter locale that Java mistakes this one for, since no tag can spell its region or its
 * variant: `en-DK` for `Locale.of('en', 'DK', 'a b')`. Java then goes on to that locale's parent in the CLDR, and so
 * misses that locale's own data.
 */
export function mistakenTag(id: LocaleId): string | undefined {
  const losesRegion = id.region !== '' && !REGION.test(id.region);
  const losesVariant = id.variant !== '' && !PRIVATE_SUBTAG.test(id.variant.split('_')[0]);
  return losesRegion || losesVariant ? writeTag({ ...id, variant: '' }) : undefined;
}
