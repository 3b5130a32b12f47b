// The Java classes that the packages mirror, and the members that have no vectors.
import type { Operation } from '../format/operation.js';
import type { Recipe } from '../inputs/recipe.js';
import { LANG2, LANG3, type Library } from '../jvm/libraries.js';
import { BIG_DECIMAL, BIGNUM_WITHOUT_VECTORS, MATH_CONTEXT, ROUNDING_MODE } from './big-decimal.js';
import { BIG_INTEGER } from './big-integer.js';
import { COMMONS } from './commons.js';
import { DOUBLE_RULES, FLOAT_RULES } from './floating.js';
import { integerRules } from './integers.js';
import { CHARACTER, CHARACTER_MEMBERS, OPERATORS, TRY_PARSE } from './lang.js';
import { MATH, STRICT_MATH } from './math.js';
import type { Rule } from './rule.js';

export interface MirroredClass {
  name: string;
  rules: Rule[];
  library?: Library;
  /** For a class that is mirrored only in part. */
  only?: RegExp;
}

export const CLASSES: MirroredClass[] = [
  { name: 'javanumerics.Operators', rules: OPERATORS },
  { name: 'javanumerics.TryParse', rules: TRY_PARSE },
  { name: 'java.lang.Character', rules: CHARACTER, only: CHARACTER_MEMBERS },
  { name: 'java.lang.Math', rules: MATH },
  { name: 'java.lang.StrictMath', rules: STRICT_MATH },
  { name: 'java.lang.Double', rules: DOUBLE_RULES },
  { name: 'java.lang.Float', rules: FLOAT_RULES },
  { name: 'java.lang.Integer', rules: integerRules(32) },
  { name: 'java.lang.Long', rules: integerRules(64) },
  { name: 'java.lang.Short', rules: integerRules(16) },
  { name: 'java.lang.Byte', rules: integerRules(8) },
  { name: 'java.math.BigInteger', rules: BIG_INTEGER },
  { name: 'java.math.BigDecimal', rules: BIG_DECIMAL },
  { name: 'java.math.MathContext', rules: MATH_CONTEXT },
  { name: 'java.math.RoundingMode', rules: ROUNDING_MODE },
  { name: 'org.apache.commons.lang3.math.NumberUtils', rules: COMMONS, library: LANG3 },
  { name: 'org.apache.commons.lang3.math.IEEE754rUtils', rules: COMMONS, library: LANG3 },
  { name: 'org.apache.commons.lang.NumberUtils', rules: COMMONS, library: LANG2 },
  { name: 'org.apache.commons.lang.math.NumberUtils', rules: COMMONS, library: LANG2 },
];

/** Patterns of signatures, by the reason that they have no vectors. */
export const WITHOUT_VECTORS: Record<string, RegExp> = {
  'not ported: reflection and constant descriptors': /[.#](TYPE:|describeConstable\(|resolveConstantDesc\()/,
  'not ported: system properties': /\.get(Integer|Long)\(/,
  'not ported: constructors of utility classes': /Utils\.new\(/,
  ...BIGNUM_WITHOUT_VECTORS,
  'ported, but Java itself gives another answer each time': /Math\.random\(|MathContext#hashCode\(/,
};

export function hasVectors({ signature }: Operation): boolean {
  return !Object.values(WITHOUT_VECTORS).some((pattern) => pattern.test(signature));
}

export function mirroredClass({ className }: Operation): MirroredClass | undefined {
  return CLASSES.find(({ name }) => name === className);
}

export function recipeFor(operation: Operation): Recipe {
  return mirroredClass(operation)?.rules.find(([members]) => members.test(operation.member))?.[1] ?? {};
}
