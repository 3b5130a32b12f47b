// The JDK calls a program's `toString`, `equals`, `hashCode` and `compareTo` where its source shows no call.
import type { Sources } from '../java/sources.js';
import type { ClassSymbol, JavaType, MethodSymbol } from '../java/symbols.js';
import type { Call, Expression, Node } from '../java/tree.js';
import { classOf, has, isClass, isSubclass, OBJECT, partsOf, STRING } from '../java/types.js';
import { passingOf } from '../jdk/mapping.js';
import { mappingOf } from '../jdk/members.js';

const TEXT_METHODS = ['toString', 'getMessage', 'getLocalizedMessage'];
const OBJECT_METHODS = [...TEXT_METHODS, 'equals', 'hashCode', 'compareTo'];

/** Instances of this class, or of one below it, may have these methods called. */
export interface Callback {
  on: ClassSymbol;
  names: string[];
}

/** Returns a text that equal callbacks share. The two lists of names differ in length. */
export function keyOf({ on, names }: Callback): string {
  return `${on.name} ${names.length}`;
}

/** Returns the receiver, if the method has one, and the arguments. */
export function operandsOf(node: Node & Pick<Call, 'method' | 'args'>): Expression[] {
  return node.kind === 'call' && node.target && !has(node.method, 'static') ? [node.target, ...node.args] : node.args;
}

export function isConcatenation(node: Node): boolean {
  if (node.kind === 'assignment')
    return node.operator === '+' && [node.target, node.value].some(({ type }) => isClass(type, STRING));
  return node.kind === 'binary' && node.operator === '+' && isClass(node.type, STRING);
}

/** Returns whether only a callback can run the method, if no call names it. */
export function isObjectMethod({ name, overrides }: MethodSymbol): boolean {
  const isBasic = ({ owner }: MethodSymbol): boolean => owner.name === OBJECT || owner.name === 'java.lang.Comparable';
  return overrides.some(isBasic) && name !== 'clone';
}

function callbacksOn(type: JavaType, names: string[]): Callback[] {
  return partsOf(type).flatMap((part) => {
    const on = classOf(part);
    return on ? [{ on, names }] : [];
  });
}

export function callbacksIn(node: Node, sources: Sources): Callback[] {
  if (isConcatenation(node)) {
    const operands =
      node.kind === 'binary' ? [node.left, node.right] : node.kind === 'assignment' ? [node.target, node.value] : [];
    return operands.flatMap(({ type }) => callbacksOn(type, TEXT_METHODS));
  }
  if (!('method' in node) || !sources.isExternal(node.method.owner)) return [];
  const mapping = mappingOf(node.method);
  if (!mapping) return [];
  const operands = operandsOf(node);
  return operands.flatMap(({ type }, at) => {
    const passing = passingOf(mapping, at);
    if (passing === 'text' || passing === 'formatted') return callbacksOn(type, TEXT_METHODS);
    const declared =
      node.method.parameterTypes[at - (operands.length - node.args.length)] ?? node.method.parameterTypes.at(-1);
    const takesObject =
      declared !== undefined && partsOf(declared).some((it) => it.kind === 'class' && it.symbol.name === OBJECT);
    const isLookedAt =
      mapping.observes !== undefined ||
      (passing === 'declared' ? takesObject : passing !== 'untouched' && passing !== 'copied');
    return isLookedAt ? callbacksOn(type, OBJECT_METHODS) : [];
  });
}

/** Returns whether the callback can run a method that an instance of `holder` has. */
export function reaches({ on, names }: Callback, holder: ClassSymbol, method: MethodSymbol): boolean {
  return names.includes(method.name) && method.overrides.length > 0 && isSubclass(holder, on);
}
