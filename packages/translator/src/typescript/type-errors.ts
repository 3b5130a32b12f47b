// Java that compiles can still be more than TypeScript's checker can follow: it narrows where Java does not, compares
// classes by their members, and has other rules for generics. Each such error is mended by an assertion, which is erased,
// and so cannot change what the code does.
import ts from 'typescript';
import { type Edit, forEachNode } from './project.js';

type Mend = (node: ts.Node, checker: ts.TypeChecker) => Edit[] | undefined;

function wrapped(node: ts.Node, ending: string): Edit[] {
  return [
    { range: [node.getStart(), node.getStart()], text: '((' },
    { range: [node.end, node.end], text: `)${ending})` },
  ];
}

/** Returns the outermost node that spans exactly the range, or else the innermost that holds it. */
function nodeAt(root: ts.Node, start: number, end: number): ts.Node {
  const child = ts.forEachChild(root, (it) => (it.getStart() <= start && end <= it.end ? it : undefined));
  if (!child) return root;
  return child.getStart() === start && child.end === end && (ts.isExpression(child) || ts.isTypeNode(child))
    ? child
    : nodeAt(child, start, end);
}

/** Returns the value that an error about a declaration, an assignment or a `return` is about. */
function valueAt(node: ts.Node): ts.Expression | undefined {
  const { parent } = node;
  if (ts.isReturnStatement(node)) return node.expression;
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent))
    return parent.initializer;
  if (ts.isBinaryExpression(parent) && parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken)
    return parent.right;
  return ts.isExpression(node) ? node : undefined;
}

function isOnlyNullInTheWay(value: ts.Expression, checker: ts.TypeChecker): boolean {
  const [own, wanted] = [checker.getTypeAtLocation(value), checker.getContextualType(value)];
  return (
    wanted !== undefined &&
    own !== own.getNonNullableType() &&
    checker.isTypeAssignableTo(own.getNonNullableType(), wanted)
  );
}

const asserted: Mend = (node, checker) => {
  const value = valueAt(node);
  if (!value || ts.isSpreadElement(value)) return undefined;
  return wrapped(value, isOnlyNullInTheWay(value, checker) ? '!' : ' as never');
};

/** The error may name the callee, or one argument. */
const assertedArguments: Mend = (node, checker) => {
  const call = ts.findAncestor(node, ts.isCallOrNewExpression);
  const args = call?.arguments?.filter((it) => !ts.isSpreadElement(it)) ?? [];
  const mayBeNull = (it: ts.Expression): boolean =>
    checker.getTypeAtLocation(it) !== checker.getTypeAtLocation(it).getNonNullableType();
  const nullable = args.filter(mayBeNull);
  if (nullable.length > 0) return nullable.flatMap((it) => wrapped(it, '!'));
  return (args.some((it) => it === node) ? [node] : args).flatMap((it) => wrapped(it, ' as never'));
};

const notNull: Mend = (node) => wrapped(node, '!');

/** Looks through brackets, `!`, and helpers such as `nonNull(x)` that give what they are given. */
function sourceOf(node: ts.Node): ts.Node {
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) return sourceOf(node.expression);
  const isHelper = ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.arguments.length === 1;
  return isHelper ? sourceOf(node.arguments[0]) : node;
}

/** Undoes a narrowing that Java does not share. */
function asDeclared(node: ts.Node, checker: ts.TypeChecker): Edit[] | undefined {
  const inner = sourceOf(node);
  const declaration = checker.getSymbolAtLocation(inner)?.valueDeclaration;
  const type = declaration && 'type' in declaration ? (declaration.type as ts.TypeNode | undefined) : undefined;
  if (inner.kind === ts.SyntaxKind.ThisKeyword) return wrapped(inner, ' as this');
  return type?.getSourceFile() === node.getSourceFile() || (type && ts.isTypeReferenceNode(type) && !type.typeArguments)
    ? wrapped(inner, ` as ${type.getText()}`)
    : undefined;
}

const receiverAsDeclared: Mend = (node, checker) =>
  ts.isPropertyAccessExpression(node.parent) ? asDeclared(node.parent.expression, checker) : undefined;

/** In code that cannot be reached, the `instanceof` with which a `catch` begins does not narrow its variable. */
const asCaught: Mend = (node) => {
  const classes: string[] = [];
  const declares = (it: ts.Node): boolean =>
    ts.isCatchClause(it) && it.block.getText().includes(`${node.getText()} instanceof `);
  forEachNode(ts.findAncestor(node, declares) ?? node, (it) => {
    const isTest = ts.isBinaryExpression(it) && it.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
    if (isTest && it.left.getText() === node.getText()) classes.push(it.right.getText());
  });
  return classes.length > 0 ? wrapped(node, ` as ${classes.join(' | ')}`) : undefined;
};

