// String.format.
import type { Operation } from '@java-numerics/internal-jdk/calls';
import { integer } from '../../inputs/integers.js';
import type { Random } from '../../inputs/random.js';
import type { Rule } from '../rule.js';
import { type Argument, type Script, typed } from '../script.js';
import { anyLocale, LISTED_TAGS, type LocaleName, localeOf, oddFallbackCases } from './locales.js';
import { hardBigDecimal, hardBigInteger, hardDouble, hardLong } from './values.js';

function anyInteger(random: Random): Argument {
  return random.oneOf(
    () => typed('Byte', Number(integer(random, 8))),
    () => typed('Short', Number(integer(random, 16))),
    () => typed('Integer', Number(integer(random, 32))),
    () => typed('Long', hardLong(random)),
    () => typed('BigInteger', hardBigInteger(random)),
  );
}

function anyFloating(random: Random): Argument {
  if (random.chance(0.2)) return typed('BigDecimal', hardBigDecimal(random));
  return random.chance(0.2) ? typed('Float', Math.fround(hardDouble(random))) : typed('Double', hardDouble(random));
}

function anyObject(random: Random): Argument {
  return random.oneOf<Argument>(
    () => anyInteger(random),
    () => anyFloating(random),
    () => typed('String', random.text(random.between(2, 6), 'abiI \u00df\u00e9')),
    () => typed('Boolean', random.chance(0.5)),
    () => null,
  );
}

/** Conversions, the flags that suit them, whether they take a precision, and their arguments. */
const FAMILIES: [letters: string, flags: string, hasPrecision: boolean, argument: (random: Random) => Argument][] = [
  ['f', '+0,(#', true, anyFloating],
  ['f', '', true, anyFloating],
  ['eE', ' #0(', true, anyFloating],
  ['gG', '+0,(', true, anyFloating],
  ['aA', '+#0', true, anyFloating],
  ['d', ' 0,(', false, anyInteger],
  ['xXo', '#0', false, anyInteger],
  ['sSbBhH', '-', true, anyObject],
  ['cC', '-', false, (random) => typed('Integer', random.pick([random.between(-3, 255), 0x1f600, 0x10ffff, 0x110000]))],
];

function fittingSpecifier(random: Random): [text: string, argument: Argument] {
  const [letters, allowed, hasPrecision, argument] = random.pick(FAMILIES);
  const flags = [...allowed].filter(() => random.chance(0.25)).join('');
  const width = /[-0]/.test(flags) || random.chance(0.2) ? random.between(1, 30) : '';
  const precision = hasPrecision && random.chance(0.8) ? `.${random.between(0, random.pick([3, 6, 6, 24]))}` : '';
  return [`%${flags}${width}${precision}${random.pick(letters)}`, argument(random)];
}

function wildSpecifier(random: Random): [text: string, argument: Argument] {
  const maybe = (...choices: string[]): string => (random.chance(0.3) ? random.pick(choices) : '');
  const index = maybe('1$', '1$', '2$', '3$', '0$', '01$', '2147483648$');
  const size = maybe('1', '8', '12', '20', '2147483648') + maybe('.0', '.2', '.02', '.', '.2147483648');
  const letter = random.pick([...'bBhHsScCdoxXeEfgGaA%%nnDFOi ', '']);
  return [`%${index}${random.text(random.between(0, 3), '-#+ 0,(<')}${size}${letter}`, anyObject(random)];
}

function anyCall(random: Random): [pattern: string, args: Argument[]] {
  const specifier = random.chance(0.25) ? wildSpecifier : fittingSpecifier;
  const parts = random.list(random.pick([1, 1, 1, 2, 3]), () => specifier(random));
  return [parts.map(([text]) => random.pick(['', '', '= ']) + text).join(''), parts.map(([, argument]) => argument)];
}

type Writer = (script: Script, operation: Operation) => void;

function plain(pattern: string, ...args: Argument[]): Writer {
  return (script, operation) => script.call(operation, pattern, args);
}

function local(name: LocaleName | null, pattern: string, ...args: Argument[]): Writer {
  return (script, operation) => script.call(operation, name === null ? null : localeOf(script, name), pattern, args);
}

/** Passes the object that a call makes to a conversion that does not take it. */
function misfit(signature: string, ...args: Argument[]): Writer {
  return (script, operation) => script.call(operation, '%d', [script.call(signature, ...args)]);
}

function misfitNew(className: string, parameters = '', ...args: Argument[]): Writer {
  return misfit(`${className}.new(${parameters}):${className}`, ...args);
}

const doubles = (pattern: string, ...values: number[]): Writer[] =>
  values.map((it) => plain(pattern, typed('Double', it)));
