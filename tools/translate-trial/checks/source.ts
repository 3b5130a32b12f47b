// What the port must be as text: well typed, with no way around the types, and with nothing for our plugin to report.
import ts from 'typescript';
import { review } from '../../../packages/translator/for-tools.js';
import { COMPILER_OPTIONS, type Folder } from '../folder.js';
import type { FailureKind, ModuleProblem } from '../specimen.js';

interface Remark {
  readonly kind: FailureKind;
  readonly offset: number;
  readonly message: string;
}

/** The declarations of the language and of our packages, which are the same for every batch. */
const libraryFiles = new Map<string, ts.SourceFile | undefined>();

function programOf(folder: Folder, paths: string[]): ts.Program {
  const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, folder.root);
  const host = ts.createCompilerHost(options, true);
  const read = host.getSourceFile;
  host.getSourceFile = (path, ...rest) => {
    if (!path.endsWith('.d.ts')) return read(path, ...rest);
    if (!libraryFiles.has(path)) libraryFiles.set(path, read(path, ...rest));
    return libraryFiles.get(path);
  };
  return ts.createProgram(paths, options, host);
}

function typeErrors(program: ts.Program, file: ts.SourceFile): Remark[] {
  const diagnostics = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...program.getDeclarationDiagnostics(file),
  ];
  return diagnostics.map(({ start, code, messageText }) => ({
    kind: 'tsc',
    offset: start ?? 0,
    message: `TS${code} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  }));
}

function escapesFromTypes(file: ts.SourceFile): Remark[] {
  const remarks: Remark[] = [];
  const directive = file.text.indexOf('@ts-');
  if (directive >= 0) remarks.push({ kind: 'unchecked', offset: directive, message: 'a @ts- directive' });
  const visit = (node: ts.Node): void => {
    if (node.kind === ts.SyntaxKind.AnyKeyword)
      remarks.push({ kind: 'unchecked', offset: node.getStart(file), message: 'the type any' });
    ts.forEachChild(node, visit);
  };
  visit(file);
  return remarks;
}

function findings(program: ts.Program, file: ts.SourceFile): Remark[] {
  return review(program, file).map(({ rule, range, message }) => ({
    kind: 'lint',
    offset: range[0],
    message: `${rule}: ${message}`,
  }));
}

/** Checks the modules, which are in the folder's `port`. */
export function sourceProblems(folder: Folder, modules: string[]): ModuleProblem[] {
  const pathOf = (module: string): string => folder.path(`port/${module}`);
  const program = programOf(folder, modules.map(pathOf));
  return modules.flatMap((module) => {
    const file = program.getSourceFile(pathOf(module));
    if (!file) throw new Error(`TypeScript did not read ${module}`);
    const remarks = [...typeErrors(program, file), ...escapesFromTypes(file), ...findings(program, file)];
    return remarks.map(({ kind, offset, message }) => {
      const { line } = file.getLineAndCharacterOfPosition(offset);
      return { module, kind, detail: `${module}:${line + 1}: ${message}` };
    });
  });
}
