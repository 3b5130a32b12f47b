export { primitiveTypesIn } from './primitive-types.js';
export { type Finding, review } from './review.js';
export { type NamedRule, type RuleName, RULES } from './rules/rules.js';
