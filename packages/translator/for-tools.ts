// All that the repository's `tools` may use of this package. It lies outside `src`, and so is not shipped.
export { review } from '@java-numerics/internal-arithmetic';
export type { Place, TranslatedModule, Translation } from './src/translation.js';
export { readJava } from './src/reading/read-java.js';
export { translate } from './src/translate.js';
