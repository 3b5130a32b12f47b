import { type double, type float, NumberFormatException } from '@java-numerics/java-lang';
import {
  type BinaryFormat,
  DOUBLE,
  FLOAT,
  nonNull,
  type NullableString,
  stringArg,
} from '@java-numerics/java-lang/internal';
import { engineValue } from './by-engine.js';
import { floatIfSure } from './decimal-fast.js';
import { type Flaw, scan } from './scan.js';

function messageFor(flaw: Flaw, text: string): string {
  if (flaw !== 'malformed') return flaw === 'empty' ? 'empty String' : flaw;
  const shown = text.length > 1000 ? `${text.slice(0, 497)} ... ${text.slice(-498)}` : text;
  return `For input string: "${shown}"`;
}

function parse(argument: NullableString, format: BinaryFormat): number {
  const text = typeof argument === 'string' ? argument : nonNull(stringArg(argument), 'The string');
  const result = scan(text, format);
  if (typeof result === 'number') return result;
  throw new NumberFormatException(messageFor(result, text));
}

function tryParse(argument: NullableString, format?: BinaryFormat): number | undefined {
  const result = scan(typeof argument === 'string' ? argument : (stringArg(argument) ?? ''), format);
  return typeof result === 'number' ? result : undefined;
}

/**
 * Returns the double nearest to a decimal or hex literal, `NaN` or `Infinity`. Characters up to U+0020 around it are
 * ignored, as is a final `f` or `d`.
 *
 * @throws NumberFormatException for any other text, such as `""` or `"0x10"`, which `Number()` accepts.
 * @throws NullPointerException for `null`.
 * @example parseDouble('0x1.8p1') // 3
 */
export function parseDouble(text: NullableString): double {
  const value = engineValue(text);
  return value === value ? value : parse(text, DOUBLE);
}

/**
 * Returns the float nearest to `text`, in the grammar of `parseDouble`. It rounds once, where
 * `Math.fround(Number(text))` rounds twice.
 *
 * @throws NumberFormatException if `text` is malformed.
 * @throws NullPointerException for `null`.
 */
export function parseFloat(text: NullableString): float {
  const value = floatIfSure(engineValue(text));
  return value === value ? value : parse(text, FLOAT);
}

/** Returns what `parseDouble` would, or `undefined` where it would throw. Creates no `Error`. */
export function tryParseDouble(text: NullableString): double | undefined {
  const value = engineValue(text);
  return value === value ? value : tryParse(text, DOUBLE);
}

/** Returns what `parseFloat` would, or `undefined` where it would throw. Creates no `Error`. */
export function tryParseFloat(text: NullableString): float | undefined {
  const value = floatIfSure(engineValue(text));
  return value === value ? value : tryParse(text, FLOAT);
}

/** Returns whether `parseDouble` would succeed. It does for `"1e999"`, which is infinite. */
export function isDouble(text: NullableString): boolean {
  return !Number.isNaN(engineValue(text)) || tryParse(text) !== undefined;
}

/** Returns whether `parseFloat` would succeed. Floats and doubles have the same grammar. */
export function isFloat(text: NullableString): boolean {
  return isDouble(text);
}
