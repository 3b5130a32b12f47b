// The members of `java.lang.String` whose answer JavaScript's own method does not give. The string comes first.
export * from './functions.js';
export * from './string-builder.js';
