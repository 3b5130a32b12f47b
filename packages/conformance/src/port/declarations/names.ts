// Finds what a name in a type stands for, through scopes, namespaces, imports and re-exports.
import type { Node, TSTypeParameter } from '@babel/types';
import { typedefIn } from './jsdoc.js';
import { importedFile, type SourceFile } from './source-file.js';
import { ancestorsOf, childrenOf, nameOf } from './syntax.js';

/** A node, and the file that its names belong to. */
export interface Place {
  file: SourceFile;
  node: Node;
}

/** A name's definition: an alias, a type parameter, a class, a variable, a namespace or a whole module. */
export interface Definition extends Place {
  /** The type that an alias or a `@typedef` stands for. */
  aliased?: Node;
}

/** Returns the statements of a block, a namespace or a file. */
export function statementsIn(node: Node): Node[] {
  if (node.type === 'TSModuleDeclaration') return childrenOf(node).flatMap(statementsIn);
  return ['Program', 'BlockStatement', 'TSModuleBlock'].includes(node.type) ? childrenOf(node) : [];
}

/** Returns what a statement declares, whether or not it exports it. */
export function declarationsIn(statement: Node): Node[] {
  const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  if (isExport) return childrenOf(statement).flatMap(declarationsIn);
  return statement.type === 'VariableDeclaration' ? childrenOf(statement) : [statement];
}

export function typeParametersOf(node: Node): TSTypeParameter[] {
  const list = 'typeParameters' in node ? node.typeParameters : undefined;
  return list?.type === 'TSTypeParameterDeclaration' ? list.params : [];
}

function declaredIn({ file, node: scope }: Place, name: string): Definition | undefined {
  const statements = statementsIn(scope);
  const named = statements.flatMap(declarationsIn).filter((node) => 'id' in node && nameOf(node.id) === name);
  // A value may share its name with a type.
  const alias = named.find((node) => node.type === 'TSTypeAliasDeclaration');
  if (alias) return { file, node: alias, aliased: alias.typeAnnotation };
  if (named.length > 0) return { file, node: named[0] };
  const typedef = typedefIn(statements, name);
  return typedef && { file, node: scope, aliased: typedef };
}

/** Returns the export of a module that `file` imports, or the whole module if `name` is left out. */
export function importedBy(
  file: SourceFile,
  specifier: string,
  name?: string,
  seen = new Set<string>(),
): Definition | undefined {
  const source = importedFile(specifier, file);
  const module = source && { file: source, node: source.program };
  return module && name !== undefined ? memberOf(module, name, seen) : module;
}

function importedIn({ file, node: scope }: Place, name: string, seen: Set<string>): Definition | undefined {
  for (const statement of statementsIn(scope)) {
    if (statement.type !== 'ImportDeclaration') continue;
    const specifier = statement.specifiers.find(({ local }) => local.name === name);
    if (!specifier) continue;
    if (specifier.type === 'ImportNamespaceSpecifier') return importedBy(file, statement.source.value);
    const exported = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
    return importedBy(file, statement.source.value, exported, seen);
  }
  return undefined;
}

function exportedBy(statement: Node, module: Place, name: string, seen: Set<string>): Definition | undefined {
  const inModule = (local: string | undefined): Definition | undefined =>
    local === undefined ? undefined : (declaredIn(module, local) ?? importedIn(module, local, seen));
  if (statement.type === 'ExportDefaultDeclaration' && name === 'default')
    return inModule(nameOf(statement.declaration));
  if (statement.type !== 'ExportNamedDeclaration') return undefined;
  const specifier = statement.specifiers.find(({ exported }) => nameOf(exported) === name);
  if (!specifier) return undefined;
  const local = specifier.type === 'ExportSpecifier' ? nameOf(specifier.local) : undefined;
  return statement.source ? importedBy(module.file, statement.source.value, local, seen) : inModule(local);
}

/** Returns an export of a module or a namespace. `seen` ends a circle of re-exports. */
function memberOf(module: Place, name: string, seen: Set<string>): Definition | undefined {
  const key = `${name} in ${module.file.path}`;
  if (seen.has(key)) return undefined;
  seen.add(key);
  const statements = statementsIn(module.node);
  let found: Definition | undefined;
  for (const statement of statements) found ??= exportedBy(statement, module, name, seen);
  found ??= declaredIn(module, name);
  for (const statement of statements) {
    if (statement.type === 'ExportAllDeclaration')
      found ??= importedBy(module.file, statement.source.value, name, seen);
  }
  return found;
}

/** Returns the definition of `start.a.b`, for the path `['a', 'b']`. */
export function definitionWithin(start: Definition | undefined, path: readonly string[]): Definition | undefined {
  return path.reduce<Definition | undefined>((holder, name) => holder && memberOf(holder, name, new Set()), start);
}

/** Returns the definition of a name, or of a dotted one, as it is seen from a place. */
export function definitionOf([name, ...path]: readonly string[], { file, node }: Place): Definition | undefined {
  for (const scope of [node, ...ancestorsOf(node)]) {
    const parameter = typeParametersOf(scope).find((it) => it.name === name);
    if (parameter) return { file, node: scope, aliased: parameter.constraint ?? { type: 'TSUnknownKeyword' } };
    const place = { file, node: scope };
    const found = declaredIn(place, name) ?? importedIn(place, name, new Set());
    if (found) return definitionWithin(found, path);
  }
  return undefined;
}