/** The variable of a `for…of` has no annotation. As an `unknown`, its `switch` would no longer be exhaustive. */
function enumNameOf(variable: ts.Expression, checker: ts.TypeChecker): string | undefined {
  const symbol = checker.getSymbolAtLocation(sourceOf(variable));
  const type = symbol && checker.getTypeOfSymbol(symbol);
  return type?.isUnion() ? type.aliasSymbol?.name : undefined;
}

const comparable: Mend = (node, checker) => {
  if (ts.isBinaryExpression(node)) return wrapped(node.left, ' as unknown');
  const selector = ts.findAncestor(node, ts.isSwitchStatement)?.expression;
  return (
    selector &&
    (asDeclared(selector, checker) ?? wrapped(selector, ` as ${enumNameOf(selector, checker) ?? 'unknown'}`))
  );
};

const throughUnknown: Mend = (node) => {
  const assertion = ts.findAncestor(node, ts.isAsExpression);
  return assertion && wrapped(assertion.expression, ' as unknown');
};

/** Adds the `!` that says "this is assigned in time". */
function definite(name: ts.Node | undefined): Edit[] | undefined {
  return name && [{ range: [name.end, name.end], text: '!' }];
}

const assignedVariable: Mend = (node, checker) => {
  const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration;
  return declaration && ts.isVariableDeclaration(declaration) && !declaration.initializer
    ? definite(declaration.name)
    : undefined;
};

const writable: Mend = (node, checker) => {
  const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration;
  const modifiers =
    declaration?.getSourceFile() === node.getSourceFile() && ts.canHaveModifiers(declaration)
      ? ts.getModifiers(declaration)
      : [];
  const keyword = modifiers?.find(({ kind }) => kind === ts.SyntaxKind.ReadonlyKeyword);
  return keyword && [{ range: [keyword.getStart(), keyword.end], text: '' }];
};

const withinBound: Mend = (node) => {
  const text = ts.isUnionTypeNode(node) ? node.types[0].getText() : 'never';
  return [{ range: [node.getStart(), node.end], text }];
};

function forEachOf(codes: number[], mend: Mend): [number, Mend][] {
  return codes.map((code) => [code, mend]);
}

/** By the number of TypeScript's diagnostic. */
const MENDS = new Map<number, Mend>([
  // "is not assignable to", in its several wordings
  ...forEachOf([2322, 2345, 2375, 2379, 2412, 2559, 2719, 2739, 2740, 2741, 2820], asserted),
  // "No overload matches this call"
  [2769, assertedArguments],
  // "is possibly null or undefined"
  ...forEachOf([2531, 2532, 2533, 2721, 2722, 2723, 18047, 18048, 18049], notNull),
  // "Property does not exist on type never"
  [2339, receiverAsDeclared],
  // "is of type unknown"
  [18046, asCaught],
  // "is not callable", "must have a Symbol.iterator method"
  ...forEachOf([2349, 2488], asDeclared),
  // "the types have no overlap", "is not comparable to"
  ...forEachOf([2367, 2678, 2839, 2845], comparable),
  // "The left-hand side of instanceof must be an object type"
  [2358, (node) => wrapped(node, ' as unknown')],
  // "Conversion may be a mistake"
  [2352, throughUnknown],
  // "is used before being assigned"
  [2454, assignedVariable],
  // "has no initializer and is not definitely assigned"
  [2564, definite],
  // "Property is used before being assigned", "before its initialization"
  ...forEachOf([2565, 2729], (node) =>
    ts.isPropertyAccessExpression(node.parent)
      ? wrapped(node.parent.expression, ' as typeof ' + node.parent.expression.getText())
      : undefined,
  ),
  // "does not satisfy the constraint"
  [2344, withinBound],
  // "is a read-only property"
  [2540, writable],
]);

/** Returns the edits that mend a module's type errors. Where two would touch one expression, the outer one waits. */
export function typeErrorMends(file: ts.SourceFile, program: ts.Program): Edit[] {
  const checker = program.getTypeChecker();
  const mends = program.getSemanticDiagnostics(file).flatMap(({ code, start = 0, length = 0 }) => {
    const edits = MENDS.get(code)?.(nodeAt(file, start, start + length), checker);
    return edits?.length ? [{ edits, start: edits[0].range[0], end: edits[edits.length - 1].range[1] }] : [];
  });
  const taken: typeof mends = [];
  for (const mend of mends.sort((a, b) => a.end - a.start - (b.end - b.start))) {
    if (taken.every(({ start, end }) => mend.end < start || end < mend.start)) taken.push(mend);
  }
  return taken.flatMap(({ edits }) => edits);
}
