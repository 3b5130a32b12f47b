// Calls and their results as text: signatures, tokens and sequences. The JVM's end is `javanumerics.calls`.
export { containerKind, containerToken, holdsOrdered, isOrdered, membersOf, withoutOrder } from './container.js';
export { atRelease, isInstanceField, JDK_17, type Operation, parseOperation } from './operation.js';
export { canonicalResult, isThrown, parseThrown, resultsOf, SKIPPED, VOID } from './result.js';
export {
  type Call,
  callsOf,
  canonicalArguments,
  checkTypes,
  fieldsOf,
  fitsVersion1,
  isSequence,
  parseCalls,
  referencesIn,
  referenceTo,
} from './sequence.js';
export {
  checkVersion,
  escapeUnit,
  excerpt,
  type Line,
  linesOf,
  MAX_LINE_LENGTH,
  printable,
  quote,
  shortened,
  unquote,
} from './text.js';
export {
  canonicalValue,
  enumToken,
  fitsType,
  floatingBody,
  floatingValue,
  INTEGER_BITS,
  isEncodable,
  isFlatArray,
  isPrimitive,
  isVersion2Token,
  joinElements,
  joinToken,
  NUMBER_TYPES,
  OBJECT,
  ROUNDING_MODES,
  splitElements,
  splitEnum,
  splitToken,
  unboxed,
} from './token.js';
export {
  elementType,
  genericParts,
  isObjectType,
  memberType,
  simpleNameOf,
  sourceType,
  splitTypes,
  withoutOptional,
} from './type.js';
