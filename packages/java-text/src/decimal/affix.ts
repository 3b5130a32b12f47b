// A prefix or a suffix.
import { bare, currencyCodeIn, currencySymbolIn, type SymbolSet } from './symbol-set.js';

export const PER_MILL = '\u2030';
export const CURRENCY = '\u00a4';

/** A part that the symbols supply: `-`, `%`, `‰`, `¤` or `¤¤`. */
export interface Sign {
  readonly sign: string;
}

/** A setter gives a string, which stands for itself. A pattern gives parts, with no two strings in a row. */
export type Affix = string | readonly (string | Sign)[];

/** An affix from a setter never equals one from a pattern. */
export function isSameAffix(a: Affix, b: Affix): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function signText(sign: string, symbols: SymbolSet): string {
  if (sign === CURRENCY) return currencySymbolIn(symbols);
  if (sign[0] === CURRENCY) return currencyCodeIn(symbols);
  return sign === '-' ? symbols.minus : sign === '%' ? symbols.percent : symbols.perMill;
}

export function affixText(affix: Affix, symbols: SymbolSet): string {
  if (typeof affix === 'string') return affix;
  return affix.map((part) => (typeof part === 'string' ? part : signText(part.sign, symbols))).join('');
}

/** The characters that have a meaning in a pattern. */
export type Syntax = Pick<
  SymbolSet,
  'zero' | 'digit' | 'decimal' | 'grouping' | 'patternSeparator' | 'minus' | 'percent' | 'perMill' | 'exponent'
>;

export const STANDARD_SYNTAX: Syntax = {
  zero: '0',
  digit: '#',
  decimal: '.',
  grouping: ',',
  patternSeparator: ';',
  minus: '-',
  percent: '%',
  perMill: PER_MILL,
  exponent: 'E',
};

export function localSyntax(symbols: SymbolSet): Syntax {
  return { ...symbols, minus: bare(symbols.minus), percent: bare(symbols.percent), perMill: bare(symbols.perMill) };
}
