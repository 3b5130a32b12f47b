import ts from 'typescript';
import { type Analysis, remembered } from '../analysis.js';
import { bare, isNamed } from './nodes.js';

/** Returns what an import or a re-export stands for, or the symbol itself. */
export function unaliased(symbol: ts.Symbol | undefined, { checker }: Analysis): ts.Symbol | undefined {
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Returns what a name or a member access refers to, through imports. */
export const symbolOf = remembered((node: ts.Node, analysis): ts.Symbol | undefined => {
  const { parent } = node;
  const { checker } = analysis;
  const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === node;
  const symbol = isShorthand ? checker.getShorthandAssignmentValueSymbol(parent) : checker.getSymbolAtLocation(node);
  return unaliased(symbol, analysis);
});

/** Returns the declaration of the value that a name or a member access refers to. */
export function declarationOf(node: ts.Node, analysis: Analysis): ts.Declaration | undefined {
  const symbol = symbolOf(node, analysis);
  return symbol?.valueDeclaration ?? symbol?.declarations?.[0];
}

/** Returns a symbol's name without the `$1` by which a bundler of declarations tells two of one name apart. */
export function nameOf(symbol: ts.Symbol): string {
  return symbol.name.replace(/\$\w+$/, '');
}

// A package's own build and the all-in-one both end in `<folder>/dist`. A `paths` mapping leads to the sources.
const FOLDER = '(java-(?:lang|math|double|integer|bignum|text|util|bytes)|commons-number-utils)';
const LIBRARY_FILE = new RegExp(`/${FOLDER}/dist/.*\\.d\\.c?ts$|/packages/${FOLDER}/src/`);

const originOfFile = remembered((file: ts.SourceFile): string | undefined => {
  if (/\/lib\.[\w.]+\.d\.ts$/.test(file.fileName)) return 'engine';
  const match = LIBRARY_FILE.exec(file.fileName);
  return match?.[1] ?? match?.[2];
});

/** Returns the folder name of the java-numerics package that holds a declaration, or 'engine' for a built-in. */
export function originOf(declaration: ts.Node | undefined, analysis: Analysis): string | undefined {
  return declaration && originOfFile(declaration.getSourceFile(), analysis);
}

/** Returns whether the expression is the engine's own global of that name, with or without `globalThis`. */
export function isGlobal(node: ts.Expression, name: string, analysis: Analysis): boolean {
  const inner = bare(node);
  const isQualified = ts.isPropertyAccessExpression(inner) && isNamed(inner.expression, 'globalThis');
  if (!isNamed(isQualified ? inner.name : inner, name)) return false;
  return originOf(declarationOf(inner, analysis), analysis) === 'engine';
}

/** Returns whether a name has no declaration: it is not imported yet, or its package is not installed. */
export function isUnresolved(node: ts.Node, analysis: Analysis): node is ts.Identifier {
  return ts.isIdentifier(node) && !symbolOf(node, analysis)?.declarations?.length;
}
