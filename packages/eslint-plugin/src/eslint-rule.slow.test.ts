// What ESLint adds to a review: places, rules that are off, comments that switch one off, and kinds of file.
import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import { expect, test } from 'vitest';
import { applied } from '../../internal-arithmetic/test/reviewer.js';
import { linterFor } from '../test/linter.js';
import plugin from './index.js';

const header = "import { type int } from '@java-numerics/java-lang';\ndeclare const a: int;\n";
const linter = linterFor();

test('a report has its place, its message and its suggestions', () => {
  const code = `${header}const b: int = a / 2.0;`;
  const messages = linter.messagesOf(code);
  expect(messages).toMatchObject([
    {
      ruleId: 'java-numerics/no-narrowing',
      message: 'Java refuses to go from double to int without a cast.',
      line: 3,
      column: 16,
      endColumn: 23,
      suggestions: [{ desc: 'Cast it with `asInt`.' }],
    },
  ]);
  expect(messages[0].fix).toBeUndefined();
  expect(applied(code, [messages[0].suggestions[0].fix])).toBe(
    `${header.replace('type int', 'asInt, type int')}const b: int = asInt(a / 2.0);`,
  );
});

test('a fix leaves out a rule that is off', () => {
  const { output } = linter.fix(`${header}Math.abs(a) + a;`, { 'java-numerics/engine-math': 'off' });
  expect(output).toContain('(Math.abs(a) + a) | 0');
});

test('a fix leaves out what a comment switches off, and its import', () => {
  const kept = `// eslint-disable-next-line java-numerics/operators\na * a + a;\n/* eslint-disable */\na / a;\n/* eslint-enable */\n`;
  const inner = '\n  Math.abs(a) // eslint-disable-line java-numerics/engine-math\n';
  expect(linter.fix(`${header}${kept}a % [${inner}][0];`)).toMatchObject({
    output: `${header.replace('int }', 'int, intRemainder }')}${kept}intRemainder(a, [${inner}][0]);`,
    messages: [],
  });
});

test('JavaScript files are passed over, and TypeScript files need type information', () => {
  const config = [{ files: ['**/*.{js,ts}'], languageOptions: { parser } }, plugin.configs.recommended];
  expect(new Linter().verify('1 / 2;', config, 'file.js')).toEqual([]);
  expect(() => new Linter().verify('1 / 2;', config, 'file.ts')).toThrow('requires type information');
});
