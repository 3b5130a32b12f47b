import ts from 'typescript';
import { type Analysis, remembered } from '../analysis.js';
import { isValueReference, writerOf } from './nodes.js';
import { declarationOf } from './symbols.js';

/** Returns whether the name is that of a second `var`, which writes to the first. */
function isRedeclaration(name: ts.Identifier, analysis: Analysis): boolean {
  const { parent } = name;
  if (!ts.isVariableDeclaration(parent) || ts.getCombinedNodeFlags(parent) & ts.NodeFlags.BlockScoped) return false;
  return declarationOf(name, analysis) !== parent;
}

/** The places in a file that are written to: by a variable's declaration, and by a member's name. */
const writesIn = remembered((file: ts.SourceFile, analysis) => {
  const writes = new Map<ts.Node | string, ts.Expression[]>();
  const add = (key: ts.Node | string | undefined, target: ts.Expression): void => {
    if (key !== undefined && !writes.get(key)?.push(target)) writes.set(key, [target]);
  };
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) {
      if (isValueReference(node) ? writerOf(node) : isRedeclaration(node, analysis))
        add(declarationOf(node, analysis), node);
    } else if (ts.isPropertyAccessExpression(node) && writerOf(node)) add(node.name.text, node);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return writes;
});

/** Returns the references in its own file that write to a variable, a parameter or a field. */
export const writesTo = remembered((declaration: ts.Declaration, analysis): ts.Expression[] => {
  const writes = writesIn(declaration.getSourceFile(), analysis);
  if (!ts.isPropertyDeclaration(declaration) && !ts.isPropertyAssignment(declaration))
    return writes.get(declaration) ?? [];
  const namesakes = writes.get(declaration.name.getText()) ?? [];
  return namesakes.filter((target) => declarationOf(target, analysis) === declaration);
});

/** Returns the variables and the properties that a file both declares and writes to. */
export function reassignedIn(file: ts.SourceFile, analysis: Analysis): ts.Declaration[] {
  const targets = [...writesIn(file, analysis).values()].flat();
  const declarations = new Set(targets.flatMap((target) => declarationOf(target, analysis) ?? []));
  return [...declarations].filter((declaration) => declaration.getSourceFile() === file);
}

/** Returns the expression that a variable or a read-only field holds for good. */
export function finalValueOf(declaration: ts.Declaration | undefined, analysis: Analysis): ts.Expression | undefined {
  if (!declaration || declaration.getSourceFile().isDeclarationFile) return undefined;
  const isCandidate =
    ts.isVariableDeclaration(declaration) ||
    (ts.isPropertyDeclaration(declaration) && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly);
  if (!isCandidate) return undefined;
  if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return declaration.initializer;
  return writesTo(declaration, analysis).length === 0 ? declaration.initializer : undefined;
}
