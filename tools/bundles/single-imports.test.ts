// Small programs that need data or a class which they never name. The answers are JDK 25's, and are among the vectors.
import { expect, test } from 'vitest';
import { isolatedBundles } from './isolated-bundles.js';

/** Returns these exports of `java-text`, from a bundle that has nothing else. */
async function bundled(...names) {
  const imports = names.map((name) => `java-text#${name}`);
  const [bundle] = await isolatedBundles([imports]);
  return imports.map((it) => bundle[it]);
}

test('a locale that Java does not list has its currency symbol without Currency', async () => {
  const [NumberFormat, Locale] = await bundled('NumberFormat', 'Locale');
  expect(NumberFormat.getCurrencyInstance(Locale.forLanguageTag('en-CN')).format(5)).toBe('CN\u00a55.00');
});

test('formats of such a locale compare without Currency', async () => {
  const [NumberFormat, Locale] = await bundled('NumberFormat', 'Locale');
  const locale = Locale.forLanguageTag('en-JP');
  expect(NumberFormat.getInstance(locale).equals(NumberFormat.getInstance(locale))).toBe(true);
});

test('parse gives a BigDecimal to a program that names it only as a type', async () => {
  const [DecimalFormat] = await bundled('DecimalFormat');
  const amounts = new DecimalFormat('#,##0.00');
  amounts.setParseBigDecimal(true);
  expect(amounts.parse('1,234.50').toPlainString()).toBe('1234.50');
});

test("a message has Java's name for a minified class", async () => {
  const [format, DecimalFormat] = await bundled('format', 'DecimalFormat');
  expect(() => format('%d', new DecimalFormat('0'))).toThrow(/^d != java\.text\.DecimalFormat$/);
});
