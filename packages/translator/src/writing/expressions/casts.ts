import { isNullable, plainOf, type Shape, withNull, withoutNull } from '../../analysis/shapes/shape.js';
import type { JavaType } from '../../java/symbols.js';
import type { Cast } from '../../java/tree.js';
import { jdkType } from '../../java/build.js';
import { BOX_NAMES, classOf, isSubclass, isSubtype, primitiveOf } from '../../java/types.js';
import { jdkTypeOf } from '../../jdk/types.js';
import type { Scope } from '../scope.js';
import { instanceTest, testableClassOf } from '../type-tests.js';
import { isUnknownType, typeText } from '../types.js';
import { convert, valueAs } from './conversions.js';
import { expression } from './expressions.js';

/** Returns the shape of a value that has proved to be of this shape's class, but is still held as an object. */
export function asHeld(shape: Shape, scope: Scope): Shape {
  const name = plainOf(shape);
  if (!name || name === 'boolean') return shape;
  const held = scope.plan.shapes.fresh(jdkType(`java.lang.${BOX_NAMES[name]}`, scope.owner));
  held.uses.add('exposed');
  return { ...held, values: shape.values };
}

function checked(value: string, type: JavaType, scope: Scope): string {
  const testable = testableClassOf(type, scope);
  if (testable) return `${scope.library('translated.cast')}(${value}, ${scope.classValue(testable)})`;
  const symbol = classOf(type);
  const isOwnInterface = symbol?.form === 'interface' && scope.plan.sources.has(symbol);
  const test = isOwnInterface ? scope.guardOf(symbol) : `(it) => ${instanceTest('it', type, scope)}`;
  return `${scope.library('translated.castIf')}(${value}, ${test})`;
}

/** Such as `Comparable`, which strings and numbers are too. Using the value then fails as the cast would have. */
function takesAnything(type: JavaType): boolean {
  const symbol = classOf(type);
  return symbol !== undefined && jdkTypeOf(symbol)?.text === 'unknown';
}

/** Returns the types that a cast must test for, which are those that nothing has shown yet. */
function checkedTypesOf({ operand, type }: Cast, held: Shape, scope: Scope): JavaType[] {
  const known = scope.plan.guards.get(operand) ?? [];
  const isKnown = (it: JavaType): boolean =>
    isSubtype(operand.type, it) || known.some((symbol) => it.kind === 'class' && isSubclass(symbol, it.symbol));
  // `(T[]) objects` is how Java makes a generic array, and checks nothing of the elements.
  if (type.kind === 'array' && type.element.kind === 'variable' && operand.type.kind === 'array') return [];
  const types = type.kind === 'intersection' ? type.members : [type.kind === 'primitive' ? held.type : type];
  return types.filter((it) => !isKnown(it) && !takesAnything(it));
}

/** Writes a cast that may fail, and that may unbox. */
function narrowing(node: Cast, from: Shape, to: Shape, scope: Scope): string {
  const toPrimitive = to.type.kind === 'primitive';
  const isBoolean = toPrimitive && plainOf(to) === 'boolean';
  const held = isBoolean ? scope.plan.shapes.fresh(jdkType('java.lang.Boolean', scope.owner)) : asHeld(to, scope);
  let value = expression(node.operand, scope);
  for (const type of checkedTypesOf(node, held, scope)) value = checked(value, type, scope);
  const result = isNullable(from) || (toPrimitive && isUnknownType(from, scope)) ? withNull(held) : withoutNull(held);
  return convert(`(${value} as ${typeText(result, scope)})`, result, to, scope, true);
}

export function cast(node: Cast, scope: Scope): string {
  const { shapes } = scope.plan;
  const [from, to] = [shapes.of(node.operand), shapes.of(node)];
  if (from.type.kind === 'null') return `(null as ${typeText(to, scope)})`;
  if (primitiveOf(from.type)) return valueAs(node.operand, to, scope, true);
  if (node.type.kind === 'variable' || !isSubtype(from.type, node.type)) return narrowing(node, from, to, scope);
  // A cast that cannot fail may still change the type arguments.
  const value = valueAs(node.operand, to, scope, true);
  return from.parts.length > 0 ? `(${value} as ${typeText(to, scope)})` : value;
}
