// Each case is given its imports, so review.slow.test.ts has those that add one.
export const valid = [
  'function local(MathContext: string) { return MathContext; }',
  'const names = { Character: 1 }; names.Character;',
  'const String = { format: 1 }; String.format;',
];

export const fixed = [["String.format('%s', i);", "JavaString.format('%s', Integer.valueOf(i));"]];

export const reported = [
  ["import { Dice } from '@java-numerics/java-dice';", '`@java-numerics/java-dice` cannot be found'],
];
