import { withoutNull } from '../../analysis/shapes/shape.js';
import type { Lambda } from '../../java/tree.js';
import { classOf } from '../../java/types.js';
import { isFunctionType } from '../../jdk/types.js';
import { LAMBDA_FACTORY } from '../../naming/reserved-members.js';
import { refuse } from '../../refusal.js';
import type { Scope } from '../scope.js';
import { block, effect, functionBody } from '../statements/statements.js';
import { typeArgumentsText, typeParametersText, typeText } from '../types.js';
import { convert, valueAs } from './conversions.js';
import { expression } from './expressions.js';

function bodyOf(node: Lambda, scope: Scope): string {
  const { body } = node;
  if (body.kind === 'block') return block(body, scope);
  const result = scope.plan.shapes.placeOf(node);
  const prelude: string[] = [];
  const value = scope.at({ prelude, leading: new Set() }, () =>
    result.type.kind === 'void' ? effect(body, scope) : valueAs(body, result, scope),
  );
  if (prelude.length === 0) return `(${value})`;
  return `{\n${prelude.join('\n')}\n${result.type.kind === 'void' ? '' : 'return '}${value};\n}`;
}

function arrowOf(node: Lambda, scope: Scope): string {
  const { shapes } = scope.plan;
  const parameters = node.parameters.map((it) => `${scope.nameOf(it)}: ${typeText(shapes.ofVariable(it), scope)}`);
  // Only a method reference can implement a generic method.
  const typeParameters = typeParametersText(classOf(node.type)?.functionalMethod?.typeParameters ?? [], scope);
  return `(${typeParameters}(${parameters.join(', ')}) => ${functionBody(scope, () => bodyOf(node, scope))})`;
}

/** The receiver of `receiver::name` is evaluated once, and at once. */
function functionOf(node: Lambda, scope: Scope): string {
  if (!node.receiver) return arrowOf(node, scope);
  const { shapes, variables } = scope.plan;
  const { symbol, value } = node.receiver;
  const written = expression(value, scope);
  const present = shapes.mayHoldNull(value) ? `${scope.library('translated.nonNull')}(${written})` : written;
  const held = convert(present, withoutNull(shapes.of(value)), shapes.ofVariable(symbol), scope);
  if (variables.isFixed(value) && !shapes.mayHoldNull(value)) {
    scope.aliases.set(symbol, held);
    return arrowOf(node, scope);
  }
  return `((${scope.nameOf(symbol)}: ${typeText(shapes.ofVariable(symbol), scope)}) => ${arrowOf(node, scope)})(${held})`;
}

export function lambda(node: Lambda, scope: Scope): string {
  const { shapes, interfaces, names, sources } = scope.plan;
  const shape = shapes.of(node);
  const symbol = classOf(shape.type);
  const method = symbol?.functionalMethod;
  const isByName =
    symbol && (!sources.isExternal(symbol) || ['java.lang.AutoCloseable', 'java.io.Closeable'].includes(symbol.name));
  if (!method || !(isByName || isFunctionType(symbol)))
    refuse(`it has a lambda for ${symbol?.name ?? 'a type'}, which has no mapping`);
  const form = interfaces.formOf(symbol);
  const arrow = functionOf(node, scope);
  if (form === 'class')
    return `${scope.classValue(symbol)}.${LAMBDA_FACTORY}${typeArgumentsText(shape.parts, scope)}(${arrow})`;
  return form === 'function' || !isByName ? arrow : `({ ${names.ofMethod(method)}: ${arrow} })`;
}
