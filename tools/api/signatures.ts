// Reads the shipped declarations in Java's terms. The checker forgets that a type was spelt `int`, so this follows the
// syntax.
import { join } from 'node:path';
import { ROUNDING_MODES } from '@java-numerics/internal-jdk/calls';
import { LIBRARIES, PUBLIC_ENTRIES, ROOT } from '../workspace.js';
import ts from 'typescript';

/** The alternatives of a type, such as `long` and `int`. Any sequence is `int[]`, and a mere shape is `Object`. */
export type Alternatives = string[];

export interface Signature {
  /** As it is declared. */
  text: string;
  parameters: Alternatives[];
  /** How many of them must be given. */
  required: number;
  /** The type of any further arguments. */
  rest?: Alternatives;
  result: Alternatives;
}

export const PRIMITIVES = ['byte', 'short', 'int', 'long', 'float', 'double'];

const TYPED_ARRAYS: Partial<Record<string, string>> = {
  Int8Array: 'byte[]',
  Uint8Array: 'byte[]',
  Uint8ClampedArray: 'byte[]',
  Int16Array: 'short[]',
  Uint16Array: 'String[]', // a char is a string
  Int32Array: 'int[]',
  BigInt64Array: 'long[]',
  Float32Array: 'float[]',
  Float64Array: 'double[]',
};
const SEQUENCES = /^(ArrayLike|Array|ReadonlyArray|Iterable|IterableIterator|Generator)$/;
const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

