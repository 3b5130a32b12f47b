// Finds a locale's number symbols and patterns in the generated tables.
import { ALIASES, LISTED, NUMBERING_STYLES, NUMBERING_ZEROS, STYLES, UNLISTED } from '../tables/locales.js';
import { fallbackTags, firstIn, readGroups } from './fallback.js';
import { isUndetermined, type LocaleId, writeTag } from './language-tag.js';
import { REPEATED_FIELDS, type Style } from './style.js';

/** Without a symbol, the region's currency has its usual one. */
type Entry = [style: string, symbol?: string];

interface Tables {
  entries: Map<string, Entry>;
  listed: string[];
  usualScripts: Map<string, string>;
  aliases: Map<string, string>;
  numberingStyles: Map<string, string>;
  numberingZeros: Map<string, string>;
}

let tables: Tables | undefined;

function readTables(): Tables {
  const entries = new Map<string, Entry>([['', ['0']]]);
  const usualScripts = new Map<string, string>();
  const readLine = (line: string): void => {
    const [[stem, stemStyle], ...rest] = line.split(' ').map((word) => word.split(':'));
    if (stemStyle) entries.set(stem, [stemStyle]);
    let script = '';
    for (const [subtags, style, symbol] of rest) {
      if (/^.[a-z]/.test(subtags)) {
        usualScripts.set(stem, (script = subtags));
        continue;
      }
      const entry: Entry = [style || stemStyle, symbol];
      entries.set(`${stem}-${subtags}`, entry);
      if (script) entries.set(`${stem}-${script}-${subtags}`, entry);
      script = '';
    }
  };
  LISTED.split('|').forEach(readLine);
  const listed = [...entries.keys()];
  UNLISTED.split('|').forEach(readLine);
  const [aliases, numberingStyles, numberingZeros] = [ALIASES, NUMBERING_STYLES, NUMBERING_ZEROS].map(readGroups);
  return { entries, listed, usualScripts, aliases, numberingStyles, numberingZeros };
}

/** Returns the tags of Java's available locales. */
export function listedTags(): string[] {
  return (tables ??= readTables()).listed;
}

/** Returns the tags that may hold the data of a locale. */
export function tagsOf(id: LocaleId): string[] {
  const { aliases, usualScripts } = (tables ??= readTables());
  if (isUndetermined(id)) return ['und', ''];
  const tag = writeTag(id);
  // The old no_NO_NY is written as Nynorsk, and has its data.
  if (id.language === 'no' && tag.startsWith('nn-')) return tagsOf({ ...id, language: 'nn' });
  const alias = aliases.get(tag);
  return alias ? [alias, alias.split('-')[0], ''] : fallbackTags(id, usualScripts.get(id.language));
}

function readStyle(index: string | undefined): Style {
  const [root, own] = [STYLES[0], STYLES[Number(index)]].map((line) => line.split('|'));
  const field = (at: number): string => own[at] || (REPEATED_FIELDS[at] ? field(REPEATED_FIELDS[at]) : root[at]);
  return Array.from({ length: 16 }, (_, at) => field(at)) as Style;
}

/** Returns the style for the tags, under the numbering system that the locale asks for, if Java has its digits. */
export function styleOf(tags: string[], { keywords }: LocaleId): Style {
  const { entries, numberingStyles, numberingZeros } = (tables ??= readTables());
  const own = readStyle(firstIn(entries, tags)?.[0]);
  const system = keywords.get('nu') ?? '';
  const zero = numberingZeros.get(system);
  if (!zero) return own;
  const index = firstIn(numberingStyles, tags, `/${system}`);
  if (index ? index === 'own' : zero === own[0] && (zero !== '0' || system === 'latn')) return own;
  const style = readStyle(index ?? numberingStyles.get(`*/${system}`) ?? '0');
  style[0] = zero;
  return style;
}

/** Returns the entry that was recorded for the language and the region together, if there is one. */
export function regionalEntry(tags: string[], region: string): Entry | undefined {
  const { entries } = (tables ??= readTables());
  const tag = tags.find((it) => entries.has(it)) ?? '';
  return tag.split('-').includes(region) ? entries.get(tag) : undefined;
}
