import type { MirroredClass } from '../rule.js';

export const JAVA_BYTES_CLASSES: MirroredClass[] = [];

/** Patterns of signatures, by the reason that they have no vectors. */
export const JAVA_BYTES_WITHOUT_VECTORS: Record<string, RegExp> = {};
