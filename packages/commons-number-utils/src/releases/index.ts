import { describeValue } from '@java-numerics/java-lang/internal';
import { IEEE754rUtils } from '../ieee754r/ieee754r-utils.js';
import { NumberUtils } from '../lang3/number-utils.js';
import { DEFAULT_MINOR, type Minor, type Release, RELEASES } from './differences.js';
import { numberUtilsOf } from './number-utils-of.js';

/** The two classes of one Commons Lang release. */
export interface ReleaseClasses {
  readonly NumberUtils: typeof NumberUtils;
  readonly IEEE754rUtils: typeof IEEE754rUtils;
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
