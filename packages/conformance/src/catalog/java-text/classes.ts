import { STRING_MEMBERS, STRING_RULES } from '../java-lang/strings.js';
import { anyOf, type MirroredClass } from '../rule.js';
import { DECIMAL_FORMAT_RULES, NUMBER_FORMAT_RULES, SHARED_RULES } from './decimal-format.js';
import { CURRENCY_MEMBERS, CURRENCY_RULES, LOCALE_MEMBERS, LOCALE_RULES } from './locales.js';
import { FORMAT_RULES, JDK17_FORMAT_RULES } from './string-format.js';
import { POSITION_RULES, SYMBOLS_RULES } from './symbols.js';

export const JAVA_TEXT_CLASSES: MirroredClass[] = [
  { name: 'java.lang.String', rules: [...STRING_RULES, ...FORMAT_RULES], only: anyOf(/^format\(/, STRING_MEMBERS) },
  { name: 'java.lang.String', rules: JDK17_FORMAT_RULES, only: /^format\(/, release: 'jdk17' },
  { name: 'java.text.Format', rules: SHARED_RULES, only: /^(format\(Object\)|parseObject\(String\))/ },
  { name: 'java.text.NumberFormat', rules: NUMBER_FORMAT_RULES },
  { name: 'java.text.DecimalFormat', rules: DECIMAL_FORMAT_RULES },
  { name: 'java.text.DecimalFormatSymbols', rules: SYMBOLS_RULES },
  { name: 'java.text.ParsePosition', rules: POSITION_RULES },
  { name: 'java.util.Locale', rules: LOCALE_RULES, only: LOCALE_MEMBERS },
  { name: 'java.util.Currency', rules: CURRENCY_RULES, only: CURRENCY_MEMBERS },
];

/** Patterns of signatures, by the reason that they have no vectors. */
export const JAVA_TEXT_WITHOUT_VECTORS: Record<string, RegExp> = {
  'not ported: field positions, character iterators and compact formats':
    /^java\.text\..*(FieldPosition|formatToCharacterIterator|getCompactNumberInstance)/,
  'not ported: the constants for language tag extensions': /Locale\.\w+_EXTENSION:/,
  'ported, but in an order or with a value that Java leaves open':
    /\.getAvailableLocales\(|DecimalFormatSymbols#hashCode/,
  "ported, but with the locale's code where Java spells out its name": /DecimalFormat#toString/,
};