const FILES = new Map(
  PUBLIC_ENTRIES.filter(({ folder }) => LIBRARIES.includes(folder)).map((entry) => [
    entry.specifier.replace(/^.*?\//, ''),
    join(ROOT, 'packages', entry.folder, 'dist', `${entry.module}.d.ts`),
  ]),
);
const program = ts.createProgram([...FILES.values()], {
  strict: true,
  lib: ['lib.es2022.d.ts'],
  module: ts.ModuleKind.NodeNext,
  types: [],
});
const checker = program.getTypeChecker();

/** The libraries' entries, such as `java-double/float`. */
export const LIBRARY_ENTRIES = [...FILES.keys()];

function resolved(symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function sequenceOf(...elements: ts.Node[]): Alternatives {
  return elements.flatMap(alternativesOf).map((element) => `${element}[]`);
}

function alternativesOfName(node: ts.TypeReferenceNode): Alternatives {
  const symbol = resolved(checker.getSymbolAtLocation(node.typeName) as ts.Symbol);
  const name = symbol.name.replace(/\$\d+$/, ''); // bundling declarations numbers the names that clash
  if (PRIMITIVES.includes(name) || name === 'RoundingMode' || symbol.flags & ts.SymbolFlags.Class) return [name];
  if (SEQUENCES.test(name)) return sequenceOf(...(node.typeArguments ?? []).slice(0, 1));
  const bound = symbol.declarations?.find(ts.isTypeParameterDeclaration)?.constraint;
  if (bound) return alternativesOf(bound);
  const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
  return alias ? alternativesOf(alias.type) : [TYPED_ARRAYS[name] ?? 'Object'];
}

function alternativesOf(node: ts.Node): Alternatives {
  if (ts.isUnionTypeNode(node)) return node.types.flatMap(alternativesOf);
  if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node) || ts.isNamedTupleMember(node)) {
    return alternativesOf(node.type);
  }
  if (ts.isArrayTypeNode(node)) return sequenceOf(node.elementType);
  if (ts.isTupleTypeNode(node)) return sequenceOf(...node.elements);
  if (ts.isTypeReferenceNode(node)) return alternativesOfName(node);
  if (ts.isTypePredicateNode(node)) return ['boolean'];
  const text = node.getText();
  if (/^(null|undefined)$/.test(text)) return [];
  if (ROUNDING_MODES.includes(text.slice(1, -1))) return ['RoundingMode'];
  if (/^(string$|['"])/.test(text)) return ['String'];
  if (/^-?\d/.test(text)) return [text.endsWith('n') ? 'bigint' : 'number'];
  return [/^(number|bigint|boolean|void)$/.test(text) ? text : 'Object'];
}

type Parameter = ts.ParameterDeclaration | ts.NamedTupleMember;

/** Returns the parameter lists that a list stands for, where the last may spread a tuple or a union of tuples. */
function spreadOut(parameters: readonly Parameter[]): (readonly Parameter[])[] {
  const last = parameters.at(-1);
  if (!last?.dotDotDotToken || !last.type) return [parameters];
  const tuples = (ts.isUnionTypeNode(last.type) ? [...last.type.types] : [last.type]).filter(ts.isTupleTypeNode);
  if (tuples.length === 0) return [parameters];
  return tuples.map(({ elements }) => [...parameters.slice(0, -1), ...elements.filter(ts.isNamedTupleMember)]);
}

function signaturesFrom(signature: ts.Signature): Signature[] {
  const declaration = signature.declaration as ts.SignatureDeclaration | undefined;
  if (!declaration) return [{ text: '()', parameters: [], required: 0, result: ['Object'] }];
  if (ts.getCombinedModifierFlags(declaration) & HIDDEN) return [];
  const typeOf = ({ type }: { type?: ts.Node }): Alternatives => (type ? alternativesOf(type) : ['Object']);
  return spreadOut(declaration.parameters).map((all) => {
    const fixed = all.filter(({ dotDotDotToken }) => !dotDotDotToken);
    return {
      text: declaration.getText().replace(/^[^(]*|;$/g, ''),
      parameters: fixed.map(typeOf),
      required: fixed.filter(({ questionToken }) => !questionToken).length,
      rest: all.length > fixed.length ? typeOf(all[fixed.length]).map((it) => it.replace(/\[\]$/, '')) : undefined,
      result: typeOf(declaration),
    };
  });
}

/** Returns the declared type of a constant or a field, through any `typeof` or shorthand that passes it on. */
function typeOfValue(symbol: ts.Symbol): Alternatives {
  const { type, initializer } = resolved(symbol).valueDeclaration as ts.VariableDeclaration;
  if (type && ts.isTypeQueryNode(type)) return typeOfValue(checker.getSymbolAtLocation(type.exprName) as ts.Symbol);
  return alternativesOf(type ?? (initializer as ts.Node));
}

/** Returns a function's overloads, or for any other value one signature whose result is its type. */
function signaturesOf(symbol: ts.Symbol): Signature[] {
  const calls = checker.getTypeOfSymbol(symbol).getCallSignatures();
  if (calls.length > 0) return calls.flatMap(signaturesFrom);
  const result = typeOfValue(symbol);
  return [{ text: `: ${result.join(' | ')}`, parameters: [], required: 0, result }];
}

function isPublic(symbol: ts.Symbol): boolean {
  return (resolved(symbol).declarations ?? []).some(
    (it) => !program.isSourceFileDefaultLibrary(it.getSourceFile()) && !(ts.getCombinedModifierFlags(it) & HIDDEN),
  );
}

function membersOf(prefix: string, type: ts.Type): [string, Signature[]][] {
  const members = type.getProperties().filter(isPublic);
  return members.map((member) => [prefix + checker.symbolToString(member), signaturesOf(member)]);
}

function declaredBy(name: string, symbol: ts.Symbol): [string, Signature[]][] {
  if (!(symbol.flags & ts.SymbolFlags.Value)) return [];
  const type = checker.getTypeOfSymbol(symbol);
  if (symbol.flags & ts.SymbolFlags.Class) {
    return [
      [`${name}.new`, type.getConstructSignatures().flatMap(signaturesFrom)],
      ...membersOf(`${name}.`, type),
      ...membersOf(`${name}#`, checker.getDeclaredTypeOfSymbol(symbol)),
    ];
  }
  const isHolder = !type.isClass() && type.getProperties().some(isPublic);
  return isHolder ? membersOf(`${name}.`, type) : [[name, signaturesOf(symbol)]];
}

/** Returns all that an entry ships, under names such as `asInt`, `Long.new`, `Long.sum` and `Long#equals`. */
export function shippedBy(entry: string): Map<string, Signature[]> {
  const module = checker.getSymbolAtLocation(program.getSourceFile(FILES.get(entry) as string) as ts.Node);
  return new Map(checker.getExportsOfModule(module as ts.Symbol).flatMap((it) => declaredBy(it.name, resolved(it))));
}
