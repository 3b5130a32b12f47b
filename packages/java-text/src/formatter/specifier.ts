// One `%` specifier, and the combinations of its parts that Java refuses whatever the argument is.
import type { Release } from './edition.js';
import {
  FormatFlagsConversionMismatchException,
  IllegalFormatFlagsException,
  IllegalFormatPrecisionException,
  IllegalFormatWidthException,
  MissingFormatWidthException,
  UnknownFormatConversionException,
} from './exceptions.js';

/** All flags, in the order of Java's messages. */
export const FLAGS = '-#+ 0,(<';

export const ABSENT = -1;

export interface Specifier {
  /** The argument's position as written, from 1, or `ABSENT`. */
  readonly index: number;
  /** In the order of `FLAGS`. */
  readonly flags: string;
  readonly width: number;
  readonly precision: number;
  /** In lower case. */
  readonly conversion: string;
  readonly isUpperCase: boolean;
  /** The JDK whose messages it gives. */
  readonly release: Release;
}

export function has({ flags }: Specifier, flag: string): boolean {
  return flags !== '' && flags.includes(flag);
}

/** Returns the specifier as Java's messages spell it, which is with the flags before the index. */
export function spell({ index, flags, width, precision, conversion, isUpperCase }: Specifier): string {
  const position = index === ABSENT ? '' : `${index}$`;
  const size = (width === ABSENT ? '' : width) + (precision === ABSENT ? '' : `.${precision}`);
  return `%${flags}${position}${size}${isUpperCase ? conversion.toUpperCase() : conversion}`;
}

/** Throws if the specifier has any of the flags, and names all of those that it has, or on JDK 17 the first. */
export function forbidFlags(specifier: Specifier, flags: string): void {
  const found =
    specifier.release === 17
      ? [...flags].find((flag) => has(specifier, flag))
      : [...specifier.flags].filter((flag) => flags.includes(flag)).join('');
  if (found) throw new FormatFlagsConversionMismatchException(found, specifier.conversion);
}

function forbidPrecision({ precision }: Specifier): void {
  if (precision !== ABSENT) throw new IllegalFormatPrecisionException(precision);
}

function requireWidthForPadding(specifier: Specifier): void {
  if (specifier.width === ABSENT && /[-0]/.test(specifier.flags)) {
    throw new MissingFormatWidthException(spell(specifier));
  }
}

function illegalFlags({ flags, isUpperCase }: Specifier): Error {
  // Java counts upper case as a flag, and shows it as a caret.
  return new IllegalFormatFlagsException(isUpperCase ? flags.replace(/^-?/, '$&^') : flags);
}

/** The flags that a numeric conversion never takes. */
const FOREIGN_FLAGS: Record<string, string> = { d: '#', o: ',', x: ',', e: ',', f: '', g: '#', a: '(,' };

/** Throws Java's exception for a specifier that no argument could fit. Of several faults, it names the one Java does. */
export function validate(specifier: Specifier): void {
  const { conversion, flags, width } = specifier;
  if (conversion in FOREIGN_FLAGS) {
    requireWidthForPadding(specifier);
    if (/\+ |-.*0/.test(flags)) throw illegalFlags(specifier);
    if ('dox'.includes(conversion)) forbidPrecision(specifier);
    forbidFlags(specifier, FOREIGN_FLAGS[conversion]);
  } else if ('bhs'.includes(conversion)) {
    if (conversion !== 's') forbidFlags(specifier, '#');
    if (has(specifier, '-')) requireWidthForPadding(specifier);
    forbidFlags(specifier, '+ 0,(');
  } else if (conversion === 'c') {
    forbidPrecision(specifier);
    forbidFlags(specifier, '#+ 0,(');
    requireWidthForPadding(specifier);
  } else if (conversion === '%' || conversion === 'n') {
    forbidPrecision(specifier);
    if (conversion === 'n' && width !== ABSENT) throw new IllegalFormatWidthException(width);
    if (flags !== '' && (flags !== '-' || conversion === 'n')) throw illegalFlags(specifier);
    requireWidthForPadding(specifier);
  } else {
    forbidPrecision(specifier);
    if (!/[HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc]$/.test(conversion)) throw new UnknownFormatConversionException(conversion);
    throw new RangeError(`Dates and times (%${conversion}) are not supported: format the date first, and use %s`);
  }
}
