// Once the code is final, its imports are written anew: sorted, merged, and without those that nothing uses any more.
import ts from 'typescript';
import { groupedBy } from '../lookup.js';
import { type Edit, forEachNode } from './project.js';

interface Imported {
  specifier: string;
  /** `name`, or `name as alias`. */
  text: string;
  alias: string;
  isType: boolean;
}

function importedBy({ importClause, moduleSpecifier }: ts.ImportDeclaration): Imported[] {
  const bindings = importClause?.namedBindings;
  if (!bindings || !ts.isNamedImports(bindings)) return [];
  return bindings.elements.map((element) => ({
    specifier: moduleSpecifier.getText(),
    text: element.propertyName ? `${element.propertyName.text} as ${element.name.text}` : element.name.text,
    alias: element.name.text,
    isType: ts.isTypeOnlyImportDeclaration(element),
  }));
}

function namesUsedIn(statements: ts.Statement[]): Set<string> {
  const names = new Set<string>();
  const note = (node: ts.Node): void => {
    const isMemberName =
      (node.parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(node.parent);
    if (ts.isIdentifier(node) && !isMemberName) names.add(node.text);
  };
  for (const statement of statements) forEachNode(statement, note);
  return names;
}

/** By code unit and without regard to case, so that the order is the same in every locale. */
function inOrder<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  const key = (item: Item): string => `${keyOf(item).toLowerCase()} ${keyOf(item)}`;
  return [...items].sort((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
}

function statementFor(specifier: string, names: Imported[]): string {
  const hasValues = names.some(({ isType }) => !isType);
  const list = inOrder(names, ({ text }) => text).map(({ text, isType }) =>
    isType && hasValues ? `type ${text}` : text,
  );
  return `import ${hasValues ? '' : 'type '}{ ${list.join(', ')} } from ${specifier};`;
}

export function tidiedImports(file: ts.SourceFile): Edit[] {
  const imports = file.statements.filter(ts.isImportDeclaration);
  if (imports.length === 0) return [];
  const used = namesUsedIn(file.statements.filter((it) => !ts.isImportDeclaration(it)));
  const groups = [
    ...groupedBy(
      imports.flatMap(importedBy).filter(({ alias }) => used.has(alias)),
      ({ specifier }) => specifier,
    ),
  ];
  // The packages come first, and then the modules beside this one.
  const sorted = inOrder(groups, ([specifier]) => `${Number(specifier[1] === '.')}${specifier.slice(1, -1)}`);
  const text = sorted.map(([specifier, names]) => statementFor(specifier, names)).join('\n');
  return imports.map((it, at) => ({ range: [it.getStart(), it.end], text: at === 0 ? text : '' }));
}
