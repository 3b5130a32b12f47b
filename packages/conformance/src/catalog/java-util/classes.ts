import { JDK17_CLASSES } from '../jdk17.js';
import type { MirroredClass } from '../rule.js';
import { ARRAYS } from './arrays.js';
import { RANDOM, SHUFFLE, SPLITTABLE_RANDOM } from './generators.js';
import { OBJECTS } from './objects.js';
import { STATISTICS } from './statistics.js';
import { ALWAYS_RANDOM, THREAD_LOCAL_RANDOM } from './thread-local-random.js';
import { UUID } from './uuid.js';

export const JAVA_UTIL_CLASSES: MirroredClass[] = [
  { name: 'java.util.Random', rules: RANDOM },
  { name: 'java.util.SplittableRandom', rules: SPLITTABLE_RANDOM },
  { name: 'java.util.Collections', rules: SHUFFLE, only: /^shuffle\(/ },
  {
    name: 'java.util.Objects',
    rules: OBJECTS,
    only: /^(hash|hashCode|equals|check\w+)\(\w|^requireNonNull\(Object(,String)?\)/,
  },
  {
    name: 'java.util.Arrays',
    rules: ARRAYS,
    only: /^(hashCode|equals|compare|sort|binarySearch|toString)\([\w.]+\[|^(fill|copyOf|copyOfRange)\((?!.*Class)/,
  },
  { name: 'java.util.DoubleSummaryStatistics', rules: STATISTICS },
  { name: 'java.util.UUID', rules: UUID },
  { name: 'java.util.concurrent.ThreadLocalRandom', rules: THREAD_LOCAL_RANDOM },
  ...JDK17_CLASSES,
];

/** Patterns of signatures, by the reason that they have no vectors. */
export const JAVA_UTIL_WITHOUT_VECTORS: Record<string, RegExp> = {
  'ported, but it has no seed and no call with a certain answer': ALWAYS_RANDOM,
  "not ported: the ziggurat's tables are not specified, so it could not be exact":
    /\.(Splittable)?Random#(nextExponential\(|nextGaussian\(double)|SplittableRandom#nextGaussian\(/,
};
