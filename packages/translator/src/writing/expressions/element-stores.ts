// `a[i] = value`.
import { effectsOf, outlasts } from '../../analysis/effects.js';
import { narrowerElementsOf, plainOf } from '../../analysis/shapes/shape.js';
import type { ElementAccess, Expression } from '../../java/tree.js';
import { isSubtype } from '../../java/types.js';
import { someNode } from '../../java/walk.js';
import { refuse } from '../../refusal.js';
import type { Scope } from '../scope.js';
import { primitiveText, typeText } from '../types.js';
import { canNameTwice, elementPlace, elementValue } from './arrays.js';
import { dereferenced, numberValue } from './conversions.js';
import { placeOf, type Sequence } from './places.js';

/** An array of a narrower class than its variable says would refuse some values. */
function checkStore({ array }: ElementAccess, value: Expression, scope: Scope): void {
  if (narrowerElementsOf(scope.plan.shapes.of(array)).every((element) => isSubtype(value.type, element))) return;
  const isGeneric = array.type.kind === 'array' && array.type.element.kind === 'variable';
  if (!isGeneric)
    refuse('it stores into an array that may be of a narrower class, where Java may throw an ArrayStoreException');
}

/** Java checks the index only after it has the value, and `index(i, a)` checks it before. */
export function storeElement(target: ElementAccess, value: Expression, sequence: Sequence, scope: Scope): string {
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
