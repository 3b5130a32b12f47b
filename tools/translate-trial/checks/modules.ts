// Each module is built on its own. A bundle would turn `class` and `const` into `var`, and so hide a use before
// initialisation in a cycle of imports.
import { transform } from 'esbuild';
import { format } from 'prettier';
import ts from 'typescript';
import type { TranslatedModule } from '../../../packages/translator/for-tools.js';
import type { Folder } from '../folder.js';
import type { ModuleProblem } from '../specimen.js';

const INDEX = 'index.ts';

async function build(folder: Folder, name: string, text: string): Promise<string> {
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true, useDefineForClassFields: true } };
  const { code } = await transform(text, { loader: 'ts', target: `node${process.versions.node}`, tsconfigRaw });
  return folder.write(`built/${name.replace(/\.ts$/, '.js')}`, code);
}

/** Writes each module to `port`, formatted, and its JavaScript to `built`. Returns the syntax errors. */
export async function writeModules(folder: Folder, modules: TranslatedModule[]): Promise<ModuleProblem[]> {
  const problems: ModuleProblem[] = [];
  for (const { name, text } of modules) {
    folder.write(`port/${name}`, text);
    try {
      const formatted = await format(text, { parser: 'typescript', singleQuote: true, printWidth: 120 });
      folder.write(`port/${name}`, formatted);
      await build(folder, name, formatted);
    } catch (error) {
      problems.push({ module: name, kind: 'syntax', detail: `${name}: ${(error as Error).message}` });
    }
  }
  return problems;
}

function exportsOnlyOthers(statement: ts.Statement, name: string): boolean {
  if (!ts.isExportDeclaration(statement) || !statement.exportClause) return false;
  const clause = statement.exportClause;
  return ts.isNamedExports(clause) && clause.elements.every((element) => element.name.text !== name);
}

/** Builds the index without the other specimens, so that one that fails to load fails alone. Returns its path. */
export async function buildEntry(folder: Folder, modules: TranslatedModule[], name: string): Promise<string> {
  const text = modules.find((module) => module.name === INDEX)?.text ?? '';
  const index = ts.createSourceFile(INDEX, text, ts.ScriptTarget.Latest);
  const kept = index.statements.filter((statement) => !exportsOnlyOthers(statement, name));
  return build(folder, `${name}.entry.ts`, kept.map((statement) => statement.getText(index)).join('\n'));
}
