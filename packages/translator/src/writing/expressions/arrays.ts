// New arrays, and reading their elements with Java's check of the index.
import { outlasts } from '../../analysis/effects.js';
import type { Shape } from '../../analysis/shapes/shape.js';
import { isPath } from '../../analysis/variables.js';
import type { ElementAccess, Expression, NewArray, Span } from '../../java/tree.js';
import { primitiveOf } from '../../java/types.js';
import { someNode } from '../../java/walk.js';
import type { Scope } from '../scope.js';
import { defaultValueOf, typedArrayOf, typeText } from '../types.js';
import { dereferenced, numberValue, primitiveShape, valueAs } from './conversions.js';
import { charCodeOf } from './expressions.js';
import { literalText } from './literals.js';

/** Writes a value for an element. A `char[]` holds codes. */
export function elementValue(node: Expression, element: Shape, scope: Scope): string {
  const holdsCodes = element.type.kind === 'primitive' && element.type.name === 'char';
  // A typed array wraps what it is given, so a hex literal needs no sign.
  const isOwnLiteral =
    node.kind === 'literal' && element.type.kind === 'primitive' && primitiveOf(node.type) === element.type.name;
  if (isOwnLiteral && !holdsCodes) return literalText(node, scope);
  if (!holdsCodes) return valueAs(node, element, scope);
  return node.type.kind === 'primitive' && node.type.name === 'char'
    ? charCodeOf(node, scope)
    : valueAs(node, primitiveShape('int', scope), scope);
}

export function arrayOf(elements: Expression[], shape: Shape, scope: Scope, span?: Span): string {
  const write = (node: Expression): string => `${elementValue(node, shape.parts[0], scope)},`;
  // The formatter fills the lines of a table, unless comments hold its rows apart.
  const items =
    span && scope.comments.hasAnyIn(span)
      ? `\n${scope.comments.around(elements, span, write)}`
      : elements.map(write).join(' ');
  const typed = typedArrayOf(shape);
  if (!typed) return `[${items}]`;
  return elements.length === 0 ? `new ${typed}(0)` : `new ${typed}([${items}])`;
}

function isNeverNegative(length: Expression): boolean {
  const value = length.kind === 'literal' ? length.value : length.kind === 'field' ? length.symbol.constant : undefined;
  return length.kind === 'length' || (typeof value === 'number' && value >= 0);
}

function emptyArray(shape: Shape, length: string, isChecked: boolean, scope: Scope): string {
  const typed = typedArrayOf(shape);
  if (typed) return `new ${typed}(${isChecked ? length : `${scope.library('translated.arraySize')}(${length})`})`;
  const [element] = shape.parts;
  return `${scope.library('translated.newArray')}<${typeText(element, scope)}>(${length}, ${defaultValueOf(element)})`;
}

export function newArray(node: NewArray, scope: Scope): string {
  const shape = scope.plan.shapes.of(node);
  if (node.elements) return arrayOf(node.elements, shape, scope, node);
  const lengths = node.lengths.map((length) => numberValue(length, scope));
  if (lengths.length === 1) return emptyArray(shape, lengths[0], isNeverNegative(node.lengths[0]), scope);
  const row = lengths.slice(1).reduce((outer) => outer.parts[0], shape);
  const whole = lengths.length > 3 ? `<${typeText(shape, scope)}>` : '';
  return `${scope.library('translated.newArrays')}${whole}([${lengths.join(', ')}], (length) => ${emptyArray(row, 'length', true, scope)})`;
}

/** Returns whether the array can be named a second time, after the index, to check that. */
export function canNameTwice({ array, index }: ElementAccess, scope: Scope): boolean {
  return isPath(array) && outlasts(array, index, scope.plan);
}

export function checkedIndex(index: string, array: string, scope: Scope): string {
  return `${scope.library('lang.index')}(${index}, ${array})`;
}

/** Writes `array[index]`, for an array that can be named twice. */
export function elementPlace(node: ElementAccess, scope: Scope, array = dereferenced(node.array, scope)): string {
  const index = numberValue(node.index, scope);
  return `${array}[${scope.plan.provedIndexes.has(node) ? index : checkedIndex(index, array, scope)}]`;
}

/** The arithmetic pass lets the `i++` of `a[i++]` overflow, since Java throws then. But a `catch` may still read `i`. */
function stepsVisibly(index: Expression, { position }: Scope): boolean {
  return someNode(index, (it) => it.kind === 'step' && (position.isInTry === true || it.target.kind !== 'local'));
}

/** Writes the element as its array holds it. */
export function elementRead(node: ElementAccess, scope: Scope): string {
  if (canNameTwice(node, scope)) return `${elementPlace(node, scope)}!`;
  const [array, index] = [dereferenced(node.array, scope), numberValue(node.index, scope)];
  if (typedArrayOf(scope.plan.shapes.of(node.array)) && !stepsVisibly(node.index, scope))
    return `(${array}[${index}] ?? ${scope.library('translated.outOfBounds')}())`;
  return `${scope.library('translated.elementAt')}(${array}, ${index})`;
}
