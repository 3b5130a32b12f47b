// A fix may respell the last `asFloat` of a file. Its import must go too, or `noUnusedLocals` would fail the build.
import ts from 'typescript';
import { contains, isNamed, someNode } from '../../syntax/nodes.js';
import { parseSpecifier } from './entries.js';
import type { Replacement } from '../rewriter.js';

/** An import that nothing names once the replacements are made. */
export interface IdleImport {
  readonly specifier: ts.ImportSpecifier;
  /** The nodes that name it now, in order. */
  readonly users: readonly ts.Node[];
}

function importedValues(file: ts.SourceFile): ts.ImportSpecifier[] {
  return file.statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
    const list = importClause?.namedBindings;
    // A list is written anew, which would lose its comments.
    if (!list || !ts.isNamedImports(list) || !parseSpecifier(moduleSpecifier) || list.getText().includes('/'))
      return [];
    return list.elements.filter((it) => !ts.isTypeOnlyImportDeclaration(it));
  });
}

/** Returns the imports from the libraries whose every use is replaced. */
export function idleImports(file: ts.SourceFile, replacements: readonly Replacement[]): IdleImport[] {
  const written = new Set(replacements.flatMap(({ text }) => text.split(/[^\w$]/)));
  return importedValues(file).flatMap((specifier) => {
    const name = specifier.name.text;
    if (written.has(name)) return [];
    const isUse = (node: ts.Node): boolean => isNamed(node, name) && node !== specifier.name;
    const holders = replacements.map(({ node }) => node).filter((node) => someNode(node, isUse));
    const users = holders.filter((node) => !holders.some((other) => other !== node && contains(other, node)));
    const isUsedElsewhere = (): boolean =>
      someNode(file, (it) => isUse(it) && !users.some((user) => contains(user, it)));
    return users.length === 0 || isUsedElsewhere() ? [] : { specifier, users };
  });
}
