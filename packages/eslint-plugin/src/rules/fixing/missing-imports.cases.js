// The tables' prelude imports every name that is fixed, so `imports.test.ts` has this rule's fixes.
export const valid = [
  'function local(MathContext: string) { return MathContext; }',
  'const names = { Character: 1 }; names.Character;',
];
