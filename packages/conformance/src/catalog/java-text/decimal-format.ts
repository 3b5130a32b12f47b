// DecimalFormat, NumberFormat, and the two members that they inherit from Format.
import type { Operation } from '@java-numerics/internal-jdk/calls';
import type { Random } from '../../inputs/random.js';
import type { CatalogRecipe, Rule } from '../rule.js';
import { type Script, typed, type Value } from '../script.js';
import {
  anyFormat,
  argumentsFor,
  changeAny,
  DECIMAL,
  factory,
  formatOf,
  NUMBER,
  parserAndText,
  positionAt,
  setMode,
} from './formats.js';
import {
  anyLocale,
  LISTED_TAGS,
  type LocaleName,
  localeOf,
  oddFallbackCases,
  showCurrency,
  STEM_TAGS,
  underDefault,
} from './locales.js';
import { POSITION, showSymbols } from './symbols.js';

type Writer = (script: Script, operation: Operation) => void;

const FORMAT_DOUBLE = `${NUMBER}#format(double):String`;

function showFormat(script: Script, format: Value): void {
  script.observe(`${DECIMAL}#toPattern():String`, format);
  script.observe(FORMAT_DOUBLE, format, -1234.5625);
}

function formatting(pattern: string, mode: string, ...values: number[]): Writer {
  return (script, operation) => {
    const format = formatOf(script, pattern);
    setMode(script, format, mode);
    for (const value of values) script.call(operation, format, value);
  };
}

function printing(count: number, chosenSequences?: CatalogRecipe['chosenSequences']): CatalogRecipe {
  return {
    count,
    chosenSequences,
    sequence(script, random, operation) {
      const format = anyFormat(script, random);
      for (let calls = 0; calls < 3; calls++)
        script.call(operation, format, ...argumentsFor(script, random, operation));
    },
  };
}

const HALF_MODES = ['HALF_UP', 'HALF_DOWN', 'HALF_EVEN'];

const CHOSEN_DOUBLES: Record<string, Writer[]> = {
  'the exact value decides a tie': HALF_MODES.map((mode) =>
    formatting('0.00', mode, 1.005, 1.015, 0.125, 0.375, 0.005, 0.015),
  ),
  'a carry into a new group': [formatting('#,##0.00', 'HALF_EVEN', 99999.996, 999999999999.996)],
  "JDK 17's digits": [formatting('0', 'HALF_EVEN', 2e23, 1e23, 2.82879384806159e17)],
  'below a tenth of the last place': ['UP', 'CEILING', 'UNNECESSARY'].map((mode) =>
    formatting('0.00', mode, 0.001, 0.0009, 1e-9),
  ),
  'a tie in a whole number': HALF_MODES.map((mode) => formatting('0.0E0', mode, 125, 135, 1.25e18, 1.25e19, 12.5)),
  'percent multiplies in double': [formatting('0.0%', 'DOWN', 0.07, 0.57, 0.58)],
  'zeros and specials': ['#.##', '#E0', '00.0E0', 'a0b;(0)'].map((pattern) =>
    formatting(pattern, 'HALF_EVEN', 0, -0, -1e-9, NaN, -Infinity),
  ),
};

const CHOSEN_OBJECTS: Record<string, Writer[]> = {
  'with no significant digits allowed, a whole number keeps them all': [
    (script, operation) => {
      const format = formatOf(script, '#E0');
      script.call(`${DECIMAL}#setMaximumIntegerDigits(int):void`, format, 0);
      for (const type of ['Long', 'BigInteger', 'BigDecimal', 'Double'])
        script.call(operation, format, typed(type, 678));
    },
  ],
};

function patterns(text: string): Writer[] {
  return text.split(' ').map((pattern) => (script, operation) => showFormat(script, script.call(operation, pattern)));
}

