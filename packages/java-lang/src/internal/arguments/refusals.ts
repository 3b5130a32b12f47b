/** Shows a value in an error message, with its type where the text alone would hide it. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, 60))}`;
  if (typeof value === 'bigint') return `${value}n`;
  return Object(value) === value ? {}.toString.call(value) : String(value);
}

/** The error for an argument whose JavaScript type cannot stand for the Java type. */
export function wrongType(value: unknown, expected: string, mend: string): TypeError {
  return new TypeError(`Expected ${expected}, got ${describeValue(value)}: ${mend}`);
}

/** The error for an argument of the right JavaScript type that the Java type cannot hold. */
export function wrongValue(value: unknown, expected: string, mend: string): RangeError {
  return new RangeError(`Expected ${expected}, got ${describeValue(value)}: ${mend}`);
}
