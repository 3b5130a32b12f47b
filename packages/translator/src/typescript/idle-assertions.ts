// The writer asserts whatever Java knows. Where TypeScript knows it too, the assertion is only noise.
import ts from 'typescript';
import { type Edit, forEachNode, withoutBrackets } from './project.js';

const { TypeFlags } = ts;

function mayBeNullish(type: ts.Type): boolean {
  return type.isUnion()
    ? type.types.some(mayBeNullish)
    : (type.flags & (TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Unknown | TypeFlags.Never)) !== 0;
}

function isStoredInto(node: ts.Node): boolean {
  return (
    ts.isBinaryExpression(node.parent) &&
    node.parent.left === node &&
    node.parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  );
}

function isIdle(node: ts.AsExpression | ts.NonNullExpression, checker: ts.TypeChecker): boolean {
  const known = checker.getTypeAtLocation(node.expression);
  if (ts.isNonNullExpression(node)) return isStoredInto(node) || !mayBeNullish(known);
  // `as int` tells the arithmetic something that the checker cannot see.
  const asserted = checker.getTypeFromTypeNode(node.type);
  const isNumber = (asserted.getNonNullableType().flags & (TypeFlags.Number | TypeFlags.BigInt)) !== 0;
  if (isNumber || known.flags & TypeFlags.Any) return false;
  // `test ? value : null` keeps the literal types of its branches.
  return (
    known === asserted ||
    (ts.isConditionalExpression(withoutBrackets(node.expression)) &&
      checker.getBaseTypeOfLiteralType(known) === asserted)
  );
}

export function idleAssertions(file: ts.SourceFile, program: ts.Program): Edit[] {
  const checker = program.getTypeChecker();
  const edits: Edit[] = [];
  forEachNode(file, (node) => {
    const isAssertion =
      ts.isNonNullExpression(node) || (ts.isAsExpression(node) && !ts.isConstTypeReference(node.type));
    if (isAssertion && isIdle(node, checker)) edits.push({ range: [node.expression.end, node.end], text: '' });
  });
  return edits;
}
