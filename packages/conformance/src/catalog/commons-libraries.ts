// The releases of Commons Lang that answer for the mirrored classes.
import type { Library } from '@java-numerics/internal-jdk';
import { InputError } from '@java-numerics/internal-jdk/input-error';

export const LANG2: Library = { group: 'commons-lang', artifact: 'commons-lang', version: '2.6' };
export const LANG3: Library = { group: 'org.apache.commons', artifact: 'commons-lang3', version: '3.20.0' };
export const LANG3_RELEASES = Array.from({ length: 11 }, (_, index) => `3.${12 + index}.0`);

export function checkRelease(release: string): string {
  if (LANG3_RELEASES.includes(release)) return release;
  throw new InputError(`unknown Commons Lang release ${release}; the known ones are ${LANG3_RELEASES.join(', ')}`);
}
