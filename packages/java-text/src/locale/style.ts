// A locale's number symbols and patterns, in the order of the generated table.

/** A sign may carry direction marks. The patterns are not localized. */
export type Style = [
  zero: string,
  decimal: string,
  grouping: string,
  monetaryDecimal: string,
  monetaryGrouping: string,
  patternSeparator: string,
  minus: string,
  percent: string,
  perMill: string,
  exponent: string,
  infinity: string,
  nan: string,
  numberPattern: string,
  percentPattern: string,
  currencyPattern: string,
  accountingPattern: string,
];

/** An empty field of a style repeats the field named here, or else the root's. */
export const REPEATED_FIELDS: Record<number, number | undefined> = { 3: 1, 4: 2, 15: 14 };
