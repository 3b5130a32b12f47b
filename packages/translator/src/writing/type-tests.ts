// Tests of a value's class at run time.
import { isNullable, type Shape } from '../analysis/shapes/shape.js';
import type { ClassSymbol, JavaType } from '../java/symbols.js';
import { classOf, isSubclass, simpleTypeName } from '../java/types.js';
import { jdkTypeOf } from '../jdk/types.js';
import { type RuntimeKind, runtimeKindOf } from '../naming/runtime-kinds.js';
import { refuse } from '../refusal.js';
import type { Scope } from './scope.js';

function kindTest(value: string, kind: RuntimeKind, scope: Scope): string {
  switch (kind.is) {
    case 'typeof':
      return `typeof ${value} === '${kind.name}'`;
    case 'builtIn':
      return kind.name === 'Array' ? `Array.isArray(${value})` : `${value} instanceof ${kind.name}`;
    case 'instance':
      return `${value} instanceof ${scope.classValue(kind.symbol)}`;
    case 'object':
      return `(typeof ${value} === 'object' && ${value} !== null)`;
    case 'anything':
      return `typeof ${value} !== 'symbol'`;
  }
}

/** Returns a test that tells an argument for this parameter from one for a parameter of another kind. */
export function argumentTest(value: string, parameter: Shape, scope: Scope): string {
  const test = kindTest(value, runtimeKindOf(parameter, scope.plan), scope);
  return isNullable(parameter) ? `(${test} || ${value} === null)` : test;
}

/** Returns the classes of which a value is an instance just if it implements the interface. */
export function implementersOf(symbol: ClassSymbol, scope: Scope): ClassSymbol[] {
  const { interfaces } = scope.plan;
  const classes = interfaces
    .descendantsOf(symbol)
    .filter((it) => it.form !== 'interface' || (interfaces.formOf(it) === 'class' && interfaces.hasLambdas(it)));
  const isCovered = ({ superclass }: ClassSymbol): boolean =>
    superclass !== undefined && isSubclass(superclass.symbol, symbol);
  return classes.filter((it) => !isCovered(it));
}

/** Returns the class for which JavaScript's `instanceof` is Java's, if the type has one. */
export function testableClassOf(type: JavaType, scope: Scope): ClassSymbol | undefined {
  const symbol = classOf(type);
  if (!symbol || symbol.form === 'interface' || scope.plan.shapes.isStringEnum(symbol)) return undefined;
  const mapped = jdkTypeOf(symbol);
  return !scope.plan.sources.isExternal(symbol) || (mapped?.export && !mapped.kind) ? symbol : undefined;
}

/** Returns Java's `value instanceof type`, for a value that is held as an object. It names the value once. */
export function instanceTest(value: string, type: JavaType, scope: Scope): string {
  const { sources, shapes } = scope.plan;
  const testable = testableClassOf(type, scope);
  if (testable) return `(${value} instanceof ${scope.classValue(testable)})`;
  const symbol = classOf(type);
  if (symbol?.form === 'interface' && sources.has(symbol)) return `${scope.guardOf(symbol)}(${value})`;
  const kind = symbol ? jdkTypeOf(symbol)?.kind : runtimeKindOf(shapes.fresh(type), scope.plan);
  const isExact = symbol ? jdkTypeOf(symbol)?.isKindExact : kind?.is === 'builtIn' && kind.name !== 'Array';
  if (!kind || !isExact)
    refuse(`it tests or casts for ${simpleTypeName(type)}, which cannot be recognised at run time`);
  return `(${kindTest(value, kind, scope)})`;
}
