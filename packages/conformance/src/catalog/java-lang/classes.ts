import type { MirroredClass } from '../rule.js';
import { ARRAYCOPY } from './arraycopy.js';
import { EXCEPTIONS } from './exceptions.js';
import { STRING_BUILDER } from './string-builder.js';

export const JAVA_LANG_CLASSES: MirroredClass[] = [
  { name: 'java.lang.StringBuilder', rules: STRING_BUILDER },
  { name: 'java.lang.System', rules: ARRAYCOPY, only: /^arraycopy\(/ },
  { name: 'java.lang.Throwable', rules: EXCEPTIONS, only: /^(new|getMessage|getCause)\(/ },
  { name: 'java.lang.AssertionError', rules: EXCEPTIONS, only: /^new\((\)|Object|String)/ },
];

/** Patterns of signatures, by the reason that they have no vectors. */
export const JAVA_LANG_WITHOUT_VECTORS: Record<string, RegExp> = {
  'not ported: a bare number does not say its type, and a box goes to the overload for Object':
    /StringBuilder#(append\(|insert\(int,)(int|float|double)\)/,
  'not ported: the capacity, which depends on how the JVM stores the text':
    /StringBuilder#(capacity|ensureCapacity|trimToSize)\(/,
  'not ported: StringBuffer': /^java\.lang\.StringBuilder.*StringBuffer/,
};
