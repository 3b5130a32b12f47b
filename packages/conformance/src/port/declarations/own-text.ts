// Reads a function from its own text. That has no types, and every engine gives it.
import type { Node } from '@babel/types';
import { descendantsOf, type FunctionNode, isFunction, nameOf, parse } from './syntax.js';

export interface OwnText {
  /** The function that has this text. For a class without a constructor, it is the class that lends it one. */
  owner: object;
  node: FunctionNode;
  /** The name of its rest parameter. */
  rest?: string;
  usesArguments: boolean;
}

const known = new WeakMap<object, OwnText | undefined>();
/** An arrow function in a field is a new function for each object, with the same text. */
const nodes = new Map<string, Node | undefined>();

function expressionIn(text: string): Node | undefined {
  const statement = parse(`(${text}\n)`, 'text.js')?.body[0];
  return statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
}

function nodeOf(text: string): Node | undefined {
  const whole = expressionIn(text);
  if (whole && (isFunction(whole) || whole.type === 'ClassExpression')) return whole;
  // The text of a method is no expression.
  const holder = expressionIn(`class { ${text} }`);
  return holder?.type === 'ClassExpression' ? holder.body.body[0] : undefined;
}

function describe(owner: object, node: FunctionNode): OwnText {
  const last = node.params.at(-1);
  const rest = last?.type === 'RestElement' ? nameOf(last.argument) : undefined;
  const usesArguments = descendantsOf(node).some((it) => it.type === 'Identifier' && it.name === 'arguments');
  return { owner, node, rest, usesArguments };
}

function read(method: object): OwnText | undefined {
  const text = Function.prototype.toString.call(method);
  if (!nodes.has(text)) nodes.set(text, nodeOf(text));
  const node = nodes.get(text);
  if (node?.type !== 'ClassExpression') return node && isFunction(node) ? describe(method, node) : undefined;

  const constructor = node.body.body.find((member) => member.type === 'ClassMethod' && member.kind === 'constructor');
  const own = constructor && describe(method, constructor as FunctionNode);
  // To set fields, a compiler adds `constructor() { super(...arguments); }`.
  const isInherited = own === undefined || (own.node.params.length === 0 && own.usesArguments);
  return isInherited && node.superClass ? ownTextOf(Object.getPrototypeOf(method) as object) : own;
}

/** Returns `undefined` for a function that is native or bound. */
export function ownTextOf(method: object): OwnText | undefined {
  if (!known.has(method)) known.set(method, read(method));
  return known.get(method);
}
