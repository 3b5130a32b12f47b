import { RULES } from '@java-numerics/internal-arithmetic';
import type { ESLint, Linter, Rule } from 'eslint';
import { eslintRule } from './eslint-rule.js';
import { VERSION } from './version.js';

const RECOMMENDED = RULES.filter(({ isOptIn }) => !isOptIn);
const rulesByName = Object.fromEntries(RULES.map((rule) => [rule.name, eslintRule(rule)]));

/** The rules, by name. They have ESLint's own type here, which its `defineConfig` asks for. */
export const rules = rulesByName as unknown as Record<string, Rule.RuleModule>;

/** `recommended` turns on every rule but `no-plain-number`. It is for ported files, and needs type information. */
export const configs: { recommended: Linter.Config } = {
  recommended: {
    name: 'java-numerics/recommended',
    get plugins() {
      return { 'java-numerics': plugin };
    },
    rules: Object.fromEntries(RECOMMENDED.map(({ name }) => [`java-numerics/${name}`, 'error'])),
  },
};

/** The plugin. Its `rules` and `configs` are exported by name too, so that `require` gives them without `.default`. */
const plugin: { meta: ESLint.Plugin['meta']; rules: typeof rules; configs: typeof configs } = {
  meta: { name: '@java-numerics/eslint-plugin', version: VERSION, namespace: 'java-numerics' },
  rules,
  configs,
};

export default plugin;
