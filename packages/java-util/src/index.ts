export { Arrays } from './arrays/arrays.js';
export { Collections } from './collections.js';
export { DoubleSummaryStatistics } from './double-summary-statistics.js';
export { Objects } from './objects/objects.js';
export { Random } from './random/random.js';
export { SplittableRandom } from './random/splittable-random.js';
export { ThreadLocalRandom } from './random/thread-local-random.js';
export { UUID } from './uuid/uuid.js';
