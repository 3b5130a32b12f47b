import type { ESLint, Linter, Rule } from 'eslint';
import { boxedArguments } from './rules/fixing/boxed-arguments.js';
import { casts } from './rules/fixing/casts.js';
import { compoundAssignments } from './rules/fixing/compound-assignments.js';
import { defaultValues } from './rules/fixing/default-values.js';
import { engineMath } from './rules/fixing/engine-math.js';

import { missingImports } from './rules/fixing/missing-imports.js';
import { numberToString } from './rules/fixing/number-to-string.js';
import { operators } from './rules/fixing/operators.js';
import { overloads } from './rules/fixing/overloads.js';
import { signedValues } from './rules/fixing/signed-values.js';
import { widening } from './rules/fixing/widening.js';
import { formatPattern } from './rules/reporting/format-pattern.js';
import { noDefaultSort } from './rules/reporting/no-default-sort.js';
import { noEngineText } from './rules/reporting/no-engine-text.js';
import { noNarrowing } from './rules/reporting/no-narrowing.js';
import { noObjectKeys } from './rules/reporting/no-object-keys.js';
import { noObjectOperators } from './rules/reporting/no-object-operators.js';
import { noPlainNumber } from './rules/reporting/no-plain-number.js';

const RECOMMENDED = {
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
  'missing-imports': missingImports,
  'no-object-operators': noObjectOperators,
  'no-object-keys': noObjectKeys,
  'no-default-sort': noDefaultSort,
  'no-engine-text': noEngineText,
  'no-narrowing': noNarrowing,
  'format-pattern': formatPattern,
};

/** The rules, by name. They have ESLint's own type here, which its `defineConfig` asks for. */
export const rules = { ...RECOMMENDED, 'no-plain-number': noPlainNumber } as unknown as Record<string, Rule.RuleModule>;

/** `recommended` turns on every rule but `no-plain-number`. It is for ported files, and needs type information. */
export const configs: { recommended: Linter.Config } = {
  recommended: {
    name: 'java-numerics/recommended',
    get plugins() {
      return { 'java-numerics': plugin };
    },
    rules: Object.fromEntries(Object.keys(RECOMMENDED).map((name) => [`java-numerics/${name}`, 'error'])),
  },
};

/** The plugin. Its `rules` and `configs` are exported by name too, so that `require` gives them without `.default`. */
const plugin: { meta: ESLint.Plugin['meta']; rules: typeof rules; configs: typeof configs } = {
  meta: { name: '@java-numerics/eslint-plugin', namespace: 'java-numerics' },
  rules,
  configs,
};

export default plugin;
