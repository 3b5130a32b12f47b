// DecimalFormatSymbols and ParsePosition.
import type { Operation } from '@java-numerics/internal-jdk/calls';
import type { Random } from '../../inputs/random.js';
import type { Rule } from '../rule.js';
import type { Argument, Script, Value } from '../script.js';
import {
  anyCurrency,
  anyLocale,
  anyTag,
  localeOf,
  showCurrency,
  showLocale,
  STEM_TAGS,
  underDefault,
} from './locales.js';

export const SYMBOLS = 'java.text.DecimalFormatSymbols';
export const POSITION = 'java.text.ParsePosition';

export function symbolsOf(script: Script, locale: Value): Value {
  return script.call(`${SYMBOLS}.new(java.util.Locale):${SYMBOLS}`, locale);
}

export function formatWith(script: Script, pattern: string, symbols: Value): Value {
  return script.call(`java.text.DecimalFormat.new(String,${SYMBOLS}):java.text.DecimalFormat`, pattern, symbols);
}

/** Shows every symbol through formats, which reveal more than the getters. */
export function showSymbols(script: Script, symbols: Value): void {
  const format = formatWith(script, '#,##0.0\u2030;-#%', symbols);
  script.observe('java.text.DecimalFormat#toLocalizedPattern():String', format);
  script.observe('java.text.NumberFormat#format(double):String', format, -Infinity);
  script.observe(
    'java.text.NumberFormat#format(double):String',
    formatWith(script, '\u00a4 \u00a4\u00a4 #,##0.0', symbols),
    1234,
  );
  script.observe(`${SYMBOLS}#getNaN():String`, symbols);
  script.observe(`${SYMBOLS}#getExponentSeparator():String`, symbols);
}

function anyValue(script: Script, random: Random, { name, argumentTypes: [, type] }: Operation): Argument {
  if (type === 'char') return random.pick("_.,x' \u0660-");
  if (type !== 'String') return anyCurrency(script, random);
  return random.pick(
    name.includes('International') ? ['EUR', 'JPY', 'ABC', 'x', null] : ['', 'e', 'x10^', "it's", null],
  );
}

export const SYMBOLS_RULES: Rule[] = [
  [
    /^getNaN/,
    {
      count: 0,
      chosenSequences: {
        'each language': STEM_TAGS.map((tag) => (script, operation) => {
          const symbols = symbolsOf(script, localeOf(script, tag));
          script.call(operation, symbols);
          script.observe(`${SYMBOLS}#getExponentSeparator():String`, symbols);
        }),
      },
      sequence: (script, random, operation) => script.call(operation, symbolsOf(script, anyLocale(script, random))),
    },
  ],
  [
    /^(new|getInstance)\(/,
    {
      count: 6,
      sequence(script, random, operation) {
        const locale = anyLocale(script, random);
        if (operation.argumentTypes.length > 0) showSymbols(script, script.call(operation, locale));
        else underDefault(script, locale, () => showSymbols(script, script.call(operation)));
      },
    },
  ],
  [
    /^set/,
    {
      count: 6,
      sequence(script, random, operation) {
        const symbols = symbolsOf(script, anyLocale(script, random));
        script.call(operation, symbols, anyValue(script, random, operation));
        showSymbols(script, symbols);
      },
    },
  ],
  [
    /^(equals|clone)/,
    {
      count: 8,
      sequence(script, random) {
        const tag = anyTag(random);
        const symbols = symbolsOf(script, localeOf(script, tag));
        const copy = script.call(`${SYMBOLS}#clone():Object`, symbols);
        script.call(`${SYMBOLS}#setDigit(char):void`, symbols, random.pick('#x'));
        script.call(`${SYMBOLS}#equals(Object):boolean`, symbols, copy);
        script.call(
          `${SYMBOLS}#equals(Object):boolean`,
          symbols,
          symbolsOf(script, localeOf(script, random.pick([tag, 'de']))),
        );
      },
    },
  ],
  [
    /^get/,
    {
      count: 10,
      sequence(script, random, operation) {
        const result = script.call(
          operation,
          symbolsOf(script, localeOf(script, random.pick([anyTag(random), 'ar-EG', 'fa', 'fr-CH', 'de-AT']))),
        );
        if (operation.name === 'getLocale') showLocale(script, result);
        if (operation.name === 'getCurrency') showCurrency(script, result);
      },
    },
  ],
];

export const POSITION_RULES: Rule[] = [
  [
    /./,
    {
      count: 6,
      sequence(script, random, operation) {
        const index = (): number => random.pick([0, 1, 1, -1, 70000]);
        const make = (): Value => script.call(`${POSITION}.new(int):${POSITION}`, index());
        const position = make();
        script.call(`${POSITION}#setErrorIndex(int):void`, position, random.pick([-1, -1, 3]));
        if (operation.kind === 'instance') {
          script.call(
            operation,
            position,
            ...operation.argumentTypes.slice(1).map((type) => (type === 'int' ? index() : make())),
          );
        }
        script.observe(`${POSITION}#toString():String`, position);
      },
    },
  ],
];
