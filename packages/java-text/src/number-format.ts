import { brand } from '@java-numerics/java-lang/internal';
import { getCurrencyInstance, getIntegerInstance, getNumberInstance, getPercentInstance } from './decimal-format.js';
import { FormatBase } from './decimal/format-base.js';
import { getAvailableLocales } from './locale/locale.js';

/** `java.text.NumberFormat`: the factories of a locale's own formats. Each returns a `DecimalFormat`. */
export abstract class NumberFormat extends FormatBase {
  static {
    brand(this, 'NumberFormat');
  }

  static readonly getInstance = getNumberInstance;
  static readonly getNumberInstance = getNumberInstance;
  static readonly getIntegerInstance = getIntegerInstance;
  static readonly getPercentInstance = getPercentInstance;
  static readonly getCurrencyInstance = getCurrencyInstance;
  static readonly getAvailableLocales = getAvailableLocales;
}
