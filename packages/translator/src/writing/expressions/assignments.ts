// Assignments, `++` and `--`, in Java's order of evaluation.
import { isConcatenation } from '../../analysis/callbacks.js';
import { effectsOf, outlasts } from '../../analysis/effects.js';
import { isNullable, narrowerElementsOf, plainOf, type Shape, withoutNull } from '../../analysis/shapes/shape.js';
import { isPath } from '../../analysis/variables.js';
import type { Primitive } from '../../java/symbols.js';
import type { Assignment, ElementAccess, Expression, Step } from '../../java/tree.js';
import { has, isClass, isSubtype, STRING } from '../../java/types.js';
import { someNode } from '../../java/walk.js';
import { refuse } from '../../refusal.js';
import type { Scope } from '../scope.js';
import { primitiveText, typeText } from '../types.js';
import { canNameTwice, checkedIndex, elementPlace, elementValue } from './arrays.js';
import {
  convert,
  dereferenced,
  numberValue,
  operandValue,
  primitiveIn,
  primitiveShape,
  valueAs,
} from './conversions.js';
import { expression } from './expressions.js';
import { afterIgnored, fieldPlace } from './fields.js';
import { logical, skipsFloat } from './operators.js';
import { castPrimitive, codeOfChar } from './primitives.js';
import { concatenation, stringOf } from './text.js';

/** Writes one assignment, with the values that must be worked out before it. */
class Sequence {
  private readonly steps: string[] = [];

  constructor(
    private readonly scope: Scope,
    readonly isStatement: boolean,
  ) {}

  hold(stem: string, type: string, value: string): string {
    if (this.isStatement) return this.scope.constant(stem, type, value);
    const name = this.scope.temporary(stem, type);
    this.steps.push(`${name} = ${value}`);
    return name;
  }

  holdObject(stem: string, node: Expression): string {
    return this.hold(
      stem,
      typeText(withoutNull(this.scope.plan.shapes.of(node)), this.scope),
      dereferenced(node, this.scope),
    );
  }

  endingIn(...last: string[]): string {
    return [...this.steps, ...last].join(', ');
  }
}

/** Writes a place that is evaluated once. */
function placeOf(target: Expression, sequence: Sequence, scope: Scope): string {
  if (target.kind === 'local') return scope.nameOf(target.symbol);
  if (target.kind === 'field') return fieldPlace(target, scope, true);
  const element = target as ElementAccess;
  return canNameTwice(element, scope)
    ? elementPlace(element, scope)
    : elementPlace(element, scope, sequence.holdObject('row', element.array));
}

/** Writes a place that can be named twice: once to be read, and once to be stored into. */
function repeatablePlaceOf(target: Expression, sequence: Sequence, scope: Scope): string {
  if (target.kind === 'field' && target.target && !has(target.symbol, 'static') && !isPath(target.target)) {
    return `${sequence.holdObject('target', target.target)}.${scope.plan.names.ofField(target.symbol)}`;
  }
  if (target.kind !== 'element' || (isPath(target.array) && (isPath(target.index) || target.index.kind === 'literal')))
    return placeOf(target, sequence, scope);
  const array = canNameTwice(target, scope)
    ? dereferenced(target.array, scope)
    : sequence.holdObject('row', target.array);
  return `${array}[${sequence.hold('position', primitiveText('int', scope), checkedIndex(numberValue(target.index, scope), array, scope))}]`;
}

/** An array of a narrower class than its variable says would refuse some values. */
function checkStore({ array }: ElementAccess, value: Expression, scope: Scope): void {
  if (narrowerElementsOf(scope.plan.shapes.of(array)).every((element) => isSubtype(value.type, element))) return;
  const isGeneric = array.type.kind === 'array' && array.type.element.kind === 'variable';
  if (!isGeneric)
    refuse('it stores into an array that may be of a narrower class, where Java may throw an ArrayStoreException');
}

/** Java checks the index only after it has the value, and `index(i, a)` checks it before. */
function storeElement(target: ElementAccess, value: Expression, sequence: Sequence, scope: Scope): string {
  const { plan } = scope;
  checkStore(target, value, scope);
  const element = plan.shapes.placeOf(target);
  const written = (): string => elementValue(value, element, scope);
  // Once an exception has left the method, nothing can look at its locals.
  const isQuiet = (node: Expression): boolean => {
    const { runsCode, mayThrow, targets } = effectsOf(node, plan);
    return !runsCode && !mayThrow && targets.every(({ kind }) => kind === 'local' && !scope.position.isInTry);
  };
  const mayBeNull = plan.shapes.mayBeNull(target.array) && effectsOf(value, plan).hasIndexes;
  if (plan.provedIndexes.has(target) || (isQuiet(value) && !mayBeNull))
    return `${placeOf(target, sequence, scope)} = ${written()}`;

  const changed = effectsOf(target.index, plan).targets;
  const readsChanged = someNode(
    value,
    (node) => node.kind === 'local' && changed.some((it) => it.kind === 'local' && it.symbol === node.symbol),
  );
  const canWait =
    canNameTwice(target, scope) && isQuiet(target.index) && !effectsOf(target.index, plan).hasIndexes && !readsChanged;
  if (sequence.isStatement && canWait && outlasts(target.array, value, plan) && outlasts(target.index, value, plan)) {
    const type =
      plainOf(element) === 'char' && element.type.kind === 'primitive'
        ? primitiveText('int', scope)
        : typeText(element, scope);
    const held = sequence.hold('value', type, written());
    return `${elementPlace(target, scope)} = ${held}`;
  }
  return `${scope.library('translated.setElement')}(${dereferenced(target.array, scope)}, ${numberValue(target.index, scope)}, ${written()})`;
}

function promoted(a: Primitive, b: Primitive): Primitive {
  return (['double', 'float', 'long'] as const).find((name) => name === a || name === b) ?? 'int';
}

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
  const isShift = operator === '<<' || operator === '>>' || operator === '>>>';
  const type = promoted(name, value && !isShift ? primitiveIn(value) : 'int');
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
