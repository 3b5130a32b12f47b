// The Java classes that the packages mirror, and the members that have no vectors.
import { JDK_17, type Operation } from '@java-numerics/internal-jdk/calls';
import { Random } from '../inputs/random.js';
import { type Input, inputsFor } from '../inputs/recipe.js';
import { BIG_DECIMAL, BIGNUM_WITHOUT_VECTORS, MATH_CONTEXT, ROUNDING_MODE } from './big-decimal.js';
import { BIG_INTEGER } from './big-integer.js';
import { LANG2, LANG3 } from './commons-libraries.js';
import { COMMONS } from './commons.js';
import { DOUBLE_RULES, FLOAT_RULES } from './floating.js';
import { integerRules } from './integers.js';
import { JAVA_BYTES_CLASSES, JAVA_BYTES_WITHOUT_VECTORS } from './java-bytes/classes.js';
import { CLASSIFYING, CLASSIFYING_MEMBERS } from './java-lang/characters.js';
import { JAVA_LANG_CLASSES, JAVA_LANG_WITHOUT_VECTORS } from './java-lang/classes.js';
import { JAVA_TEXT_CLASSES, JAVA_TEXT_WITHOUT_VECTORS } from './java-text/classes.js';
import { JAVA_UTIL_CLASSES, JAVA_UTIL_WITHOUT_VECTORS } from './java-util/classes.js';
import { CHARACTER, CHARACTER_MEMBERS, OPERATORS, TRY_PARSE } from './lang.js';
import { MATH, STRICT_MATH } from './math.js';
import { anyOf, type CatalogRecipe, type MirroredClass } from './rule.js';
import { Script } from './script.js';
import { withThresholds } from './thresholds/index.js';

export const CLASSES: MirroredClass[] = [
  { name: 'javanumerics.Operators', rules: OPERATORS },
  { name: 'javanumerics.TryParse', rules: TRY_PARSE },
  {
    name: 'java.lang.Character',
    rules: [...CLASSIFYING, ...CHARACTER],
    only: anyOf(CHARACTER_MEMBERS, CLASSIFYING_MEMBERS),
  },
  ...JAVA_LANG_CLASSES,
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
  ...JAVA_TEXT_CLASSES,
  ...JAVA_UTIL_CLASSES,
  ...JAVA_BYTES_CLASSES,
];

/** Patterns of signatures, by the reason that they have no vectors. */
export const WITHOUT_VECTORS: Record<string, RegExp> = {
  'not ported: reflection and constant descriptors': /[.#](TYPE:|describeConstable\(|resolveConstantDesc\()/,
  'not ported: system properties': /\.get(Integer|Long)\(/,
  'not ported: constructors of utility classes': /Utils\.new\(/,
  ...BIGNUM_WITHOUT_VECTORS,
  ...JAVA_LANG_WITHOUT_VECTORS,
  ...JAVA_TEXT_WITHOUT_VECTORS,
  ...JAVA_UTIL_WITHOUT_VECTORS,
  ...JAVA_BYTES_WITHOUT_VECTORS,
  'ported, but Java itself gives another answer each time': /Math\.random\(|MathContext#hashCode\(/,
};

export function hasVectors({ signature }: Operation): boolean {
  return !Object.values(WITHOUT_VECTORS).some((pattern) => pattern.test(signature));
}

export function mirroredClass({ className, release }: Operation): MirroredClass | undefined {
  return CLASSES.find((it) => it.name === className && (it.release === JDK_17) === (release === JDK_17));
}

export function recipeFor(operation: Operation): CatalogRecipe {
  const rule = mirroredClass(operation)?.rules.find(([members]) => members.test(operation.member));
  return withThresholds(operation, rule?.[1] ?? {});
}

/** Yields the chosen cases of a mirrored member, and then `count` generated ones. */
export function* catalogInputs(operation: Operation, seed: number, count: number): Generator<Input> {
  const recipe = recipeFor(operation);
  const written = (write: (script: Script) => void, reason?: string): Input[] => {
    const script = new Script();
    write(script);
    const args = script.fieldsFor(operation);
    return args ? [{ args, reason }] : [];
  };
  for (const [reason, writers] of Object.entries(recipe.chosenSequences ?? {})) {
    for (const write of writers) yield* written((script) => write(script, operation), reason);
  }
  if (!recipe.sequence) return yield* inputsFor(operation, recipe, seed, count);
  const random = new Random(`${seed} ${operation.signature}`);
  for (let made = 0; made < count; made++) yield* written((script) => recipe.sequence?.(script, random, operation));
}
