/** The entries of our packages, by the short names that templates and writers use. */
export const ENTRIES: Record<string, string> = {
  lang: 'java-lang',
  string: 'java-lang/string',
  translated: 'java-lang/translated',
  math: 'java-math',
  double: 'java-double',
  integer: 'java-integer',
  bignum: 'java-bignum',
  text: 'java-text',
  util: 'java-util',
  bytes: 'java-bytes',
};
