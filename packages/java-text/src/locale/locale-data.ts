// Finds a locale's number symbols and patterns in the generated tables.
import {
  ALIASES,
  LISTED,
  MAIN_SCRIPTS,
  NUMBERING_STYLES,
  NUMBERING_ZEROS,
  PARENTS,
  STYLES,
  UNLISTED,
} from '../tables/locales.js';
import { fallbackTags, firstIn, readGroups } from './fallback.js';
import { isUndetermined, type LocaleId, mistakenTag, readTag, writeTag } from './language-tag.js';
import { REPEATED_FIELDS, type Style } from './style.js';

interface Tables {
  /** The index of each tag's style. */
  styles: Map<string, string>;
  listed: string[];
  usualScripts: Map<string, string>;
  aliases: Map<string, string>;
  parents: Map<string, string>;
  numberingStyles: Map<string, string>;
  numberingZeros: Map<string, string>;
}

let tables: Tables | undefined;

function readTables(): Tables {
  const styles = new Map([['', '0']]);
  const usualScripts = new Map<string, string>();
  const readLine = (line: string): void => {
    const [[stem, stemStyle], ...rest] = line.split(' ').map((word) => word.split(':'));
    if (stemStyle) styles.set(stem, stemStyle);
    let script = '';
    for (const [subtags, style] of rest) {
      if (/^.[a-z]/.test(subtags)) {
        usualScripts.set(stem, (script = subtags));
        continue;
      }
      styles.set(`${stem}-${subtags}`, style || stemStyle);
      if (script) styles.set(`${stem}-${script}-${subtags}`, style || stemStyle);
      script = '';
    }
  };
  LISTED.split('|').forEach(readLine);
  const listed = [...styles.keys()];
  UNLISTED.split('|').forEach(readLine);
  return {
    styles,
    listed,
    usualScripts,
    aliases: readGroups(ALIASES),
    parents: readGroups(PARENTS),
    numberingStyles: readGroups(NUMBERING_STYLES),
    numberingZeros: readGroups(NUMBERING_ZEROS),
  };
}

/** Returns the tags of Java's available locales. */
export function listedTags(): string[] {
  return (tables ??= readTables()).listed;
}

/**
 * Under a script that is not the language's main one, Java goes to the root from the first step that has no region. If
 * that step still has a variant, as `sr-Latn-ekavsk` does, the script's own data is never reached.
 */
function skipsScript({ language, script, region, variant }: LocaleId): boolean {
  return script !== '' && variant !== '' && region === '' && !MAIN_SCRIPTS.includes(`${language}-${script}`);
}

/** Returns the tags that may hold the data of a locale. */
export function tagsOf(id: LocaleId): string[] {
  const { aliases, parents, usualScripts } = (tables ??= readTables());
  if (isUndetermined(id)) return ['und', ''];
  const tag = writeTag(id);
  // The old no_NO_NY is written as Nynorsk, and has its data.
  if (id.language === 'no' && tag.startsWith('nn-')) return tagsOf({ ...id, language: 'nn' });
  const parent = parents.get(mistakenTag(id) ?? '');
  if (parent) return tagsOf(readTag(parent));
  const alias = aliases.get(tag);
  if (alias) return [alias, alias.split('-')[0], ''];
  // A language's only script has no data of its own, and must not hide that of a variant.
  if (id.script === usualScripts.get(id.language)) return fallbackTags({ ...id, script: '' });
  return skipsScript(id) ? [''] : fallbackTags(id);
}

function readStyle(index: string | undefined): Style {
  const [root, own] = [STYLES[0], STYLES[Number(index)]].map((line) => line.split('|'));
  const field = (at: number): string => own[at] || (REPEATED_FIELDS[at] ? field(REPEATED_FIELDS[at]) : root[at]);
  return Array.from({ length: 16 }, (_, at) => field(at)) as Style;
}

/** Returns the style for the tags, under the numbering system that the locale asks for, if Java has its digits. */
export function styleOf(tags: string[], { keywords }: LocaleId): Style {
  const { styles, numberingStyles, numberingZeros } = (tables ??= readTables());
  const own = readStyle(firstIn(styles, tags));
  const system = keywords.get('nu') ?? '';
  const zero = numberingZeros.get(system);
  if (!zero) return own;
  const index = firstIn(numberingStyles, tags, `/${system}`);
  if (index ? index === 'own' : zero === own[0] && (zero !== '0' || system === 'latn')) return own;
  const style = readStyle(index ?? numberingStyles.get(`*/${system}`) ?? '0');
  style[0] = zero;
  return style;
}