const CHOSEN_PATTERNS: Record<string, Writer[]> = {
  'the number goes on in the suffix': patterns('0a0b 0a.0b 0E0a0 0E0# 0E0. 0;b0c0d'),
  'counts that Java keeps in a byte': [127, 128, 257].flatMap((size) =>
    patterns(`0E${'0'.repeat(size)} #,${'0'.repeat(size)}`),
  ),
  'a second E makes the negative side differ': patterns('0E0E a0E0EE 0E00E0 0;b0E0Ec'),
  'a quoted currency sign pairs with the one before it': patterns("\u00a4'\u00a4'0 '\u00a4'\u00a40 '\u00a4\u00a4'0"),
};

/** `settings` names the setters to switch on. */
function parsing(pattern: string, settings: string[], texts: string): Writer[] {
  return texts.split(' ').map((text) => (script, operation) => {
    const format = formatOf(script, pattern);
    for (const setting of settings) script.call(`${DECIMAL}#set${setting}(boolean):void`, format, true);
    const position = positionAt(script, 0);
    script.call(operation, format, text, position);
    script.observe(`${POSITION}#toString():String`, position);
  });
}

const CHOSEN_TEXTS: Record<string, Writer[]> = {
  'strict groups': parsing(
    '#,##0',
    ['Strict'],
    '1234 1,2345 1,23 1,,234 ,123 1,234, 1,23.5 1.5,3 1,234.5,3 1,234.5.6 1.2.3',
  ),
  'a strict exponent counts as part of a group': parsing(
    '#,##0',
    ['Strict'],
    '1,234E1 1,2E1 1,E12 1E123 1E1234 1E-1234',
  ),
  'a suffix that starts where the groups go wrong': [
    ...parsing("#,##0',x'", ['Strict'], '338,x 1,234,x'),
    ...parsing('#,##04', ['Strict'], '1234 1E0014 1E-0014 1E0004'),
  ],
  'integers only': [
    ...parsing('#,##0b', ['ParseIntegerOnly'], '1.5b 1.5 .5b -0.5b 1E2b 1.5E2b 1E-2b'),
    ...parsing('0', ['ParseIntegerOnly', 'ParseBigDecimal'], '0.05 10.50 0.50 0.5050'),
  ],
  'a BigDecimal keeps its scale': parsing('#,##0.00', ['ParseBigDecimal'], '1,234.50'),
  'exponents saturate, and the scale wraps': parsing(
    '0',
    ['ParseBigDecimal'],
    '1E2147483647 1E-2147483648 1E-2147483649 0E-2147483650 0.001E2147483649',
  ),
  'the edges of Long': parsing(
    '0',
    [],
    '9223372036854775807 9223372036854775808 -9223372036854775808 -0 1E18 1E19 NaNx -\u221e',
  ),
};

function creating(count: number, chosenSequences?: CatalogRecipe['chosenSequences']): CatalogRecipe {
  return {
    count,
    chosenSequences,
    sequence(script, random, operation) {
      const create = (): void => showFormat(script, script.call(operation, ...argumentsFor(script, random, operation)));
      if (operation.argumentTypes.length === 0) underDefault(script, anyLocale(script, random), create);
      else create();
    },
  };
}

function inLocale(name: LocaleName): Writer {
  return (script, operation) => script.observe(FORMAT_DOUBLE, script.call(operation, localeOf(script, name)), -12345.5);
}

const PARSING: CatalogRecipe = {
  count: 8,
  sequence(script, random, operation) {
    const [format, text] = parserAndText(script, random);
    const positions = operation.argumentTypes
      .slice(2)
      .map(() => positionAt(script, random.pick([0, 0, 0, 0, 0, 1, 2])));
    script.call(operation, format, text, ...positions);
    for (const position of positions) script.observe(`${POSITION}#toString():String`, position);
  },
};

function comparing(script: Script, random: Random, operation: Operation): void {
  const format = anyFormat(script, random);
  const copy = script.call(`${operation.className}#clone():Object`, format);
  if (random.chance(0.6)) changeAny(script, random, format);
  script.call(`${operation.className}#equals(Object):boolean`, format, copy);
}

