// The one place where Java's arithmetic is decided: the same fixes that the ESLint plugin makes.
import { type Finding, primitiveTypesIn, review } from '@java-numerics/internal-arithmetic';
import ts from 'typescript';
import { type Edit, forEachNode } from './project.js';

/** Removes `as int` and its kin where the fixes find that type without it. */
export function idleNumberAssertions(file: ts.SourceFile, program: ts.Program): Edit[] {
  const primitiveOf = primitiveTypesIn(program, file);
  const edits: Edit[] = [];
  forEachNode(file, (node) => {
    if (!ts.isAsExpression(node)) return;
    const asserted = primitiveOf(node);
    if (asserted && asserted === primitiveOf(node.expression))
      edits.push({ range: [node.expression.end, node.end], text: '' });
  });
  return edits;
}

/** Returns the edits of each finding that starts after the last one taken has ended. */
function withoutOverlaps(findings: Finding[]): Edit[] {
  const startOf = (edits: readonly Edit[]): number => edits[0].range[0];
  const endOf = (edits: readonly Edit[]): number => edits[edits.length - 1].range[1];
  const fixes = findings.map(({ edits }) => edits).filter((edits) => edits.length > 0);
  const taken: Edit[] = [];
  for (const edits of fixes.sort((a, b) => startOf(a) - startOf(b) || endOf(a) - endOf(b))) {
    if (taken.length === 0 || startOf(edits) > endOf(taken)) taken.push(...edits);
  }
  return taken;
}

/** Where the plugin thinks that a superclass may use a field, it can move its default only if it is not `readonly`. */
function writableAgain({ rule, range }: Finding, file: ts.SourceFile): Edit[] {
  const edits: Edit[] = [];
  if (rule !== 'default-values') return edits;
  forEachNode(file, (node) => {
    const isItsModifier = node.kind === ts.SyntaxKind.ReadonlyKeyword && node.parent.getStart() === range[0];
    if (isItsModifier) edits.push({ range: [node.getStart(), node.end], text: '' });
  });
  return edits;
}

export function arithmeticFixes(file: ts.SourceFile, program: ts.Program): Edit[] {
  const findings = review(program, file);
  const edits = withoutOverlaps(findings);
  return edits.length > 0 ? edits : findings.flatMap((finding) => writableAgain(finding, file));
}
