import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { Currency, Locale } from '../index.js';
import { CURRENCIES } from '../tables/currencies.js';

/** Of the same text, made from the answers of JDK 25.0.3 to the question `symbols` of tools/locales/Probe.java. */
const JVM_DIGEST = '41bde446b2b1518b2dba24654d832b0eb3205003d990b2f04b39f089afed6e7c';

test("every currency has Java's symbol in every listed locale", () => {
  const currencies = CURRENCIES.split(' ').map((word) => Currency.getInstance(word.slice(0, 3)));
  const nameOf = (it) => [it.getLanguage(), it.getScript(), it.getCountry(), it.getVariant()].filter(Boolean).join('-');
  const lines = Locale.getAvailableLocales()
    .filter(nameOf)
    .sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1))
    .map((locale) => currencies.map((currency) => currency.getSymbol(locale)).join('|'));
  expect(createHash('sha256').update(lines.join('\n')).digest('hex')).toBe(JVM_DIGEST);
}, 60_000);
