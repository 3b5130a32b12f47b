import { isDouble } from '@java-numerics/java-double';
import { isLong } from '@java-numerics/java-integer';
import { describeValue, type NullableString, stringArg } from '@java-numerics/java-lang/internal';
import { decodeBigInteger } from '../create-number/decode.js';
import { lang3NumberFrom, wouldCreate } from '../create-number/lang3.js';
import { IEEE754rUtils } from '../ieee754r/ieee754r-utils.js';
import { compareShort } from '../lang3/compare.js';
import { NumberUtils } from '../lang3/number-utils.js';
import { isCodePointDigitsFrom } from '../shared/characters.js';
import { creator } from '../shared/create-boxed.js';
import { type Extreme, extreme, GREATEST, LEAST } from '../shared/min-max-search.js';
import { DEFAULT_MINOR, type Minor, type Release, RELEASES, SINCE } from './differences.js';

/** The two classes of one Commons Lang release. */
export interface ReleaseClasses {
  readonly NumberUtils: typeof NumberUtils;
  readonly IEEE754rUtils: typeof IEEE754rUtils;
}

function numberUtilsOf(minor: Minor): typeof NumberUtils {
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

const built: Partial<Record<Minor, ReleaseClasses>> = { [DEFAULT_MINOR]: { NumberUtils, IEEE754rUtils } };

/**
 * Returns `NumberUtils` and `IEEE754rUtils` as they are in a release from 3.12.0 to 3.22.0.
 *
 * @throws RangeError for any other release, listing the known ones.
 * @example forRelease('3.12.0').NumberUtils.createBigInteger('+050') // 50, but 40 in later releases
 */
export function forRelease(release: Release | (string & {})): ReleaseClasses {
  if (!RELEASES.includes(release as Release)) {
    throw new RangeError(
      `Expected a known Commons Lang release, got ${describeValue(release)}: pass one of ${RELEASES.join(', ')}`,
    );
  }
  const minor = Number(release.split('.')[1]);
  return (built[minor] ??= { NumberUtils: numberUtilsOf(minor), IEEE754rUtils });
}
