// The edits that change the imports of a file, in its own style.
import ts from 'typescript';
import { FROUND_ALIAS } from '../../types/primitives.js';
import { type Edit, insertion } from '../edit.js';
import { lineBreakOf } from '../layout.js';
import { parseSpecifier, TYPE_NAMES } from './entries.js';
import { byName, extended, FROUND, type Import, rewritten, specifierText } from './lists.js';

function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}

/** Returns the place for the first import: after a directive or the file's heading, and before a doc comment. */
function firstPlace(file: ts.SourceFile): number {
  const first = file.statements.find((it) => !isDirective(it));
  if (!first) return file.end;
  let place = first.getStart();
  for (const comment of (ts.getLeadingCommentRanges(file.text, first.pos) ?? []).reverse()) {
    const isPragma = /^\/\/\/|^\/\/\s*@ts-(no)?check|^\/\*\s*eslint/.test(file.text.slice(comment.pos, comment.end));
    if (isPragma || /\n\s*\n/.test(file.text.slice(comment.end, place))) break;
    place = comment.pos;
  }
  return place;
}

/** Returns the imports that stand before all code, directives aside. */
function leadingImports(file: ts.SourceFile): ts.ImportDeclaration[] {
  const firstCode = file.statements.findIndex((it) => !ts.isImportDeclaration(it) && !isDirective(it));
  return file.statements.slice(0, firstCode < 0 ? undefined : firstCode).filter(ts.isImportDeclaration);
}

function endOfLine(node: ts.Node): number {
  return ts.getTrailingCommentRanges(node.getSourceFile().text, node.end)?.at(-1)?.end ?? node.end;
}

/** Returns the edit that puts statements after an import and a `gap`, in its style, or else first in the file. */
function newStatements(file: ts.SourceFile, statements: string[], after: ts.Node | undefined, gap = ''): Edit {
  const lineBreak = lineBreakOf(file);
  const end = !after || after.getText().endsWith(';') ? ';' : '';
  const text = statements.join(end + lineBreak) + end;
  return after
    ? insertion(endOfLine(after), lineBreak + gap + text)
    : insertion(firstPlace(file), text + lineBreak + lineBreak);
}

function froundDeclaration(file: ts.SourceFile, leading: ts.ImportDeclaration[]): Edit {
  return newStatements(file, [`const ${FROUND_ALIAS} = Math.fround`], leading.at(-1), lineBreakOf(file));
}

function newImports(
  file: ts.SourceFile,
  leading: ts.ImportDeclaration[],
  groups: [string, Import[]][],
  prefix: string,
): Edit {
  const last = leading.filter((it) => parseSpecifier(it.moduleSpecifier)).at(-1) ?? leading.at(-1);
  const quote = last?.moduleSpecifier.getText()[0] ?? "'";
  const lines = groups.map(([entry, imports]) => {
    const areTypes = imports.every(({ name }) => TYPE_NAMES.has(name));
    const list = imports.map((it) => specifierText(it, !areTypes)).join(', ');
    return `import ${areTypes ? 'type ' : ''}{ ${list} } from ${quote}${prefix}${entry}${quote}`;
  });
  return newStatements(file, lines, last);
}

/** Returns the edits that add `imports` and remove `dropped`. `prefix` is asked for a new statement's. */
export function importEdits(
  file: ts.SourceFile,
  imports: readonly Import[],
  dropped: readonly ts.ImportSpecifier[],
  prefix: () => string,
): Edit[] {
  const lists = file.statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
    const list = importClause?.namedBindings;
    const isUsable = list && ts.isNamedImports(list) && list.elements.length > 0;
    return isUsable ? { list, entry: parseSpecifier(moduleSpecifier)?.entry } : [];
  });
  const groups = new Map<ts.NamedImports | string, Import[]>(dropped.map(({ parent }) => [parent, []]));
  const distinct = [...new Map(imports.map((it) => [it.local, it])).values()].sort((a, b) => byName(a.name, b.name));
  for (const wanted of distinct.filter((it) => it !== FROUND)) {
    const candidates = lists.filter(({ entry }) => entry === wanted.entry).map(({ list }) => list);
    const home =
      candidates.find((list) => list.elements.some(({ name }) => name.text === wanted.local)) ??
      candidates.find((list) => list.parent.isTypeOnly === TYPE_NAMES.has(wanted.name)) ??
      candidates[0] ??
      wanted.entry;
    groups.set(home, [...(groups.get(home) ?? []), wanted]);
  }
  const edits = [...groups].flatMap(([home, wanted]) => {
    if (typeof home === 'string') return [];
    return dropped.some(({ parent }) => parent === home) ? rewritten(home, wanted, dropped) : extended(home, wanted);
  });
  const fresh = [...groups].filter((group): group is [string, Import[]] => typeof group[0] === 'string');
  fresh.sort(([a], [b]) => byName(a, b));
  const leading = leadingImports(file).filter((it) => !edits.some(({ range }) => range[0] === it.getStart()));
  if (fresh.length > 0) edits.push(newImports(file, leading, fresh, prefix()));
  return imports.includes(FROUND) ? [...edits, froundDeclaration(file, leading)] : edits;
}
