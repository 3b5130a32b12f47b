import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

const approximate =
  'acos acosh asin asinh atan atan2 atanh cbrt cos cosh exp expm1 hypot log log10 log1p log2 pow sin sinh tan tanh';
const differsByEngine = 'Its result differs between engines.';

export default defineConfig(
  globalIgnores(['**/dist/', 'out/']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      // Each Java overload keeps a signature and a doc comment of its own.
      '@typescript-eslint/unified-signatures': 'off',
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...approximate.split(' ').map((property) => ({ object: 'Math', property, message: differsByEngine })),
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'BinaryExpression[operator="**"]:not([left.bigint], [right.bigint], [right.callee.name="BigInt"])',
          message: `Use ** on bigints only. ${differsByEngine}`,
        },
        { selector: 'AssignmentExpression[operator="**="]', message: differsByEngine },
      ],
    },
  },
  {
    files: ['packages/{java,commons}-*/src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(?!\\.|@java-numerics/)', message: 'Libraries depend on each other only.' }] },
      ],
    },
  },
  {
    files: ['tools/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '/packages/(conformance|internal-\\w+)/src/',
              message: "Use the package's entry, or conformance's for-tools.",
            },
          ],
        },
      ],
    },
  },
);
