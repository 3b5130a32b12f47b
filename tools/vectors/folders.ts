import type { MirroredClass } from '../../packages/conformance/for-tools.js';

/** Returns the name of a class's folder of vectors. */
export function folderOf({ name, release }: MirroredClass): string {
  return release ? `${name}@${release}` : name;
}
