// Writes the tables of Character's classification and case, from the answers of the reference JDK.
import { fileURLToPath } from 'node:url';
import { findJdks, jdkTool, REFERENCE_JDK } from '@java-numerics/internal-jdk';
import { reportingInputErrors } from '../input-errors.js';
import { output } from '../programs.js';
import { table, write } from './source-text.js';

/** A property's value for every code point. */
type Values = number[];

interface Run {
  first: number;
  length: number;
  value: number;
}

const FOLDER = 'java-lang/src/character/tables';

/** Unicode's short names, at the numbers that `Character.getType` gives. */
const CATEGORIES = 'Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf - Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf';

/** Each table of ranges, its property, and the categories that have the property throughout and so are left out. */
const RANGE_TABLES = [
  ['OTHER_UPPERCASE', 'isUpperCase', 'Lu'],
  ['OTHER_LOWERCASE', 'isLowerCase', 'Ll'],
  ['OTHER_ALPHABETIC', 'isAlphabetic', 'Lu Ll Lt Lm Lo Nl'],
  ['OTHER_ID_START', 'isUnicodeIdentifierStart', 'Lu Ll Lt Lm Lo Nl'],
  ['OTHER_ID_PART', 'isUnicodeIdentifierPart', 'Lu Ll Lt Lm Lo Nl Nd Mn Mc Pc'],
  ['IDEOGRAPHIC', 'isIdeographic', ''],
];

const hex = (code: number): string => `0x${code.toString(16)}`;

function inRows(cells: (number | string)[][], width: number): (number | string)[][] {
  return Array.from({ length: Math.ceil(cells.length / width) }, (_, row) =>
    cells.slice(width * row, width * (row + 1)).flat(),
  );
}

function runsOf(values: Values): Run[] {
  const runs: Run[] = [];
  values.forEach((value, code) => {
    const run = runs.at(-1);
    if (run?.value === value) run.length++;
    else runs.push({ first: code, length: 1, value });
  });
  return runs;
}

function categoryTable(categories: Values): string {
  const cells = runsOf(categories).map(({ length, value }) => [length, value]);
  const comment = `The general categories of JDK ${REFERENCE_JDK}, as runs from code point 0 on: length, category.`;
  return table('CATEGORY_RUNS', comment, inRows(cells, 14));
}

function rangeTable([name, property, implied]: string[], properties: Record<string, Values>): string {
  const isImplied = CATEGORIES.split(' ').map((category) => implied.split(' ').includes(category));
  const others = properties[property].map((value, code) => (isImplied[properties.category[code]] ? 0 : value));
  const cells = runsOf(others)
    .slice(0, -1)
    .map(({ length }) => [length]);
  const scope = implied && ` outside ${implied}`;
  return table(name, `\`${property}\`${scope}, as lengths of runs without and with it.`, inRows(cells, 22));
}

/** Joins code points that move by the same distance, and that are neighbours or alternate with their other case. */
function mappingTable(name: string, subject: string, distances: Values): string {
  const runs: (Run & { step: number })[] = [];
  distances.forEach((value, code) => {
    if (value === 0) return;
    const run = runs.at(-1);
    if (run?.value === value && run.length === 1 && code - run.first === 2) run.step = 2;
    if (run?.value === value && code === run.first + run.length * run.step) run.length++;
    else runs.push({ first: code, length: 1, step: 1, value });
  });
  const cells = runs.map(({ first, length, step, value }) => [hex(first), length, step, value]);
  return table(name, `${subject}, as runs: first code point, count, step, distance.`, inRows(cells, 5));
}

await reportingInputErrors(async () => {
  const [jdk] = findJdks({ oldest: REFERENCE_JDK, newest: REFERENCE_JDK });
  const source = fileURLToPath(new URL('CharacterProperties.java', import.meta.url));
  const lines = (await output(jdkTool(jdk.home, 'java'), [source])).trim().split(/\r?\n/);
  const properties = Object.fromEntries(
    lines.map((line) => line.split(' ')).map((words): [string, Values] => [words[0], words.slice(1).map(Number)]),
  );
  write(`${FOLDER}/categories.ts`, categoryTable(properties.category));
  write(`${FOLDER}/properties.ts`, ...RANGE_TABLES.map((row) => rangeTable(row, properties)));
  write(
    `${FOLDER}/case-mappings.ts`,
    mappingTable('TO_UPPER_CASE', 'From a character to its upper case', properties.upper),
    mappingTable('TO_LOWER_CASE', 'From a character to its lower case', properties.lower),
    mappingTable('UPPER_TO_TITLE_CASE', "From a character's upper case to its title case", properties.title),
  );
});