const decimals = (pattern: string, ...texts: string[]): Writer[] =>
  texts.map((it) => plain(pattern, typed('BigDecimal', it)));

const CHOSEN: Record<string, Writer[]> = {
  'the printed digits round half up': doubles(
    '%.2f',
    1.005,
    0.125,
    0.005,
    0.0049,
    -0.001,
    99.995,
    999999999999.995,
    2e23,
  ),
  'zeros and specials': ['%f', '%.3g', '%e', '%a', '%+010.1E', '%(012f'].flatMap((it) =>
    doubles(it, 0, -0, NaN, Infinity, -Infinity),
  ),
  '%g picks its form after rounding': doubles('%.3g', 999.4, 999.5, 0.0001, 0.00009995, 0.00009994),
  '%a rounds half to even, and normalizes a subnormal': ['%a', '%.0a', '%.1a', '%.12a', '%.13a', '%020.3a'].flatMap(
    (it) => doubles(it, 1.03125, 1.09375, 1.99999, 5e-324, Number.MAX_VALUE),
  ),
  'a zero BigDecimal shows its scale': ['%e', '%g', '%f'].flatMap((it) => decimals(it, '0', '0e-3', '0e4')),
  'scales at the ends of their range': [
    ...decimals('%.1e', '12345e2147483647', '1e-2147483647'),
    ...decimals('%f', '1e-2147483647'),
  ],
  'ten digits with a scale of 0': ['%.8e', '%.9e', '%.12e', '%.9g'].flatMap((it) =>
    decimals(it, '1234567890', '1234567890.5', '999999999.96', '123456789e1'),
  ),
  'JDK 17 prints some doubles and floats longer': [
    plain('%s %s', typed('Double', 2e23), typed('Float', Math.fround(2e-3 * 1e12))),
  ],
  'argument indices': [
    plain('%2$s %s %<s %s %1$s%n%%%-3%', typed('String', 'ab'), typed('String', 'cd')),
    plain('%<s', null),
    plain('%s'),
  ],
  "the message names the argument's class": [
    misfitNew('java.text.DecimalFormat', 'String', '0'),
    misfitNew('java.text.DecimalFormatSymbols'),
    misfitNew('java.text.ParsePosition', 'int', 0),
    misfitNew('java.util.Locale', 'String', 'en'),
    misfitNew('java.util.Random', 'long', 1n),
    misfitNew('java.util.SplittableRandom', 'long', 1n),
    misfitNew('java.util.UUID', 'long,long', 1n, 2n),
    misfitNew('java.util.DoubleSummaryStatistics'),
    misfit('java.util.Currency.getInstance(String):java.util.Currency', 'EUR'),
    misfit('java.text.NumberFormat.getInstance():java.text.NumberFormat'),
    plain('%d', typed('MathContext', '5/UP')),
  ],
  'a t without a date field': ['%t', '%t.', '%5t', '%5t.', '%tq', '%Tq', '%.2tq', '%--t.'].map((it) => plain(it)),
  'no conversion': ['100%', '%i', '%5.f', '%-%', '%01$-%', '%5n', '%-n'].map((it) => plain(it)),
};

function rules(count: number, tags: string[]): Rule[] {
  return [
    [
      /^format\(String/,
      {
        count,
        chosenSequences: CHOSEN,
        sequence: (script, random, operation) => script.call(operation, ...anyCall(random)),
      },
    ],
    [
      /^format/,
      {
        count: count / 4,
        chosenSequences: {
          'each locale': tags.map((tag) => local(tag, '%,.1f', typed('Double', -12345.5))),
          ...oddFallbackCases((name) => local(name, '%,.1f', typed('Double', -12345.5))),
          'no locale': [local(null, '%,.1f', typed('Double', 12345.5))],
          'upper case by locale': ['tr', 'az', 'lt', 'en'].map((tag) =>
            local(tag, '%S %B', typed('String', 'i\u0307ij\u0328\u0307'), null),
          ),
          'an exponent in other digits': ['%e', '%020E', '%x'].map((it) =>
            local('ar-EG', it, typed(it === '%x' ? 'Integer' : 'Double', 1234)),
          ),
        },
        sequence: (script, random, operation) => script.call(operation, anyLocale(script, random), ...anyCall(random)),
      },
    ],
  ];
}

export const FORMAT_RULES = rules(2000, LISTED_TAGS);
/** A script changes nothing where the language has only one. */
export const JDK17_FORMAT_RULES = rules(
  800,
  LISTED_TAGS.filter((tag, _, all) => !/^\w+-\w{4}-/.test(tag) || all.includes(tag.replace(/-\w+$/, ''))),
);
