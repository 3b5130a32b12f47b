// The tables that Locale and DecimalFormat need.
import { REPEATED_FIELDS } from '../../packages/java-text/src/locale/style.js';
import type { Ask } from './jvm.js';
import { numberingSystems } from './numbering-systems.js';
import type { Survey } from './survey.js';
import { constant, groups } from './table-file.js';
import { stemOf } from './tags.js';

function joinedFields(fields: (string | undefined)[], separator: string): string {
  return fields.slice(0, fields.map(Boolean).lastIndexOf(true) + 1).join(separator);
}

export function localeTables(ask: Ask, survey: Survey): string[] {
  const { listed, unlisted, usualScripts, styles } = survey;
  const root = styles.get('') ?? [];
  const styleLines = [root.map((field, at) => (REPEATED_FIELDS[at] ? '' : field)).join('|')];
  const indexOf = (style: string[]): string => {
    if (String(style) === String(root)) return '0';
    const fields = style.map((field, at) =>
      field === (REPEATED_FIELDS[at] ? style[REPEATED_FIELDS[at]] : root[at]) ? '' : field,
    );
    const line = joinedFields(fields, '|');
    return String(styleLines.includes(line) ? styleLines.indexOf(line) : styleLines.push(line) - 1);
  };
  const styleOf = (key: string): string => indexOf(styles.get(key) ?? []);

  const word = (stem: string, key: string, stemStyle: string): string => {
    const style = styleOf(key) === stemStyle ? '' : styleOf(key);
    return joinedFields([key.slice(stem.length + 1), style], ':');
  };
  const membersOf = (stem: string, keys: string[]): string[] =>
    keys.filter((key) => key !== stem && stemOf(key) === stem);
  const listedLine = (stem: string): string => {
    const script = usualScripts.get(stem);
    const main = script && membersOf(`${stem}-${script}`, listed)[0].replace(`-${script}`, '');
    const members = membersOf(stem, listed).filter((key) => key !== main);
    const style = styleOf(stem);
    const first = main ? [script, word(stem, main, style)] : [];
    return [`${stem}:${style}`, ...first, ...members.map((key) => word(stem, key, style))].join(' ');
  };
  const listedLines = listed
    .filter((key) => key === stemOf(key))
    .sort()
    .map(listedLine);
  const unlistedLines = [...new Set(unlisted.map(stemOf))].map((stem) =>
    [
      unlisted.includes(stem) ? `${stem}:${styleOf(stem)}` : stem,
      ...membersOf(stem, unlisted).map((key) => word(stem, key, '')),
    ].join(' '),
  );
  const numbering = numberingSystems(ask, survey, indexOf);

  return [
    constant('STYLES', "The fields of each `Style`. The first is the root's.", styleLines),
    constant(
      'LISTED',
      'Each language as `tag:style`, and then its regions as `region:style`, without what they inherit. A script\n' +
        'is the usual one, and Java also lists the next region with it.',
      listedLines.join('|'),
    ),
    constant(
      'UNLISTED',
      'The same for the locales that Java does not list, but treats specially.',
      unlistedLines.join('|'),
    ),
    constant('MAIN_SCRIPTS', 'Each language that has several scripts, with the main one.', survey.mainScripts),
    constant('ALIASES', 'A locale, and the old language codes that get its data.', groups(survey.aliases)),
    constant(
      'PARENTS',
      'A locale, and those that get its data when Java passes over their own.',
      groups(survey.parents),
    ),
    constant('NUMBERING_ZEROS', 'A zero, and the numbering systems that have it.', groups(numbering.zeros)),
    constant(
      'NUMBERING_STYLES',
      'A style, and each `locale/system` that has it. `*` is any other locale.',
      groups(numbering.styles),
    ),
  ];
}
