// The left side of an assignment, with the values that must be worked out before it.
import { withoutNull } from '../../analysis/shapes/shape.js';
import { isPath } from '../../analysis/variables.js';
import type { ElementAccess, Expression } from '../../java/tree.js';
import { has } from '../../java/types.js';
import type { Scope } from '../scope.js';
import { primitiveText, typeText } from '../types.js';
import { canNameTwice, checkedIndex, elementPlace } from './arrays.js';
import { dereferenced, numberValue } from './conversions.js';
import { fieldPlace } from './fields.js';

/** The steps of one assignment. In a statement they are constants, and elsewhere they are joined by commas. */
export class Sequence {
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
export function placeOf(target: Expression, sequence: Sequence, scope: Scope): string {
  if (target.kind === 'local') return scope.nameOf(target.symbol);
  if (target.kind === 'field') return fieldPlace(target, scope, true);
  const element = target as ElementAccess;
  return canNameTwice(element, scope)
    ? elementPlace(element, scope)
    : elementPlace(element, scope, sequence.holdObject('row', element.array));
}

/** Writes a place that can be named twice: once to be read, and once to be stored into. */
export function repeatablePlaceOf(target: Expression, sequence: Sequence, scope: Scope): string {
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
