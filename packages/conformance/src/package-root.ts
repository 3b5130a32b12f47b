import { fileURLToPath } from 'node:url';

/** Returns the path of a file that ships in this package. It relies on this module lying one folder deep. */
export function packagePath(relative: string): string {
  return fileURLToPath(new URL(`../${relative}`, import.meta.url));
}
