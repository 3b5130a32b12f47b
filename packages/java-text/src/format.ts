import { doubleToString } from '@java-numerics/java-lang/internal';
import { type Digits, trimmed } from './digits/digits.js';
import type { Edition } from './formatter/edition.js';
import { formatAs } from './formatter/formatter.js';
import type { Locale } from './locale/locale.js';

function shortestDigits(magnitude: number): Digits {
  const [significand, exponent = 0] = doubleToString(magnitude).split('E');
  return trimmed(significand.replace('.', ''), significand.indexOf('.') + Number(exponent));
}

const JDK_25: Edition = {
  release: 25,
  digitsOf: shortestDigits,
  textOf: (value) => String(value.toString()),
  // The locale looks itself up, so only a program that has one bundles the table.
  numeralsOf: (locale) => locale['numerals'](),
};

/**
 * Returns Java's `String.format(pattern, args)`, in the default locale. A `number` is an `int` for `%d`, `%o`, `%x` and
 * `%c`, and a `double` for `%e`, `%f`, `%g` and `%a`. A single array stands for all the arguments.
 *
 * @throws IllegalFormatException if the pattern is malformed or does not fit the arguments.
 * @throws TypeError for a bare `number` under `%s`, `%h` or `%b`. Box it, to say whether it is an int or a double.
 * @throws RangeError for the dates and times of `%t`.
 * @throws ArithmeticException if a conversion would need more than 1,000,000 characters, or the whole text more than
 * 536,870,888.
 * @example format('%.2f', 1.005) // '1.01', where (1.005).toFixed(2) is '1.00'
 */
export function format(pattern: string, ...args: unknown[]): string;
/** Returns the same with a locale's digits and separators. `null` gives those of en-US, whatever the default is. */
export function format(locale: Locale | null, pattern: string, ...args: unknown[]): string;
export function format(first: unknown, ...rest: unknown[]): string {
  return formatAs(JDK_25, first, rest);
}
