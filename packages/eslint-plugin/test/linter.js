// Lints texts as if they were files of this package, so that they import the built libraries.
import { fileURLToPath } from 'node:url';
import { Linter } from 'eslint';
import ts from 'typescript';
import { parser } from 'typescript-eslint';
import plugin from '../src/index.ts';

const FOLDER = fileURLToPath(new URL('virtual/', import.meta.url)).replaceAll('\\', '/');
const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  types: [],
};

const disk = ts.createCompilerHost(OPTIONS, true);
const diskFiles = new Map();

function programOf(files) {
  const host = {
    ...disk,
    fileExists: (name) => files.has(name) || disk.fileExists(name),
    directoryExists: (name) => [...files.keys()].some((it) => it.startsWith(`${name}/`)) || disk.directoryExists(name),
    readFile: (name) => files.get(name) ?? disk.readFile(name),
    getSourceFile(name, version) {
      if (files.has(name)) return ts.createSourceFile(name, files.get(name), version, true);
      if (!diskFiles.has(name)) diskFiles.set(name, disk.getSourceFile(name, version));
      return diskFiles.get(name);
    },
  };
  return ts.createProgram(
    [...files.keys()].filter((name) => name.endsWith('ts')),
    OPTIONS,
    host,
  );
}

/**
 * Returns a linter for texts that can import `others`, a record of files. A program is slow to make, so one is shared by
 * all the `expected` texts.
 */
export function linterFor(expected = [], others = {}) {
  const known = new Map();
  const add = (texts) => {
    const files = new Map(texts.map((text, index) => [`${FOLDER}text${index}.ts`, text]));
    const program = programOf(new Map([...files, ...Object.entries(others).map(([name, it]) => [FOLDER + name, it])]));
    for (const [filePath, text] of files) known.set(text, { filePath, program });
  };
  const placeOf = (text) => {
    if (!known.has(text)) add(known.size === 0 ? [...new Set([text, ...expected])] : [text]);
    return known.get(text);
  };
  const parseForESLint = (text, options) => {
    const { filePath, program } = placeOf(text);
    return parser.parseForESLint(text, { ...options, filePath, programs: [program] });
  };
  const configOf = (rules) => [
    { ...plugin.configs.recommended, files: ['**/*.ts'], languageOptions: { parser: { parseForESLint } } },
    { rules },
  ];
  const linter = new Linter();
  return {
    messagesOf: (text, rules = {}) => linter.verify(text, configOf(rules), 'text.ts'),
    /** Returns ESLint's result, and as `fixers` the rules that offered a fix. */
    fix(text, rules = {}) {
      const fixers = [];
      const fix = ({ ruleId }) => fixers.push(ruleId);
      return { ...linter.verifyAndFix(text, configOf(rules), { filename: 'text.ts', fix }), fixers };
    },
    typeErrorsOf(text) {
      const { filePath, program } = placeOf(text);
      const file = program.getSourceFile(filePath);
      const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
      return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    },
  };
}

/** Returns the text with one fix or suggestion applied. */
export function applied(text, { range, text: replacement }) {
  return text.slice(0, range[0]) + replacement + text.slice(range[1]);
}
