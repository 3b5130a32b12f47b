import { doubleToString, floatToString } from '@java-numerics/java-double/jdk17';
import {
  Arrays,
  Collections,
  DoubleSummaryStatistics,
  Objects,
  Random,
  SplittableRandom,
  ThreadLocalRandom,
  UUID,
} from '@java-numerics/java-util';
import type { Bindings } from '../../port/binding.js';

interface Comparable {
  compareTo(other: Comparable): number;
}

export const JAVA_UTIL_BINDINGS: Bindings = {
  'java.lang.Double@jdk17': { members: { toString: doubleToString } },
  'java.lang.Float@jdk17': { members: { toString: floatToString } },
  'java.util.Random': { members: Random, typedArrays: true },
  'java.util.SplittableRandom': { members: SplittableRandom, typedArrays: true },
  'java.util.Collections': { members: Collections },
  'java.util.Objects': { members: Objects },
  'java.util.Arrays': { members: Arrays, typedArrays: true },
  'java.util.DoubleSummaryStatistics': { members: DoubleSummaryStatistics },
  'java.util.UUID': { members: UUID },
  'java.util.concurrent.ThreadLocalRandom': { members: ThreadLocalRandom },
  // These two are not mirrored. Their calls make or use the arguments and results of those that are.
  'java.util.Comparator': { members: { reverseOrder: () => (a: Comparable, b: Comparable) => b.compareTo(a) } },
  'java.util.function.DoubleConsumer': { members: {} },
};
