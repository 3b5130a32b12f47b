// The edits that add imports to a file, in its own style.
import ts from 'typescript';
import { parseSpecifier, TYPE_NAMES } from './entries.js';
import { lineBreakOf, newLineAt } from './layout.js';

/** The export `name` of an entry such as `java-lang`, under the name `local`. */
export interface Import {
  readonly entry: string;
  readonly name: string;
  readonly local: string;
}

/** Text that replaces a range of the file. */
export interface Edit {
  readonly range: readonly [number, number];
  readonly text: string;
}

const insertion = (position: number, text: string): Edit => ({ range: [position, position], text });
const byName = (a: string, b: string): number => a.localeCompare(b, 'en');

function specifierText({ name, local }: Import, marksTypes: boolean): string {
  return `${marksTypes && TYPE_NAMES.has(name) ? 'type ' : ''}${name === local ? name : `${name} as ${local}`}`;
}

/** Returns the edits that add to a list of imports, and turn those of types only into ones of values. */
function extended(list: ts.NamedImports, imports: Import[]): Edit[] {
  const clause = list.parent;
  const isWanted = (element: ts.ImportSpecifier): boolean => imports.some(({ local }) => local === element.name.text);
  const staysTypeOnly = clause.isTypeOnly && imports.every(({ name }) => TYPE_NAMES.has(name));
  const edits: Edit[] = [];
  if (clause.isTypeOnly && !staysTypeOnly) edits.push({ range: [clause.getStart(), list.getStart()], text: '' });
  const separator = `,${list.getText().includes('\n') ? newLineAt(list.elements[0]) : ' '}`;
  const pending = imports.filter(({ local }) => !list.elements.some((element) => element.name.text === local));
  for (const element of list.elements) {
    const start = element.propertyName ?? element.name;
    let text = '';
    while (pending.length > 0 && byName(pending[0].name, start.text) < 0) {
      text += specifierText(pending.shift() as Import, !staysTypeOnly) + separator;
    }
    if (!staysTypeOnly && (clause.isTypeOnly || element.isTypeOnly) && !isWanted(element)) text += 'type ';
    edits.push({ range: [element.getStart(), start.getStart()], text });
  }
  const rest = pending.map((it) => separator + specifierText(it, !staysTypeOnly)).join('');
  return [...edits, insertion(list.elements[list.elements.length - 1].end, rest)];
}

/** Returns the place for the first import: after a directive or the file's heading, and before a doc comment. */
function firstPlace(file: ts.SourceFile): number {
  const first = file.statements.find((it) => !ts.isExpressionStatement(it) || !ts.isStringLiteral(it.expression));
  if (!first) return file.end;
  let place = first.getStart();
  for (const comment of (ts.getLeadingCommentRanges(file.text, first.pos) ?? []).reverse()) {
    const isDirective = /^\/\/\/|^\/\/\s*@ts-(no)?check|^\/\*\s*eslint/.test(file.text.slice(comment.pos, comment.end));
    if (isDirective || /\n\s*\n/.test(file.text.slice(comment.end, place))) break;
    place = comment.pos;
  }
  return place;
}

function newStatements(file: ts.SourceFile, groups: [string, Import[]][], prefix: string): Edit {
  const firstCode = file.statements.findIndex((it) => !ts.isImportDeclaration(it) && !ts.isExpressionStatement(it));
  const leading = file.statements.slice(0, firstCode < 0 ? undefined : firstCode).filter(ts.isImportDeclaration);
  const last = leading.filter((it) => parseSpecifier(it.moduleSpecifier)).at(-1) ?? leading.at(-1);
  const quote = last?.moduleSpecifier.getText()[0] ?? "'";
  const end = !last || last.getText().endsWith(';') ? ';' : '';
  const lineBreak = lineBreakOf(file);
  const lines = groups.map(([entry, imports]) => {
    const areTypes = imports.every(({ name }) => TYPE_NAMES.has(name));
    const list = imports.map((it) => specifierText(it, !areTypes)).join(', ');
    return `import ${areTypes ? 'type ' : ''}{ ${list} } from ${quote}${prefix}${entry}${quote}${end}`;
  });
  if (!last) return insertion(firstPlace(file), lines.join(lineBreak) + lineBreak + lineBreak);
  const lineEnd = ts.getTrailingCommentRanges(file.text, last.end)?.at(-1)?.end ?? last.end;
  return insertion(lineEnd, lineBreak + lines.join(lineBreak));
}

/** Returns the edits that make the file import all of `imports`. `prefix` is asked for a new statement's. */
export function importEdits(file: ts.SourceFile, imports: readonly Import[], prefix: () => string): Edit[] {
  const lists = file.statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
    const list = importClause?.namedBindings;
    const isUsable = list && ts.isNamedImports(list) && list.elements.length > 0;
    return isUsable ? { list, entry: parseSpecifier(moduleSpecifier)?.entry } : [];
  });
  const groups = new Map<ts.NamedImports | string, Import[]>();
  const distinct = [...new Map(imports.map((it) => [it.local, it])).values()].sort((a, b) => byName(a.name, b.name));
  for (const wanted of distinct) {
    const candidates = lists.filter(({ entry }) => entry === wanted.entry).map(({ list }) => list);
    const home =
      candidates.find((list) => list.elements.some(({ name }) => name.text === wanted.local)) ??
      candidates.find((list) => list.parent.isTypeOnly === TYPE_NAMES.has(wanted.name)) ??
      candidates[0] ??
      wanted.entry;
    groups.set(home, [...(groups.get(home) ?? []), wanted]);
  }
  const edits = [...groups].flatMap(([home, wanted]) => (typeof home === 'string' ? [] : extended(home, wanted)));
  const fresh = [...groups].filter((group): group is [string, Import[]] => typeof group[0] === 'string');
  fresh.sort(([a], [b]) => byName(a, b));
  return fresh.length > 0 ? [...edits, newStatements(file, fresh, prefix())] : edits;
}
