// JavaScript has one `catch` for everything, so it tests for Java's classes and throws the rest again.
import { catchesNull } from '../../analysis/null-catches.js';
import type { ClassSymbol } from '../../java/symbols.js';
import type { Catch, Resource, Try } from '../../java/tree.js';
import { descendsFrom, simpleTypeName } from '../../java/types.js';
import { jdkTypeOf } from '../../jdk/types.js';
import { refuse } from '../../refusal.js';
import { valueAs } from '../expressions/conversions.js';
import { expression, locating } from '../expressions/expressions.js';
import { mentions } from '../expressions/patterns.js';
import type { Scope } from '../scope.js';
import { annotated, typeText } from '../types.js';
import { block, contentsOf, keywordFor, withPrelude } from './statements.js';

/** A checked exception without a mapping is thrown only by code that is refused. */
function canBeThrown(symbol: ClassSymbol, scope: Scope): boolean {
  const isUnchecked = descendsFrom(symbol, 'java.lang.RuntimeException') || descendsFrom(symbol, 'java.lang.Error');
  return isUnchecked || !scope.plan.sources.isExternal(symbol) || jdkTypeOf(symbol) !== undefined;
}

function testOf(clause: Catch, value: string, scope: Scope): string {
  const classes = clause.types.map(({ symbol }) => symbol).filter((it) => canBeThrown(it, scope));
  return locating(clause, () => classes.map((it) => `${value} instanceof ${scope.classValue(it)}`).join(' || '));
}

function catchClauses(all: Catch[], scope: Scope): string {
  const clauses = all.filter(({ types }) => types.some(({ symbol }) => canBeThrown(symbol, scope)));
  if (clauses.length === 0) return '';
  const takesTypeError = clauses.some(catchesNull);
  const [first] = clauses;
  const isOwnName = clauses.length === 1 && !scope.plan.variables.isAssigned(first.symbol);
  const exception = isOwnName ? scope.nameOf(first.symbol) : scope.sharedName('exception');
  const thrown = takesTypeError ? scope.sharedName('thrown') : exception;
  const opening = takesTypeError ? `const ${exception} = ${scope.library('translated.caught')}(${thrown});\n` : '';
  if (isOwnName)
    return ` catch (${thrown}) {\n${opening}if (!(${testOf(first, exception, scope)})) throw ${thrown};\n${contentsOf(first.body, scope)}\n}`;

  const branches = clauses.map((clause) => {
    const { symbol, body } = clause;
    const type = (): string => typeText(scope.plan.shapes.ofVariable(symbol), scope);
    const variable = mentions(body, symbol)
      ? `${keywordFor(symbol, scope)} ${scope.nameOf(symbol)}: ${type()} = ${exception};\n`
      : '';
    return `if (${testOf(clause, exception, scope)}) {\n${variable}${contentsOf(body, scope)}\n}`;
  });
  return ` catch (${thrown}) {\n${opening}${branches.join(' else ')} else {\nthrow ${thrown};\n}\n}`;
}

function withResources([resource, ...others]: Resource[], node: Try, scope: Scope): string {
  if (!resource) return contentsOf(node.body, scope);
  const { symbol, value } = resource;
  const { shapes, sources } = scope.plan;
  const shape = symbol ? shapes.ofVariable(symbol) : shapes.of(value);
  if (shape.type.kind === 'class' && sources.isExternal(shape.type.symbol) && !jdkTypeOf(shape.type.symbol)) {
    locating(resource, () => refuse(`it opens a ${simpleTypeName(shape.type)}, which has no mapping`));
  }
  const name = symbol ? scope.widenScopeOf(symbol) : expression(value, scope);
  const opening = symbol
    ? `${withPrelude(scope, () => `const ${annotated(name, typeText(shape, scope), valueAs(value, shape, scope), value)};`)}\n`
    : '';
  const [failure, thrown] = [scope.newName('failure'), scope.sharedName('thrown')];
  return `${opening}let ${failure}: unknown;
try {
${withResources(others, node, scope)}
} catch (${thrown}) {
${failure} = ${scope.library('translated.caught')}(${thrown});
throw ${failure};
} finally {
${scope.library('translated.closeResource')}(${name}, ${failure});
}`;
}

export function tryStatement(node: Try, scope: Scope): string {
  return scope.at({ isInTry: true }, () => {
    const body = withResources(node.resources, node, scope);
    const handlers =
      catchClauses(node.catches, scope) + (node.finalizer ? ` finally ${block(node.finalizer, scope)}` : '');
    if (handlers) return `try {\n${body}\n}${handlers}`;
    return node.resources.length > 0 ? body : `{\n${body}\n}`;
  });
}
