// The children of each kind of node, in the order in which Java evaluates them.
import type { MemberSymbol, VariableSymbol } from './symbols.js';
import type { Expression, Node } from './tree.js';

/** A class within a node is not among its children, since its code belongs to its own members. */
const CHILD_KEYS: Record<Node['kind'], string[]> = {
  literal: [],
  local: [],
  field: ['target'],
  this: [],
  call: ['target', 'args'],
  new: ['outer', 'args'],
  newArray: ['lengths', 'elements'],
  element: ['array', 'index'],
  length: ['array'],
  unary: ['operand'],
  step: ['target'],
  binary: ['left', 'right'],
  assignment: ['target', 'value'],
  conditional: ['test', 'whenTrue', 'whenFalse'],
  cast: ['operand'],
  instanceOf: ['operand', 'pattern'],
  lambda: ['body'],
  classLiteral: [],
  switchExpression: ['selector', 'cases'],
  unknown: [],
  typePattern: [],
  recordPattern: ['components'],
  case: ['constants', 'patterns', 'guard', 'body'],
  block: ['statements'],
  declaration: ['value'],
  expression: ['expression'],
  constructorCall: ['outer', 'args'],
  if: ['test', 'whenTrue', 'whenFalse'],
  while: ['test', 'body'],
  do: ['body', 'test'],
  for: ['initializers', 'test', 'body', 'updates'],
  forEach: ['source', 'body'],
  switch: ['selector', 'cases'],
  labelled: ['body'],
  break: [],
  continue: [],
  return: ['value'],
  yield: ['value'],
  throw: ['value'],
  catch: ['body'],
  resource: ['value'],
  try: ['resources', 'body', 'catches', 'finalizer'],
  synchronized: ['lock', 'body'],
  empty: [],
  class: [],
  method: ['body'],
  fieldDeclaration: ['value'],
  initializer: ['body'],
};

export function childrenOf(node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | Node[] | undefined>;
  const children = CHILD_KEYS[node.kind].flatMap((key) => fields[key] ?? []);
  if (node.kind === 'method' && node.defaults) return [...node.defaults.values, ...children];
  return node.kind === 'lambda' && node.receiver ? [node.receiver.value, ...children] : children;
}

/** Returns the node and all within it, each before its children. It does not look inside those that `enters` refuses. */
export function nodesIn(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const nodes: Node[] = [];
  const visit = (node: Node): void => {
    nodes.push(node);
    if (enters(node)) childrenOf(node).forEach(visit);
  };
  visit(root);
  return nodes;
}

export function someNode(root: Node, test: (node: Node) => boolean): boolean {
  return test(root) || childrenOf(root).some((child) => someNode(child, test));
}

/** Returns what an assignment, a `++` or a `--` stores into. */
export function targetOf(node: Node): Expression | undefined {
  return node.kind === 'assignment' || node.kind === 'step' ? node.target : undefined;
}

/** Returns the field or the method that a node names. */
export function memberUsedBy(node: Node): MemberSymbol | undefined {
  return node.kind === 'field' ? node.symbol : 'method' in node ? node.method : undefined;
}

export function variablesDeclaredBy(node: Node): VariableSymbol[] {
  if (node.kind === 'method') return node.parameters;
  if (node.kind === 'lambda') return node.receiver ? [node.receiver.symbol, ...node.parameters] : node.parameters;
  switch (node.kind) {
    case 'declaration':
    case 'forEach':
    case 'catch':
    case 'resource':
    case 'typePattern':
      return node.symbol ? [node.symbol] : [];
    default:
      return [];
  }
}

/** Turns a node into another, so that its parent need not be known. */
export function become(node: Node, replacement: Node): void {
  const fields = { ...replacement };
  for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
  Object.assign(node, fields);
}
