import { isDouble } from '@java-numerics/java-double';
import { isLong } from '@java-numerics/java-integer';
import { type NullableString, stringArg } from '@java-numerics/java-lang/internal';
import { decodeBigInteger } from '../create-number/decode.js';
import { lang3NumberFrom, wouldCreate } from '../create-number/lang3.js';
import { compareShort } from '../lang3/compare.js';
import { NumberUtils } from '../lang3/number-utils.js';
import { isCodePointDigitsFrom } from '../shared/characters.js';
import { creator } from '../shared/create-boxed.js';
import { type Extreme, extreme, GREATEST, LEAST } from '../shared/min-max-search.js';
import { type Minor, SINCE } from './differences.js';

/** Returns the default release's class, with each member that `minor` has otherwise put in its place. */
export function numberUtilsOf(minor: Minor): typeof NumberUtils {
  const ordersZeros = minor >= SINCE.arraysOrderZeros;
  const isCreatable =
    minor >= SINCE.creatableByTrial
      ? (text: NullableString) => wouldCreate(stringArg(text) ?? '', minor)
      : NumberUtils.isCreatable;
  return {
    ...NumberUtils,
    createNumber: creator((text) => lang3NumberFrom(text, minor)),
    createBigInteger: creator((text) => decodeBigInteger(text, minor)),
    isCreatable,
    isNumber: isCreatable,
    isDigits:
      minor >= SINCE.digitsByCodePoint
        ? (text) => isCodePointDigitsFrom(stringArg(text) ?? '', 0)
        : NumberUtils.isDigits,
    isParsable: minor >= SINCE.parsableByTrial ? (text) => isDouble(text) || isLong(text) : NumberUtils.isParsable,
    compareShort: minor >= SINCE.shortCompareIsDifference ? compareShort : (a, b) => Math.sign(compareShort(a, b)),
    min: ((...args: unknown[]) => extreme(args, LEAST, ordersZeros)) as Extreme,
    max: ((...args: unknown[]) => extreme(args, GREATEST, ordersZeros)) as Extreme,
  };
}
