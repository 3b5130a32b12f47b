import { plainOf } from '../../analysis/shapes/shape.js';
import type { For, ForEach, LocalDeclaration, While } from '../../java/tree.js';
import { classOf, simpleTypeName } from '../../java/types.js';
import { destructure } from '../../jdk/collections/entry-loops.js';
import { asMapView, mayChangeDuring, warnOfOrder } from '../../jdk/collections/walks.js';
import { jdkTypeOf } from '../../jdk/types.js';
import { refuse } from '../../refusal.js';
import { convert, dereferenced, primitiveValue } from '../expressions/conversions.js';
import { bindingsIn } from '../expressions/patterns.js';
import { charOfCode, convertNumber } from '../expressions/primitives.js';
import type { Scope } from '../scope.js';
import { typedArrayOf, typeText } from '../types.js';
import { declarator, effect, keywordFor, nested } from './statements.js';

function initializersOf({ initializers }: For, scope: Scope): string {
  const declarations = initializers.filter((it): it is LocalDeclaration => it.kind === 'declaration');
  if (declarations.length === 0)
    return initializers.map((it) => (it.kind === 'expression' ? effect(it.expression, scope) : '')).join(', ');
  return `let ${declarations.map((it) => declarator(it, scope)).join(', ')}`;
}

function forLoop(node: For, scope: Scope): string {
  const start = initializersOf(node, scope);
  const test = node.test ? primitiveValue(node.test, scope) : '';
  const updates = node.updates.map((it) => effect(it, scope)).join(', ');
  return `for (${start}; ${test}; ${updates}) ${nested(node.body, scope, bindingsIn(node.test ? [node.test] : [], scope))}`;
}

/** Returns the loop's variable, given what the array or the collection holds. */
function elementOf(node: ForEach, held: string, scope: Scope): string {
  const { shapes } = scope.plan;
  const [element, variable] = [shapes.placeOf(node), shapes.ofVariable(node.symbol)];
  if (typedArrayOf(shapes.of(node.source)) !== 'Uint16Array') return convert(held, element, variable, scope, true);
  const wanted = plainOf(variable);
  return wanted && wanted !== 'char'
    ? convertNumber(held, 'char', wanted, true, scope)
    : convert(charOfCode(held), element, variable, scope);
}

/** Returns what a `for…of` walks over. JavaScript's own iterators will do for a collection that stays as it is. */
function valuesOf(node: ForEach, mayChange: boolean, scope: Scope): string {
  const view = mayChange ? undefined : asMapView(node.source);
  const ownMethod = view && { keySet: 'keys', values: 'values' }[view.method.name];
  if (ownMethod) return `${dereferenced(view.target, scope)}.${ownMethod}()`;
  const values = dereferenced(node.source, scope);
  return mayChange ? `${scope.library('translated.failFast')}(${values})` : values;
}

function forEach(node: ForEach, scope: Scope): string {
  const { shapes, sources } = scope.plan;
  const { symbol, source } = node;
  const sourceClass = classOf(source.type);
  if (sourceClass && sources.isExternal(sourceClass) && !jdkTypeOf(sourceClass))
    refuse(`it walks over a ${simpleTypeName(source.type)}, which has no mapping`);
  warnOfOrder(source, scope);
  const mayChange = mayChangeDuring(node, scope);
  const view = asMapView(source);
  const entry = view?.method.name === 'entrySet' && !mayChange ? destructure(node, scope) : undefined;
  if (view && entry)
    return `for (const [${entry.key}, ${entry.value}] of ${dereferenced(view.target, scope)}) ${nested(node.body, scope)}`;
  const values = valuesOf(node, mayChange, scope);
  const name = scope.nameOf(symbol);
  if (elementOf(node, name, scope) === name) {
    scope.unannotated.add(symbol);
    const isAssigned = scope.plan.variables.isAssigned(symbol);
    if (!isAssigned) return `for (const ${name} of ${values}) ${nested(node.body, scope)}`;
  }
  const held = scope.newName('element');
  const opening = `${keywordFor(symbol, scope)} ${name}: ${typeText(shapes.ofVariable(symbol), scope)} = ${elementOf(node, held, scope)};\n`;
  return `for (const ${held} of ${values}) ${nested(node.body, scope, [], opening)}`;
}

export function loop(node: While | For | ForEach, scope: Scope): string {
  if (node.kind === 'for') return forLoop(node, scope);
  if (node.kind === 'forEach') return forEach(node, scope);
  const test = primitiveValue(node.test, scope);
  if (node.kind === 'do') return `do ${nested(node.body, scope)} while (${test});`;
  return `while (${test}) ${nested(node.body, scope, bindingsIn([node.test], scope))}`;
}
