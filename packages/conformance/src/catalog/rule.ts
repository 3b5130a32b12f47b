import type { Library } from '@java-numerics/internal-jdk';
import type { Operation } from '@java-numerics/internal-jdk/calls';
import { anyArguments } from '../inputs/by-type.js';
import { tokenOf } from '../inputs/literal.js';
import { anyRadix, integerText } from '../inputs/number-texts.js';
import type { Random } from '../inputs/random.js';
import type { Recipe } from '../inputs/recipe.js';
import type { Script } from './script.js';

export interface CatalogRecipe extends Recipe {
  /** Writes one generated case, which must call `operation`. It takes the place of `generate` and the edge values. */
  sequence?(script: Script, random: Random, operation: Operation): void;
  /** Cases by their reason. One that writes no call is passed over, so that it can be meant for one overload. */
  chosenSequences?: Record<string, ((script: Script, operation: Operation) => void)[]>;
}

/** A recipe for the members, such as `parseInt(String,int)`, that the pattern matches. The first match counts. */
export type Rule = [members: RegExp, recipe: CatalogRecipe];

export interface MirroredClass {
  name: string;
  rules: Rule[];
  library?: Library;
  /** For a class that is mirrored only in part. */
  only?: RegExp;
  /** For a class whose answers are those of JDK 17. Its signatures end in `@jdk17`. */
  release?: 'jdk17';
}

export function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'));
}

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
