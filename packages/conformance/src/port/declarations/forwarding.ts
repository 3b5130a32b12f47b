// Finds the function to which a wrapper hands its arguments.
import type { CallExpression, NewExpression, Node } from '@babel/types';
import { propertyOf } from '../exports.js';
import { variableOf } from './inspector.js';
import type { OwnText } from './own-text.js';
import { descendantsOf, nameOf, pathOf } from './syntax.js';

export type CallNode = CallExpression | NewExpression;

/** A function, with the object that it is called on. */
export interface Callee {
  method: object;
  holder: unknown;
}

export interface Forwarding {
  call: CallNode;
  /** The expression that gives the function. */
  callee: Node;
}

export function isCall(node: Node | undefined): node is CallNode {
  return node?.type === 'CallExpression' || node?.type === 'NewExpression';
}

function isLocal(name: string, { node }: OwnText): boolean {
  const variables = descendantsOf(node).flatMap((it) => ('id' in it && it !== node ? [it.id] : []));
  return [...node.params, ...variables].some((variable) => nameOf(variable) === name);
}

/** Returns the function that an expression such as `this.sum` names within a function, if that can be known. */
export function calleeNamed(expression: Node, text: OwnText, holder: unknown): Callee | undefined {
  const [start, ...keys] = pathOf(expression) ?? [];
  if (start === undefined || isLocal(start, text) || (start === 'super' && keys.length > 0)) return undefined;
  let value: unknown;
  if (start === 'super') value = Object.getPrototypeOf(text.owner);
  else value = start === 'this' ? holder : variableOf(text.owner, start);
  let calledOn = holder;
  for (const key of keys) [calledOn, value] = [value, propertyOf(value, key)];
  return typeof value === 'function' ? { method: value, holder: calledOn } : undefined;
}

/** Returns what a call calls and the arguments that it gives, seeing through `call` and `apply`. */
function unwrapped(call: CallNode): { callee: Node; args: Node[] } {
  const spread = (list: Node | undefined): Node[] => (list ? [{ type: 'SpreadElement', argument: list } as Node] : []);
  const { callee, arguments: args } = call;
  if (pathOf(callee)?.join('.') === 'Reflect.apply') return { callee: args[0] ?? callee, args: spread(args[2]) };
  if (callee.type !== 'MemberExpression') return { callee, args };
  if (nameOf(callee.property) === 'apply') return { callee: callee.object, args: spread(args[1]) };
  return nameOf(callee.property) === 'call' ? { callee: callee.object, args: args.slice(1) } : { callee, args };
}

function spelling(node: Node): string | undefined {
  const isSpread = node.type === 'SpreadElement' || node.type === 'RestElement';
  const name = isSpread ? node.argument : node;
  return name.type === 'Identifier' ? `${isSpread ? '...' : ''}${name.name}` : undefined;
}

/** Returns the calls that a function with a rest parameter makes with exactly its own arguments. */
export function forwardingsIn({ node }: OwnText): Forwarding[] {
  const own = node.params.map(spelling);
  if (own.includes(undefined)) return [];
  return descendantsOf(node)
    .filter(isCall)
    .flatMap((call) => {
      const { callee, args } = unwrapped(call);
      return args.map(spelling).join() === own.join() ? [{ call, callee }] : [];
    });
}
