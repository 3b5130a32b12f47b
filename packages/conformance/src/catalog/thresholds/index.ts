// Cases on both sides of each threshold and table entry, so that a wrong constant shows.
import type { Operation } from '@java-numerics/internal-jdk/calls';
import type { Recipe } from '../../inputs/recipe.js';
import { BIG_NUMBERS } from './big-numbers.js';
import { CHARACTERS } from './characters.js';
import { DECIMALS } from './decimals.js';
import { FDLIBM } from './fdlibm.js';
import { NUMBER_UTILS } from './number-utils.js';
import { RADIX_LIMITS } from './radixes.js';
import { REDUCTION } from './reduction.js';
import { ROUNDED } from './rounded.js';

const RULES = [
  ...BIG_NUMBERS,
  ...CHARACTERS,
  ...DECIMALS,
  ...FDLIBM,
  ...NUMBER_UTILS,
  ...RADIX_LIMITS,
  REDUCTION,
  ...ROUNDED,
];

/** Returns an operation's recipe with the cases of every threshold rule that matches it. */
export function withThresholds<Own extends Recipe>({ signature }: Operation, recipe: Own): Own {
  const own = RULES.filter(([signatures]) => signatures.test(signature));
  const chosen = { ...recipe.chosen };
  for (const [reason, cases] of own.flatMap(([, casesOf]) => Object.entries(casesOf()))) {
    chosen[reason] = [...(chosen[reason] ?? []), ...cases];
  }
  return own.length === 0 ? recipe : { ...recipe, chosen };
}
