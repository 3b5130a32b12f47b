// Assignments, `++` and `--`, in Java's order of evaluation.
import { isConcatenation } from '../../analysis/callbacks.js';
import { isNullable, type Shape } from '../../analysis/shapes/shape.js';
import type { Primitive } from '../../java/symbols.js';
import type { Assignment, Expression, Step } from '../../java/tree.js';
import { has, isClass, isShift, promoted, STRING } from '../../java/types.js';
import { someNode } from '../../java/walk.js';
import type { Scope } from '../scope.js';
import { primitiveText, typeText } from '../types.js';
import { convert, operandValue, primitiveIn, primitiveShape, valueAs } from './conversions.js';
import { storeElement } from './element-stores.js';
import { expression } from './expressions.js';
import { afterIgnored } from './fields.js';
import { logical, skipsFloat } from './operators.js';
import { placeOf, repeatablePlaceOf, Sequence } from './places.js';
import { castPrimitive, codeOfChar } from './primitives.js';
import { concatenation, stringOf } from './text.js';

function rightSide(value: Expression, target: Primitive | undefined, scope: Scope): string {
  return target === 'double' && skipsFloat(value)
    ? valueAs(value, primitiveShape(target, scope), scope)
    : operandValue(value, scope);
}

/** Returns the new value of a box, or of a generic place, after arithmetic on its old one. */
function recomputed(
  old: string,
  place: Shape,
  name: Primitive,
  operator: string,
  value: Expression | undefined,
  scope: Scope,
): string {
  const primitive = primitiveShape(name, scope);
  const unboxed = `(${convert(old, place, primitive, scope)} as ${primitiveText(name, scope)})`;
  const type = promoted(name, value && !isShift(operator) ? primitiveIn(value) : 'int');
  const result = `(${name === 'char' ? codeOfChar(unboxed) : unboxed} ${operator} ${value ? rightSide(value, name, scope) : 1})`;
  return convert(castPrimitive(result, type, name, scope), primitive, place, scope);
}

function compound(node: Assignment, operator: string, sequence: Sequence, scope: Scope): string {
  const { target, value } = node;
  const place = scope.plan.shapes.placeOf(target);
  const read = target.kind === 'element' ? '!' : '';
  if (
    isConcatenation(node) &&
    isClass(place.type, STRING) &&
    !scope.plan.shapes.mayHoldNull(target) &&
    !isNullable(place)
  ) {
    const text = isConcatenation(value)
      ? concatenation(value, scope)
      : stringOf({ code: expression(value, scope), shape: scope.plan.shapes.of(value) }, scope);
    return `${placeOf(target, sequence, scope)}${read} += ${text}`;
  }
  const name = isConcatenation(node) ? undefined : primitiveIn(target);
  if (name !== 'boolean' && place.type.kind === 'primitive') {
    // In a statement of its own, the `i++` of `a[i++] += x` can wrap in a way that is easy to read.
    const stepsInIndex =
      sequence.isStatement && target.kind === 'element' && someNode(target.index, ({ kind }) => kind === 'step');
    return `${(stepsInIndex ? repeatablePlaceOf : placeOf)(target, sequence, scope)}${read} ${operator}= ${rightSide(value, name, scope)}`;
  }

  const where = repeatablePlaceOf(target, sequence, scope);
  const old = { code: where + read, shape: scope.plan.shapes.of(target) };
  if (!name) return `${where} = ${concatenation(value, scope, old)}`;
  if (name !== 'boolean') return `${where} = ${recomputed(old.code, old.shape, name, operator, value, scope)}`;
  return `${where} = ${logical(convert(old.code, old.shape, primitiveShape(name, scope), scope), operator, value, scope)}`;
}

function step({ target, operator, isPrefix }: Step, sequence: Sequence, scope: Scope): string[] {
  const shape = scope.plan.shapes.of(target);
  const read = target.kind === 'element' ? '!' : '';
  if (shape.type.kind === 'primitive') {
    const place = placeOf(target, sequence, scope) + read;
    return [isPrefix ? operator + place : place + operator];
  }
  const where = repeatablePlaceOf(target, sequence, scope);
  const needsOld = !isPrefix && !sequence.isStatement;
  const old = needsOld ? sequence.hold('old', typeText(shape, scope), where + read) : where + read;
  return [
    `${where} = ${recomputed(old, shape, primitiveIn(target), operator[0], undefined, scope)}`,
    ...(needsOld ? [old] : []),
  ];
}

/** Writes an assignment or a step without brackets. For an element of a `char[]`, its value is a code. */
export function assignment(node: Assignment | Step, scope: Scope, isStatement = false): string {
  const { target } = node;
  const sequence = new Sequence(scope, isStatement && scope.position.leading.has(node));
  const write = (): string => {
    if (node.kind === 'step') return sequence.endingIn(...step(node, sequence, scope));
    if (node.operator) return sequence.endingIn(compound(node, node.operator, sequence, scope));
    if (target.kind === 'element') return sequence.endingIn(storeElement(target, node.value, sequence, scope));
    return `${placeOf(target, sequence, scope)} = ${valueAs(node.value, scope.plan.shapes.placeOf(target), scope)}`;
  };
  return afterIgnored(
    target.kind === 'field' && has(target.symbol, 'static') ? target.target : undefined,
    write,
    scope,
  );
}
