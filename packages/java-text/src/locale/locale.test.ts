import { NullPointerException } from '@java-numerics/java-lang';
import { expect, onTestFinished, test } from 'vitest';
import { Currency, DecimalFormat, format, Locale, NumberFormat } from '../index.js';

test('each of the 1,158 locales is listed once', () => {
  const names = NumberFormat.getAvailableLocales().map(String);
  expect(names).toHaveLength(1158);
  expect(new Set(names).size).toBe(1158);
  expect(names).toEqual(
    expect.arrayContaining(['', 'de_CH', 'de_DE_#Latn', 'en_US_POSIX', 'no_NO_NY', 'th_TH_TH_#u-nu-thai']),
  );
});

test('the default is en-US until it is set, and a format keeps the one that it was made under', () => {
  onTestFinished(() => Locale.setDefault(Locale.US));
  const earlier = new DecimalFormat();
  expect(Locale.getDefault()).toBe(Locale.US);
  Locale.setDefault(Locale.GERMANY);
  expect([format('%.1f', 1.5), new DecimalFormat().format(1.5)]).toEqual(['1,5', '1,5']);
  expect([format(null, '%.1f', 1.5), earlier.format(1.5)]).toEqual(['1.5', '1.5']);
});

test('bad arguments are refused', () => {
  expect(() => Locale.of('en', null)).toThrow(NullPointerException);
  expect(() => Locale.setDefault(null)).toThrow(NullPointerException);
  expect(() => Locale.setDefault('de')).toThrow(/Locale.forLanguageTag/);
  expect(() => Locale.getDefault('format')).toThrow(/Locale.Category.*FORMAT or DISPLAY/);
  expect(() => Currency.getInstance(null)).toThrow(NullPointerException);
});

test('there is one object for each currency, however it is reached', () => {
  const euro = NumberFormat.getCurrencyInstance(Locale.FRANCE).getCurrency();
  expect(euro).toBe(Currency.getInstance('EUR'));
  expect(euro).toBeInstanceOf(Currency);
});

test('equal locales are deep-equal, used or not', () => {
  const used = Locale.of('de', 'DE');
  format(used, '%d', 1);
  expect(used).toStrictEqual(Locale.forLanguageTag('de-DE'));
  expect(used).not.toEqual(Locale.GERMAN);
});
