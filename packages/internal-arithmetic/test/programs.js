// Compiles texts as if they were files of this package, so that they import the built libraries.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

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
 * Returns a function that gives a text its `program` and its `file`. The text can import `others`, a record of files. A
 * program is slow to make, so one is shared by all the `expected` texts.
 */
export function compilerFor(expected = [], others = {}) {
  const known = new Map();
  const add = (texts) => {
    const files = new Map(texts.map((text, index) => [`${FOLDER}text${index}.ts`, text]));
    const program = programOf(new Map([...files, ...Object.entries(others).map(([name, it]) => [FOLDER + name, it])]));
    for (const [name, text] of files) known.set(text, { program, file: program.getSourceFile(name) });
  };
  return (text) => {
    if (!known.has(text)) add(known.size === 0 ? [...new Set([text, ...expected])] : [text]);
    return known.get(text);
  };
}

/** Returns what `tsc --strict` says about a compiled text. */
export function typeErrorsIn({ program, file }) {
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}
