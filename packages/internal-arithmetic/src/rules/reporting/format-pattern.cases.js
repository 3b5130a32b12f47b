export const valid = [
  "format('%,d %08.2f %s%n%c %b 100%%', l, price, text, text, yes);",
  "format('%2$s %1$d %<x', i, text);",
  "format('%d %f', n, n); format(text, l);",
  "format('%s %s', [text, text]); format('%s %s', ...[text, text]);",
  "format(Locale.GERMANY, '%.2f', d); new DecimalFormat('0').format(d);",
];

// The exceptions and their messages are those of JDK 25.
export const reported = [
  ["format('%d', d);", 'IllegalFormatConversionException: d != java.lang.Double'],
  ["const PATTERN = '%.2' + 'f'; format(PATTERN, i);", 'IllegalFormatConversionException: f != java.lang.Integer'],
  ["format(null, '%d', price);", 'IllegalFormatConversionException: d != java.math.BigDecimal'],
  ["format('%d %d', i);", "MissingFormatArgumentException: Format specifier '%d'"],
  ["format('%q', l);", "UnknownFormatConversionException: Conversion = 'q'"],
  ["format('%.2d', i);", 'IllegalFormatPrecisionException: 2'],
  ["format('%d', i, j);", 'Java ignores this argument'],
  ["format('%tY', l);", 'is not ported'],
  ["format('%s %s', text);", "MissingFormatArgumentException: Format specifier '%s'"],
];
