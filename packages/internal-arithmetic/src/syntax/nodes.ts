import ts from 'typescript';

const { SyntaxKind } = ts;

/** Returns the expression inside any brackets. */
export function unbracketed(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) ? unbracketed(node.expression) : node;
}

/** Returns the node with any brackets around it. */
export function bracketed(node: ts.Node): ts.Node {
  return ts.isParenthesizedExpression(node.parent) ? bracketed(node.parent) : node;
}

function isTransparent(node: ts.Node): node is ts.Node & { expression: ts.Expression } {
  return ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node);
}

/** Returns the expression inside any brackets, `!` and `satisfies`. */
export function bare(node: ts.Expression): ts.Expression {
  return isTransparent(node) ? bare(node.expression) : node;
}

/** Returns the node with any brackets, `!` and `satisfies` around it. Its parent is what uses the value. */
export function dressed(node: ts.Node): ts.Node {
  return isTransparent(node.parent) ? dressed(node.parent) : node;
}

/** Returns whether the node is the identifier `name`. */
export function isNamed(node: ts.Node, name: string): boolean {
  return ts.isIdentifier(node) && node.text === name;
}

/** Returns whether the node is a name, or a path of them such as `this.count`. */
export function isPath(node: ts.Expression): boolean {
  if (ts.isPropertyAccessExpression(node)) return isPath(node.expression);
  return ts.isIdentifier(node) || node.kind === SyntaxKind.ThisKeyword;
}

/** Returns whether the node is `a = b`, `a += b` or one of their kin. */
export function isAssignment(node: ts.Node): node is ts.AssignmentExpression<ts.AssignmentOperatorToken> {
  if (!ts.isBinaryExpression(node)) return false;
  return node.operatorToken.kind >= SyntaxKind.FirstAssignment && node.operatorToken.kind <= SyntaxKind.LastAssignment;
}

export type Unary = ts.PrefixUnaryExpression | ts.PostfixUnaryExpression;

/** Returns whether the node is an operator before or after one operand. */
export function isUnary(node: ts.Node): node is Unary {
  return ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
}

type Update = Unary & { operator: ts.SyntaxKind.PlusPlusToken | ts.SyntaxKind.MinusMinusToken };

/** Returns whether the node is `++` or `--`. */
export function isUpdate(node: ts.Node): node is Update {
  if (!isUnary(node)) return false;
  return node.operator === SyntaxKind.PlusPlusToken || node.operator === SyntaxKind.MinusMinusToken;
}

export type Invocation = ts.CallExpression | ts.NewExpression;

/** Returns whether the node is a call or a `new`. */
export function isInvocation(node: ts.Node): node is Invocation {
  return ts.isCallExpression(node) || ts.isNewExpression(node);
}

type Callback = ts.ArrowFunction | ts.FunctionExpression | ts.MethodDeclaration;

/** Returns whether the node is a function that is written as an expression, or in an object literal. */
export function isCallback(node: ts.Node): node is Callback {
  if (ts.isMethodDeclaration(node)) return ts.isObjectLiteralExpression(node.parent);
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

/** Returns whether anything reads the expression's value. */
export function isValueUsed(node: ts.Node): boolean {
  const outer = bracketed(node);
  const { parent } = outer;
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return false;
  if (ts.isForStatement(parent)) return parent.condition === outer;
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === SyntaxKind.CommaToken)
    return parent.right === outer && isValueUsed(parent);
  return true;
}

/** Returns the expression that writes to `node`, or for the variable of a `for … of`, the node itself. */
export function writerOf(node: ts.Node): ts.Node | undefined {
  const outer = dressed(node);
  const { parent } = outer;
  if (isAssignment(parent)) return parent.left === outer ? parent : undefined;
  if (isUpdate(parent)) return parent;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
    return parent.initializer === outer ? node : undefined;
  if (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent)) return writerOf(parent);
  const isPropertyValue =
    (ts.isPropertyAssignment(parent) && parent.initializer === outer) ||
    (ts.isShorthandPropertyAssignment(parent) && parent.name === outer);
  return isPropertyValue ? writerOf(parent.parent) : undefined;
}

/** Returns whether an identifier stands for a value, as opposed to naming a declaration, a member or a type. */
export function isValueReference(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  const { name, propertyName, label } = parent as { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node };
  return (
    name !== node && propertyName !== node && label !== node && !ts.isTypeNode(parent) && !ts.isQualifiedName(parent)
  );
}

/** Returns the function that the node lies in, a field's initializer or a static block, or else its file. */
export function enclosingBody(node: ts.Node): ts.Node {
  const { parent } = node;
  const isBody = ts.isFunctionLike(parent) || ts.isClassElement(parent) || ts.isSourceFile(parent);
  return isBody ? parent : enclosingBody(parent);
}

/** Returns the node's statement, and the nodes from there down to the node itself. */
export function pathFromStatement(node: ts.Node): ts.Node[] {
  const path = [node];
  for (let it = node; !ts.isStatement(it) && !ts.isClassElement(it) && it.parent; it = it.parent) path.push(it.parent);
  return path.reverse();
}

/** Returns the statement after this one in its block. */
export function nextStatement(statement: ts.Node): ts.Node | undefined {
  const siblings: readonly ts.Node[] = (statement.parent as Partial<ts.Block>).statements ?? [];
  return siblings[siblings.indexOf(statement) + 1];
}

/** Returns whether `inner` is `outer` or lies in it. Both must be of one file. */
export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end;
}

/** Returns whether `test` holds for the node or for one below it. */
export function someNode(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(node) || (ts.forEachChild(node, (child) => someNode(child, test)) ?? false);
}

/** Returns whether a declaration has a modifier such as `static` or `readonly`. */
export function hasModifier(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}
