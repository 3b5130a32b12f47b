import { isDouble } from '@java-numerics/java-double';
import { isLong } from '@java-numerics/java-integer';
import { describeValue, isBigDecimalText, type NullableString, stringArg } from '@java-numerics/java-lang/internal';
import { DEFAULT_MINOR, type Minor, type Release, RELEASES, SINCE } from './behaviours.js';
import { isCodePointDigitsFrom } from './characters.js';
import { compareShort } from './compare.js';
import { creator } from './create-boxed.js';
import { numberFrom } from './create-number.js';
import { type Extreme, extreme, GREATEST, LEAST } from './extremes.js';
import { IEEE754rUtils } from './ieee754r-utils.js';
import { decodeBigInteger, isIntegerLiteral } from './integer-literal.js';
import { NumberUtils } from './number-utils.js';
import { planNumber } from './plan-number.js';

/** The two classes of one Commons Lang release. */
export interface ReleaseClasses {
  readonly NumberUtils: typeof NumberUtils;
  readonly IEEE754rUtils: typeof IEEE754rUtils;
}

/** Whether createNumber would succeed, in a release that has `secondSignRefused`. Builds no big number. */
function wouldCreate(argument: NullableString, minor: Minor): boolean {
  const plan = planNumber(stringArg(argument) ?? '', minor);
  if (plan.kind === 'refuse' || plan.kind === 'ready') return plan.kind === 'ready';
  return plan.kind === 'decimal' ? isBigDecimalText(plan.text) : isIntegerLiteral(plan.text);
}

function numberUtilsOf(minor: Minor): typeof NumberUtils {
  const ordersZeros = minor >= SINCE.arraysOrderZeros;
  const isCreatable =
    minor >= SINCE.creatableByTrial ? (text: NullableString) => wouldCreate(text, minor) : NumberUtils.isCreatable;
  return {
    ...NumberUtils,
    createNumber: creator((text) => numberFrom(text, minor)),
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