const CHOSEN_COMPARISONS: Record<string, Writer[]> = {
  'formats compare their currency symbols, also in a locale that Java does not list': [
    (script, operation) => {
      const locale = localeOf(script, 'en-JP');
      script.call(operation, factory(script, '', locale), factory(script, '', locale));
    },
  ],
};

const CHOSEN_FAILURES: Record<string, Writer[]> = {
  'a malformed negative side leaves the old texts with the new digits': ['a0b', '0;(0)'].map(
    (old) => (script, operation) => {
      const format = formatOf(script, old);
      script.call(operation, format, 'c0.0;%%');
      showFormat(script, format);
    },
  ),
};

function applying(script: Script, random: Random, operation: Operation): void {
  const format = anyFormat(script, random);
  script.call(operation, format, ...argumentsFor(script, random, operation));
  script.observe(FORMAT_DOUBLE, format, -1234.5625);
  // A malformed pattern can leave an exponent with 2^31 integer digits, all of which `toPattern` would write.
  script.call(`${DECIMAL}#setMaximumIntegerDigits(int):void`, format, 9);
  showFormat(script, format);
}

function accessing(count: number): CatalogRecipe {
  return {
    count,
    sequence(script, random, operation) {
      const format = anyFormat(script, random);
      const { name, className, argumentTypes, resultType } = operation;
      if (resultType === 'boolean' && random.chance(0.5))
        script.call(`${className}#set${name.slice(2)}(boolean):void`, format, true);
      const result = script.call(operation, format, ...argumentsFor(script, random, operation));
      if (name === 'getCurrency') showCurrency(script, result);
      if (name === 'getDecimalFormatSymbols') showSymbols(script, result);
      if (argumentTypes[1] === 'boolean') script.observe(`${className}#is${name.slice(3)}():boolean`, format);
      if (resultType === 'void') showFormat(script, format);
    },
  };
}

/** A member that several of the classes list gets most of its cases under one of them. */
export const SHARED_RULES: Rule[] = [
  [/^[A-Z_]+$/, {}],
  [/^format/, printing(10)],
  [/^parse/, PARSING],
  [/^(new|get\w*Instance)\(/, creating(5)],
  [/^(clone|equals)/, { count: 10, sequence: comparing }],
  [/./, accessing(4)],
];

export const NUMBER_FORMAT_RULES: Rule[] = [
  [
    /^getCurrencyInstance\(java/,
    creating(60, {
      'each locale': LISTED_TAGS.map(inLocale),
      ...oddFallbackCases(inLocale),
      "a currency's symbol in a locale that Java does not list": ['en-CN', 'de-US', 'en-US-u-cu-jpy'].map(inLocale),
      'only an extension names the region': ['und-u-rg-egzzzz', 'und-u-rg-dezzzz-nu-thai'].map(inLocale),
      'a region has data for a numbering system, and its language has none': [
        'oc-ES-u-nu-hanidec',
        'oc-ES-u-nu-thai',
        'bn-IN-u-nu-beng',
      ].map(inLocale),
    }),
  ],
  [/^equals/, { count: 10, sequence: comparing, chosenSequences: CHOSEN_COMPARISONS }],
  [/^getPercentInstance\(java/, creating(20, { 'each language': STEM_TAGS.map(inLocale) })],
  ...SHARED_RULES,
];

export const DECIMAL_FORMAT_RULES: Rule[] = [
  [/^format\(double/, printing(450, CHOSEN_DOUBLES)],
  [/^format\(long/, printing(50)],
  [/^format\(Object/, printing(120, CHOSEN_OBJECTS)],
  [/^parse\(String\)/, { ...PARSING, count: 200 }],
  [/^parse\(/, { ...PARSING, count: 150, chosenSequences: CHOSEN_TEXTS }],
  [/^new\(String\)/, creating(300, CHOSEN_PATTERNS)],
  [/^apply/, { count: 40, sequence: applying, chosenSequences: CHOSEN_FAILURES }],
  [/Pattern/, accessing(40)],
  ...SHARED_RULES,
];
