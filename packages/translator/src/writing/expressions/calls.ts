// A call goes straight to the overload that javac picked.
import { operandsOf } from '../../analysis/callbacks.js';
import { isHarmless, isPure } from '../../analysis/effects.js';
import { mayHoldNull, withoutNull } from '../../analysis/shapes/shape.js';
import { constructorsOf, isConstantBody, symbolTitle } from '../../java/sources.js';
import type { MethodSymbol } from '../../java/symbols.js';
import type { Call, ConstructorCall, Expression, New } from '../../java/tree.js';
import { classOf, has, isClass, isConstructor, lineageOf, OBJECT, STRING } from '../../java/types.js';
import { type JdkCall, type Mapping, type Operand, passingOf } from '../../jdk/mapping.js';
import { mappingOf } from '../../jdk/members.js';
import { isFunctionType, jdkTypeOf } from '../../jdk/types.js';
import { present } from '../../lookup.js';
import { CLASS_INITIALIZER } from '../../naming/reserved-members.js';
import { refuse } from '../../refusal.js';
import { classExpression } from '../classes/classes.js';
import { takesRest } from '../classes/signatures.js';
import type { Scope } from '../scope.js';
import { typeArgumentsText, typeText } from '../types.js';
import { arrayOf } from './arrays.js';
import { dereferenced, valueAs } from './conversions.js';
import { expression } from './expressions.js';
import { afterIgnored } from './fields.js';
import { stringOf } from './text.js';

type Invoking = Call | New | ConstructorCall;

/** Where TypeScript sees overloads, the arithmetic pass picks one by the types of the arguments. */
function hasOverloadSignatures(method: MethodSymbol, scope: Scope): boolean {
  const { sources, needs } = scope.plan;
  if (!sources.has(method.owner)) return true;
  return (
    isConstructor(method) &&
    constructorsOf(sources.declarationOf(method.owner)).filter((it) => needs.members.has(it)).length > 1
  );
}

/** Writes the arguments of a call of the program's own code. */
function argumentsOf(node: Invoking, scope: Scope): string[] {
  const { shapes, sources } = scope.plan;
  const { operands, rest } = shapes.ofCall(node);
  const places = operands.slice(operands.length - node.args.length);
  const showsTypes = hasOverloadSignatures(node.method, scope);
  const fixedCount = rest ? node.method.parameterTypes.length - 1 : node.args.length;
  const each = (from: number, to?: number): string[] =>
    node.args.slice(from, to).map((it, at) => valueAs(it, places[from + at], scope, showsTypes));
  if (!rest) return each(0);
  const spread = node.args.slice(fixedCount);
  const couldBeTheArray =
    spread.length === 1 &&
    (shapes.mayBeNull(spread[0]) || !(spread[0].type.kind === 'primitive' || isClass(spread[0].type, STRING)));
  const staysSpread = !sources.has(node.method.owner) || (takesRest(node.method, scope.plan) && !couldBeTheArray);
  return staysSpread ? each(0) : [...each(0, fixedCount), arrayOf(spread, rest, scope)];
}

/** An entry for a base's method holds only for a receiver that is one of the base's in TypeScript too. */
function checkReceiver({ type }: Expression, method: MethodSymbol, { plan: { sources } }: Scope): void {
  const symbol = classOf(type);
  if (!symbol || method.owner.name === OBJECT) return;
  const base = lineageOf(symbol).find((it) => sources.isExternal(it)) ?? symbol;
  const isMapped =
    base === symbol
      ? !sources.isExternal(base) || jdkTypeOf(base) !== undefined || base === method.owner
      : jdkTypeOf(base)?.isExtensible;
  if (!isMapped) refuse(`it calls ${method.name} on a ${base.simpleName}, which has no mapping`);
}

/** `nonNull(a) === f()` would throw before `f` has run, where Java's `a.equals(f())` throws after. */
function checksReceiverTooSoon(node: Call | New, mapping: Mapping, { plan }: Scope): boolean {
  if (node.kind !== 'call' || !node.target || has(node.method, 'static') || passingOf(mapping, 0) === 'declared')
    return false;
  return plan.survivesNull && plan.shapes.mayBeNull(node.target) && !node.args.every((it) => isPure(it, plan));
}

export function jdkCall(node: Call | New, scope: Scope, isStatement = false): string {
  const { method } = node;
  const { shapes } = scope.plan;
  const mapping = mappingOf(method) ?? refuse(`it calls ${symbolTitle(method)}, which has no mapping`);
  if (node.kind === 'call' && node.target && !has(method, 'static')) checkReceiver(node.target, method, scope);
  const places = shapes.ofCall(node).operands;
  const operands = operandsOf(node).map((operand, at): Operand => {
    const own = shapes.of(operand);
    if (passingOf(mapping, at) === 'text')
      return {
        node: operand,
        code: stringOf({ code: expression(operand, scope), shape: own }, scope),
        shape: withoutNull(own),
      };
    const place = places[at];
    return {
      node: operand,
      code: valueAs(operand, place, scope, true),
      shape: mayHoldNull(own) ? place : withoutNull(place),
    };
  });
  const write = (isStatement && mapping.asStatement) || mapping.write;
  const written = (given: Operand[]): string => {
    const call: JdkCall = { method, operands: given, result: shapes.of(node), isSpread: node.isSpread, scope };
    return typeof write === 'string' ? scope.fill(write, call) : write(call);
  };
  if (!checksReceiverTooSoon(node, mapping, scope)) return written(operands);
  const named = operands.map((operand) => ({ ...operand, code: scope.newName('operand') }));
  const parameters = named.map(({ code, shape }) => `${code}: ${typeText(shape, scope)}`);
  return `((${parameters.join(', ')}) => ${written(named)})(${operands.map(({ code }) => code).join(', ')})`;
}

