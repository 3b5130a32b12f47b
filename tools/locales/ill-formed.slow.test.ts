// The vectors cannot hold locales whose tag drops a part. A JVM keeps their data under that tag, and so confuses them
// with the well-formed locale. Each question here starts a JVM that meets every tag once.
import { Currency, DecimalFormatSymbols, format, Locale, NumberFormat } from '@java-numerics/java-text';
import { format as format17 } from '@java-numerics/java-text/jdk17';
import { expect, test } from 'vitest';
import { probe } from './jvm.js';

const ILL_FORMED_VARIANTS = ['a b', '_POSIX', 'US-POSIX', 'toolongsubtag', '\u00e9'];
/** Places in a `Style`. */
const EXPONENT_FIELD = 9;
const CURRENCY_FIELD = 14;
const CODES = ['USD', 'GBP', 'AUD', 'MOP', 'BRL', 'NOK'];

/** Each listed locale that `Locale.of` can make, as `language,region,variant`. */
const keys = Locale.getAvailableLocales()
  .filter((locale) => !locale.getScript() && !locale.getVariant())
  .map((locale, index) => {
    const variant = ILL_FORMED_VARIANTS[index % ILL_FORMED_VARIANTS.length];
    return [locale.getLanguage(), locale.getCountry(), variant].join();
  });

function answersOf(answer) {
  return new Map(keys.map((key) => [key, answer(Locale.of(...key.split(',')))]));
}

test('the locales include those that lose their own data', () => {
  expect(keys).toEqual(expect.arrayContaining([/^en,DK,/, /^ht,,/, /^,,/].map((it) => expect.stringMatching(it))));
});

test.each([
  [25, format],
  [17, format17],
])("format has JDK %i's numerals", (release, formatAs) => {
  const ours = answersOf((locale) => [formatAs(locale, '%,.1f', 1234567.5)]);
  expect(ours).toEqual(probe(release)('sample', keys));
});

test("the symbols and patterns are the JVM's", () => {
  const ours = answersOf((locale) => {
    const symbols = new DecimalFormatSymbols(locale);
    const patterns = [NumberFormat.getNumberInstance(locale), NumberFormat.getPercentInstance(locale)];
    return [
      symbols.getExponentSeparator(),
      symbols.getInfinity(),
      symbols.getNaN(),
      ...patterns.map((it) => it.toPattern()),
    ];
  });
  const styles = [...probe(25)('style', keys)];
  expect(ours).toEqual(new Map(styles.map(([key, fields]) => [key, fields.slice(EXPONENT_FIELD, CURRENCY_FIELD)])));
});

test("the currency symbols are the JVM's", () => {
  const ours = answersOf((locale) => CODES.map((code) => Currency.getInstance(code).getSymbol(locale)));
  expect(ours).toEqual(probe(25)('symbols', keys, CODES));
});
