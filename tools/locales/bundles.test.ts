// A bundler drops the currency tables and BigDecimal from a program that does not name them. The rest must still work.
import { runInNewContext } from 'node:vm';
import * as whole from '@java-numerics/java-text';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

function bundled(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, globalName: 'bundle', write: false });
  return runInNewContext(`${outputFiles[0].text}; bundle`);
}

const FORMATS = "export { Locale, NumberFormat } from '@java-numerics/java-text';";

test('every listed locale formats its own currency without Currency', () => {
  const prices = ({ Locale, NumberFormat }) =>
    [...Locale.getAvailableLocales()].map((locale) => NumberFormat.getCurrencyInstance(locale).format(-1234.5));
  expect(prices(bundled(FORMATS))).toEqual(prices(whole));
});

test('what needs a dropped part says so, and works once the program names it', () => {
  const dollars = ({ Locale, NumberFormat }) => NumberFormat.getCurrencyInstance(Locale.of('de', 'US')).format(1);
  const exactly = ({ NumberFormat }) => {
    const format = NumberFormat.getInstance();
    format.setParseBigDecimal(true);
    return String(format.parse('1.50'));
  };
  const small = bundled(FORMATS);
  expect(() => dollars(small)).toThrow(/USD is not in this bundle: use Currency/);
  expect(() => exactly(small)).toThrow(/BigDecimal is not in this bundle/);
  const large = bundled(
    `${FORMATS} export { Currency } from '@java-numerics/java-text'; export { BigDecimal } from '@java-numerics/java-bignum';`,
  );
  expect([dollars(large), exactly(large)]).toEqual(['1,00\u00a0$', '1.50']);
});