/** `super.toString()` and its kin must not come back to the override. */
function jdkSuperCall(node: Call, scope: Scope): string {
  const { method } = node;
  const [other] = argumentsOf(node, scope);
  const self = expression(present(node.target), scope);
  const title = symbolTitle(method);
  if (title === 'Object.equals(Object)') return `(${self} === ${other})`;
  if (title === 'Object.hashCode()') return `${scope.library('translated.identityHashCode')}(${self})`;
  if (title === 'Object.clone()') return jdkCall(node, scope);
  if (title === 'Throwable.toString()') return `${scope.library('translated.throwableText')}(${self})`;
  const isInherited = [
    'Throwable.getMessage()',
    'Throwable.getCause()',
    'Enum.toString()',
    'Enum.name()',
    'Enum.ordinal()',
  ].includes(title);
  return isInherited && self === 'this'
    ? `super.${method.name}()`
    : refuse(`it calls ${title} of its superclass, which has no mapping`);
}

function calleeOf({ method, target, isSuper, args }: Call, scope: Scope): string {
  const { names, interfaces, shapes } = scope.plan;
  const name = names.ofMethod(method);
  if (has(method, 'static')) return `${scope.classValue(method.owner)}.${name}`;
  if (isSuper) return `super.${name}`;
  const receiver = present(target);
  if (interfaces.formOf(method.owner) === 'function') return dereferenced(receiver, scope);
  const code = expression(receiver, scope);
  return `${shapes.mayBeNull(receiver) ? scope.nullableReceiver(code, args) : code}.${name}`;
}

function ownCall(node: Call, scope: Scope): string {
  const { method, target, isSuper } = node;
  const { sources, names, shapes } = scope.plan;
  const property = sources.propertyOf(method);
  if (property) return `${dereferenced(present(target), scope)}.${names.ofField(property)}`;
  if (isSuper && (method.owner.form === 'interface' || target?.kind !== 'this')) {
    const args = [expression(present(target), scope), ...argumentsOf(node, scope)];
    return `${scope.classValue(method.owner)}.prototype.${names.ofMethod(method)}.call(${args.join(', ')})`;
  }
  const callee = calleeOf(node, scope);
  const typeArguments = sources.has(method.owner) ? typeArgumentsText(shapes.ofCall(node).typeArguments, scope) : '';
  return `${callee}${typeArguments}(${argumentsOf(node, scope).join(', ')})`;
}

export function call(node: Call, scope: Scope, isStatement = false): string {
  const { method, target } = node;
  const { sources } = scope.plan;
  const write = (): string => {
    if (!sources.isExternal(method.owner)) return ownCall(node, scope);
    if (node.isSuper) return jdkSuperCall(node, scope);
    // An own class that implements a function type of the JDK has its method by name.
    const receiverClass = target && classOf(target.type);
    const isOwnFunction =
      receiverClass && sources.has(receiverClass) && isFunctionType(method.owner) && has(method, 'abstract');
    return isOwnFunction ? ownCall(node, scope) : jdkCall(node, scope, isStatement);
  };
  return afterIgnored(has(method, 'static') ? target : undefined, write, scope);
}

/** Writes the arguments of a constructor, after its tag if it needs one. */
export function constructorArguments(node: New | ConstructorCall, scope: Scope): string[] {
  const factory = scope.plan.names.factoryOf(node.method);
  return [...(factory ? [`${scope.classValue(node.method.owner)}.${factory.tag}`] : []), ...argumentsOf(node, scope)];
}

export function creation(node: New, scope: Scope): string {
  const { plan } = scope;
  const { owner } = node.method;
  if (plan.sources.isExternal(owner)) return jdkCall(node, scope);
  if (isConstantBody(owner))
    return `new (${classExpression(owner, scope)})(${constructorArguments(node, scope).join(', ')})`;
  const name = scope.classValue(owner);
  const factory = plan.names.factoryOf(node.method);
  const callee = factory ? `${name}.${factory.name}` : `new ${name}`;
  const made = `${callee}${typeArgumentsText(plan.shapes.of(node).parts, scope)}(${argumentsOf(node, scope).join(', ')})`;
  // Java initialises the class before it evaluates the arguments.
  const startsLate =
    plan.loading.timingOf(owner) === 'atFirstUse' &&
    owner !== scope.owner &&
    !node.args.every((it) => isHarmless(it, plan));
  return startsLate ? `(${name}.${CLASS_INITIALIZER}(), ${made})` : made;
}
