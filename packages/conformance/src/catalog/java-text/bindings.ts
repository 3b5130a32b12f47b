import {
  Currency,
  DecimalFormat,
  DecimalFormatSymbols,
  JavaString,
  Locale,
  NumberFormat,
  ParsePosition,
} from '@java-numerics/java-text';
import { format } from '@java-numerics/java-text/jdk17';
import type { Bindings } from '../../port/binding.js';

export const JAVA_TEXT_BINDINGS: Bindings = {
  'java.lang.String': { members: JavaString, typedArrays: true, receiverFirst: true },
  'java.lang.String@jdk17': { members: { format } },
  'java.text.Format': { members: NumberFormat },
  'java.text.NumberFormat': { members: NumberFormat },
  'java.text.DecimalFormat': { members: DecimalFormat },
  'java.text.DecimalFormatSymbols': { members: DecimalFormatSymbols },
  'java.text.ParsePosition': { members: ParsePosition },
  'java.util.Locale': { members: Locale },
  'java.util.Currency': { members: Currency },
};
