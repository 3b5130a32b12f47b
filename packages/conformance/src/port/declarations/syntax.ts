// Parses JavaScript and TypeScript with Babel's parser, and walks the trees.
import { createRequire } from 'node:module';
import type * as Babel from '@babel/parser';
import type { Function as FunctionNode, Node, Program } from '@babel/types';

export type { FunctionNode };

let babel: typeof Babel | undefined;

const parents = new WeakMap<Node, Node>();
const children = new WeakMap<Node, Node[]>();

const FUNCTIONS = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
]);

function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null | undefined)?.type === 'string';
}

export function childrenOf(node: Node): Node[] {
  const known = children.get(node);
  if (known) return known;
  const nodes = Object.entries(node)
    .flatMap(([key, value]) => (key.endsWith('Comments') ? [] : value))
    .filter(isNode);
  for (const child of nodes) parents.set(child, node);
  children.set(node, nodes);
  return nodes;
}

export function descendantsOf(root: Node): Node[] {
  const found = [root];
  for (const node of found) for (const child of childrenOf(node)) found.push(child);
  return found;
}

/** Knows the parent of a node that `childrenOf` has given. A large file is thus never walked as a whole. */
export function parentOf(node: Node): Node | undefined {
  return parents.get(node);
}

export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let parent = parentOf(node); parent; parent = parentOf(parent)) ancestors.push(parent);
  return ancestors;
}

export function isFunction(node: Node): node is FunctionNode {
  return FUNCTIONS.has(node.type);
}

/** Both numbers count from 0. */
export interface Position {
  line: number;
  column: number;
}

export function isBefore({ line, column }: Position, place: { line: number; column: number } | undefined): boolean {
  // The parser counts lines from 1.
  return place !== undefined && (line + 1 < place.line || (line + 1 === place.line && column < place.column));
}

/** Returns `root` and the nodes in it that enclose a position, the outermost first. */
export function nodesAround(root: Node, position: Position): Node[] {
  const isInside = ({ loc }: Node): boolean => !isBefore(position, loc?.start) && isBefore(position, loc?.end);
  const nodes: Node[] = [];
  for (let node: Node | undefined = root; node; node = childrenOf(node).find(isInside)) nodes.push(node);
  return nodes;
}

/** Returns the name that an identifier or a string spells. */
export function nameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name;
  return node?.type === 'StringLiteral' ? node.value : undefined;
}

/** Returns `['a', 'b']` for `a.b`, as a value or as a type. */
export function pathOf(node: Node): string[] | undefined {
  const extended = (start: Node, name: string | undefined): string[] | undefined => {
    const path = pathOf(start);
    return path && name !== undefined ? [...path, name] : undefined;
  };
  switch (node.type) {
    case 'Identifier':
      return [node.name];
    case 'ThisExpression':
      return ['this'];
    case 'Super':
      return ['super'];
    case 'TSQualifiedName':
      return extended(node.left, node.right.name);
    case 'MemberExpression':
      return node.computed ? undefined : extended(node.object, nameOf(node.property));
    case 'SequenceExpression':
      // Compilers write the call of an import as `(0, module.name)()`.
      return pathOf(node.expressions[node.expressions.length - 1]);
    default:
      return undefined;
  }
}

/** Returns `undefined` for text that the parser cannot read. */
export function parse(text: string, fileName = 'text.ts'): Program | undefined {
  // Loaded late, since a check of our own packages never needs it.
  babel ??= createRequire(import.meta.url)('@babel/parser') as typeof Babel;
  const plugins: Babel.ParserPlugin[] = ['decorators', 'decoratorAutoAccessors', 'deprecatedImportAssert'];
  if (/\.[cm]?tsx?$/i.test(fileName)) plugins.push(['typescript', { dts: /\.d\.[cm]?ts$/i.test(fileName) }]);
  if (!/\.[cm]?ts$/i.test(fileName)) plugins.push('jsx');
  try {
    return babel.parse(text, { sourceType: 'unambiguous', errorRecovery: true, plugins }).program;
  } catch {
    return undefined;
  }
}
