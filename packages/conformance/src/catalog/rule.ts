import { anyArguments } from '../inputs/by-type.js';
import { tokenOf } from '../inputs/literal.js';
import { anyRadix, integerText } from '../inputs/number-texts.js';
import type { Recipe } from '../inputs/recipe.js';

/** A recipe for the members, such as `parseInt(String,int)`, that the pattern matches. The first match counts. */
export type Rule = [members: RegExp, recipe: Recipe];

/** For `equals`, whose argument would otherwise hardly ever be equal. */
export const EQUALS: Rule = [
  /^equals\(/,
  {
    generate(random, [type]) {
      const [own, other] = anyArguments(random, [type, type]).map((value) => value ?? anyArguments(random, [type])[0]);
      return [own, random.chance(0.2) ? anyArguments(random, ['Object'])[0] : tokenOf(random.pick([own, other]), type)];
    },
  },
];

/** Generates an integer's text, and the radix that it is in if the member takes one. */
export function textAndRadix(bits: number): Recipe['generate'] {
  return (random, { length }) => {
    const radix = length > 1 ? anyRadix(random) : 10;
    return [integerText(random, bits, radix), radix].slice(0, length);
  };
}
