export { Currency } from './currency/currency.js';
export { DecimalFormatSymbols } from './decimal-format-symbols.js';
export { DecimalFormat } from './decimal-format.js';
export { format } from './format.js';
export {
  DuplicateFormatFlagsException,
  FormatFlagsConversionMismatchException,
  IllegalFormatCodePointException,
  IllegalFormatConversionException,
  IllegalFormatException,
  IllegalFormatFlagsException,
  IllegalFormatPrecisionException,
  IllegalFormatWidthException,
  MissingFormatArgumentException,
  MissingFormatWidthException,
  UnknownFormatConversionException,
} from './formatter/exceptions.js';
export { JavaString } from './java-string.js';
export { Locale } from './locale/locale.js';
export { NumberFormat } from './number-format.js';
export { ParseException } from './parsing/parse-exception.js';
export { ParsePosition } from './parsing/parse-position.js';
