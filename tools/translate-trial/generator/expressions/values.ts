// The way in to all expressions. Each has exactly the static type that was asked for, so that overloads resolve.
import { type Choice, weighted } from '../choices.js';
import { withOddComment } from '../comments.js';
import { deeper, isPrintable, printableType, type Scope, visibleVariables } from '../scope.js';
import { switchExpression } from '../statements/switches.js';
import { atLeast, cast, conditional, type Expression, PRIMARY, primary } from '../syntax.js';
import { BOX_OF, isArray, NUMERIC, PRIMITIVES, type Type, unboxed, wideningTo } from '../types.js';
import { arraysOf, element, newArray } from './arrays.js';
import { change, isChangeable } from './changes.js';
import { condition } from './conditions.js';
import { hasLibraryCall, libraryCall } from './library.js';
import { literal } from './literals.js';
import { arithmetic } from './numbers.js';
import { concatenation } from './texts.js';

const NULL = primary('null');

function asObject(scope: Scope): Expression {
  const type = printableType(scope);
  return type === 'Object' ? literal(scope.random, 'String') : valueOf(scope, type);
}

/** Returns a literal, or a new box, array or object. */
function fresh(scope: Scope, type: Type): Expression {
  const { random, world } = scope;
  if (PRIMITIVES.includes(type)) return literal(random, type);
  if (!scope.mustNotThrow && random.chance(0.02)) return cast(type, NULL);
  if (type === 'String') return literal(random, type);
  if (type === 'Object') return cast(type, asObject(scope));
  if (isArray(type)) return newArray(scope, type);
  const declared = world.types.get(type);
  if (declared) return declared.create(scope);
  const content = valueOf(scope, unboxed(type) ?? type);
  return random.chance(0.5) ? cast(type, content) : primary(`${type}.valueOf(${content.text})`);
}

function leaf(scope: Scope, type: Type): Expression {
  const variables = visibleVariables(scope).filter((variable) => variable.type === type);
  if (variables.length > 0 && scope.random.chance(0.75)) return primary(scope.random.pick(variables).name);
  return fresh(scope, type);
}

function operation(scope: Scope, type: Type): Expression {
  if (NUMERIC.includes(type)) return arithmetic(scope, type);
  if (type === 'boolean') return condition(scope);
  return type === 'String' ? concatenation(scope) : fresh(scope, type);
}

/** Returns a cast from `Object` or from a superclass, which now and then fails. */
function downcast(scope: Scope, type: Type): Expression {
  const wider = scope.world.types.get(type)?.parent ?? 'Object';
  return cast(type, scope.random.chance(0.6) ? cast(wider, valueOf(scope, type)) : valueOf(scope, wider));
}

function choicesThatMayThrow(scope: Scope, type: Type): Choice<Expression>[] {
  const { random, world } = scope;
  const producers = [...scope.ownMethods, ...world.producers, ...world.places].filter((it) => it.type === type);
  return [
    [Math.min(producers.length * 2, 4), () => random.pick(producers).write(scope)],
    [hasLibraryCall(type) ? 1.5 : 0, () => libraryCall(scope, type)],
    [arraysOf(scope, type).length > 0 ? 2 : 0, () => element(scope, type)],
    [isPrintable(scope, type) && type !== 'Object' ? 0.3 : 0, () => downcast(scope, type)],
    [isPrintable(scope, type) && scope.depth > 0 ? 0.3 : 0, () => switchExpression(scope, type)],
  ];
}

export function valueOf(scope: Scope, type: Type): Expression {
  const { random } = scope;
  if (scope.depth <= 0) return leaf(scope, type);
  const inner = deeper(scope);
  const value = weighted(
    random,
    [PRIMITIVES.includes(type) || type === 'String' ? 2 : 8, () => leaf(inner, type)],
    [6, () => operation(inner, type)],
    [0.7, () => conditional(valueOf(inner, 'boolean'), valueOf(inner, type), valueOf(inner, type))],
    [isChangeable(inner, type) ? 1 : 0, () => change(inner, type)],
    ...(scope.mustNotThrow ? [] : choicesThatMayThrow(inner, type)),
  );
  return withOddComment(random, value);
}

/** Returns a number or a boolean for an operator, which may have to unbox it. */
export function operandOf(scope: Scope, type: Type): Expression {
  return valueOf(scope, !scope.mustNotThrow && scope.random.chance(0.08) ? BOX_OF[type] : type);
}

/** Returns a value that Java converts to the type without a cast: by widening, boxing or unboxing. */
export function assignableTo(scope: Scope, type: Type): string {
  const { random, world } = scope;
  if (PRIMITIVES.includes(type)) {
    return operandOf(scope, random.chance(0.7) ? type : random.pick(wideningTo(type))).text;
  }
  if (!scope.mustNotThrow && random.chance(0.03)) return NULL.text;
  if (type === 'Object') return asObject(scope).text;
  const children = [...world.types].filter(([, { parent }]) => parent === type).map(([child]) => child);
  return valueOf(scope, random.pick([type, ...children, unboxed(type) ?? type])).text;
}

/** Returns a value that a dot or an index can follow. */
export function receiverOf(scope: Scope, type: Type): string {
  return atLeast(PRIMARY, valueOf(scope, type));
}

export function argumentsFor(scope: Scope, types: readonly Type[]): string {
  return types.map((type) => assignableTo(scope, type)).join(', ');
}

/** Returns arguments that pick this very overload. */
export function exactArgumentsFor(scope: Scope, types: readonly Type[]): string {
  return types.map((type) => valueOf(scope, type).text).join(', ');
}
