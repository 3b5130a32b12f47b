// Lints texts that can import the built libraries.
import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import { compilerFor, typeErrorsIn } from '../../internal-arithmetic/test/programs.js';
import plugin from '../src/index.ts';

/** Returns a linter for texts, with the recommended rules on. Its arguments are those of `compilerFor`. */
export function linterFor(expected, others) {
  const compiled = compilerFor(expected, others);
  const parseForESLint = (text, options) => {
    const { program, file } = compiled(text);
    return parser.parseForESLint(text, { ...options, filePath: file.fileName, programs: [program] });
  };
  const configOf = (rules) => [
    { ...plugin.configs.recommended, files: ['**/*.ts'], languageOptions: { parser: { parseForESLint } } },
    { rules },
  ];
  const linter = new Linter();
  return {
    messagesOf: (text, rules = {}) => linter.verify(text, configOf(rules), 'text.ts'),
    fix: (text, rules = {}) => linter.verifyAndFix(text, configOf(rules), 'text.ts'),
    typeErrorsOf: (text) => typeErrorsIn(compiled(text)),
  };
}
