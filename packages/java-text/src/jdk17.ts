import type { JavaNumber } from '@java-numerics/java-lang';
import {
  jdk17DoubleDigits,
  jdk17DoubleToString,
  jdk17FloatToString,
  numberClassOf,
} from '@java-numerics/java-lang/internal';
import type { Edition } from './formatter/edition.js';
import { formatAs } from './formatter/formatter.js';
import { jdk17Numerals } from './locale/jdk17-numerals.js';
import type { Locale } from './locale/locale.js';

function textOf(value: object): string {
  const name = numberClassOf(value);
  if (name === 'Double') return jdk17DoubleToString((value as JavaNumber).doubleValue());
  return name === 'Float' ? jdk17FloatToString((value as JavaNumber).floatValue()) : String(value.toString());
}

const JDK_17: Edition = { release: 17, digitsOf: jdk17DoubleDigits, textOf, numeralsOf: jdk17Numerals };

/**
 * Returns `String.format(pattern, args)` as JDK 17 does, with its digits for doubles and floats and its locale data. It
 * takes and throws the same as the `format` of the package's root.
 *
 * @example format('%.0f', 2e23) // '199999999999999980000000', where JDK 25 gives '200000000000000000000000'
 */
export function format(pattern: string, ...args: unknown[]): string;
/** Returns the same with a locale's digits and separators. `null` gives those of en-US, whatever the default is. */
export function format(locale: Locale | null, pattern: string, ...args: unknown[]): string;
export function format(first: unknown, ...rest: unknown[]): string {
  return formatAs(JDK_17, first, rest);
}
