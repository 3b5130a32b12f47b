// The members of `Character` that the package also exports by themselves, so that each brings only its own table.
export { toLowerCase, toTitleCase, toUpperCase } from './case-mapping.js';
export {
  isAlphabetic,
  isDefined,
  isIdentifierIgnorable,
  isIdeographic,
  isJavaIdentifierPart,
  isJavaIdentifierStart,
  isLetter,
  isLetterOrDigit,
  isLowerCase,
  isTitleCase,
  isUnicodeIdentifierPart,
  isUnicodeIdentifierStart,
  isUpperCase,
} from './classification.js';
export * from './digits.js';
export * from './spaces.js';
export * from './surrogates.js';
