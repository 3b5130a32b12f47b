import { boxedArguments } from './fixing/boxed-arguments.js';
import { casts } from './fixing/casts.js';
import { chars } from './fixing/chars.js';
import { compoundAssignments } from './fixing/compound-assignments.js';
import { defaultValues } from './fixing/default-values.js';
import { doubleLiterals } from './fixing/double-literals.js';
import { engineMath } from './fixing/engine-math.js';
import { missingImports } from './fixing/missing-imports.js';
import { numberToString } from './fixing/number-to-string.js';
import { operators } from './fixing/operators.js';
import { overloads } from './fixing/overloads.js';
import { roundingConstants } from './fixing/rounding-constants.js';
import { signedValues } from './fixing/signed-values.js';
import { widening } from './fixing/widening.js';
import { formatPattern } from './reporting/format-pattern.js';
import { noAmbiguousChar } from './reporting/no-ambiguous-char.js';
import { noDefaultSort } from './reporting/no-default-sort.js';
import { noEngineText } from './reporting/no-engine-text.js';
import { noNarrowing } from './reporting/no-narrowing.js';
import { noObjectKeys } from './reporting/no-object-keys.js';
import { noObjectOperators } from './reporting/no-object-operators.js';
import { noPlainNumber } from './reporting/no-plain-number.js';
import { noUnknownOperand } from './reporting/no-unknown-operand.js';
import type { RuleDescription } from './rule.js';

/** The rules, by name. Where two fix one node, the earlier is written around the later. */
export const RULES_BY_NAME = {
  chars,
  operators,
  'compound-assignments': compoundAssignments,
  widening,
  casts,
  'signed-values': signedValues,
  'number-to-string': numberToString,
  overloads,
  'boxed-arguments': boxedArguments,
  'engine-math': engineMath,
  'default-values': defaultValues,
  'double-literals': doubleLiterals,
  'rounding-constants': roundingConstants,
  'missing-imports': missingImports,
  'no-unknown-operand': noUnknownOperand,
  'no-ambiguous-char': noAmbiguousChar,
  'no-object-operators': noObjectOperators,
  'no-object-keys': noObjectKeys,
  'no-default-sort': noDefaultSort,
  'no-engine-text': noEngineText,
  'no-narrowing': noNarrowing,
  'format-pattern': formatPattern,
  'no-plain-number': noPlainNumber,
};

export type RuleName = keyof typeof RULES_BY_NAME;

/** A rule's name, and what it says about itself. */
export interface NamedRule extends RuleDescription {
  readonly name: RuleName;
}

/** Every rule, for a tool that lists them. */
export const RULES: readonly NamedRule[] = Object.entries(RULES_BY_NAME).map(([name, rule]) => ({
  ...rule,
  name: name as RuleName,
}));
