// The edits to the list of one import statement, in its own style.
import type ts from 'typescript';
import { FROUND_ALIAS } from '../../types/primitives.js';
import { type Edit, insertion } from '../edit.js';
import { newLineAt } from '../layout.js';
import { TYPE_NAMES } from './entries.js';

/** The export `name` of an entry such as `java-lang`, under the name `local`. */
export interface Import {
  readonly entry: string;
  readonly name: string;
  readonly local: string;
}

/** The one name that a file gets from a declaration of its own, and not from a library. */
export const FROUND: Import = { entry: '', name: FROUND_ALIAS, local: FROUND_ALIAS };

/** Orders names as a person would. */
export const byName = (a: string, b: string): number => a.localeCompare(b, 'en');

/** Returns an import as it stands in a list. */
export function specifierText({ name, local }: Import, marksTypes: boolean): string {
  return `${marksTypes && TYPE_NAMES.has(name) ? 'type ' : ''}${name === local ? name : `${name} as ${local}`}`;
}

function separatorOf(list: ts.NamedImports): string {
  return `,${list.getText().includes('\n') ? newLineAt(list.elements[0]) : ' '}`;
}

/** Returns the edits that add to a list of imports, and turn those of types only into ones of values. */
export function extended(list: ts.NamedImports, imports: Import[]): Edit[] {
  const clause = list.parent;
  const isWanted = (element: ts.ImportSpecifier): boolean => imports.some(({ local }) => local === element.name.text);
  const staysTypeOnly = clause.isTypeOnly && imports.every(({ name }) => TYPE_NAMES.has(name));
  const edits: Edit[] = [];
  if (clause.isTypeOnly && !staysTypeOnly) edits.push({ range: [clause.getStart(), list.getStart()], text: '' });
  const separator = separatorOf(list);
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

/** Returns the edit that takes specifiers out of a list and adds others, or removes its statement if none is left. */
export function rewritten(list: ts.NamedImports, imports: Import[], dropped: readonly ts.ImportSpecifier[]): Edit {
  const isKept = (it: ts.ImportSpecifier): boolean =>
    !dropped.includes(it) && !imports.some(({ local }) => local === it.name.text);
  const texts = list.elements.filter(isKept).map((it) => it.getText());
  const nameIn = (text: string): string => text.replace(/^type /, '');
  for (const text of imports.map((it) => specifierText(it, true))) {
    const next = texts.findIndex((other) => byName(nameIn(text), nameIn(other)) < 0);
    texts.splice(next < 0 ? texts.length : next, 0, text);
  }
  if (texts.length > 0) {
    return {
      range: [list.elements[0].getStart(), list.elements[list.elements.length - 1].end],
      text: texts.join(separatorOf(list)),
    };
  }
  const statement = list.parent.parent;
  const lineEnd = /^[ \t]*\r?\n/.exec(list.getSourceFile().text.slice(statement.end))?.[0] ?? '';
  return { range: [statement.getStart(), statement.end + lineEnd.length], text: '' };
}
