// What the output of `java-translate` needs, and a port by hand seldom does.
export { arraySize, elementAt, newArray, newArrays, outOfBounds, setElement, varargs } from './arrays.js';
export { both, either } from './booleans.js';
export { box, BoxedCharacter } from './boxes.js';
export { cast, castIf, nonNull } from './casts.js';
export { classInitializer, ExceptionInInitializerError, NoClassDefFoundError } from './class-initializer.js';
export { className, nameClass, simpleClassName } from './class-names.js';
export { enumConstant, JavaEnum } from './enums.js';
export { addSuppressed, caught, closeResource, getSuppressed } from './exceptions.js';
export { type JavaIterator, iteratorOf, valuesOf } from './iterators.js';
export { component, MatchException } from './matching.js';
export { cloneOf, compare, equals, hashCodeOf, identityHashCode } from './object-methods.js';
export { arrayText, stringOf } from './text.js';
export { throwableText } from '../internal/classes/throwable-text.js';
