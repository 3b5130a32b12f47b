import { isConstantBody } from '../../java/sources.js';
import type { MethodSymbol } from '../../java/symbols.js';
import type { MethodDeclaration } from '../../java/tree.js';
import { ancestryOf, descendsFrom, has, THROWABLE } from '../../java/types.js';
import { CLASS_INITIALIZER } from '../../naming/reserved-members.js';
import { refuse } from '../../refusal.js';
import type { Scope } from '../scope.js';
import { contentsOf } from '../statements/statements.js';
import { parameterNamesOf } from '../types.js';
import type { ClassContext } from './context.js';
import { methodHead, ownParameters, signatureHere, words } from './signatures.js';

/** The methods that our base classes really have, by class. */
const BASE_METHODS: Record<string, string[]> = {
  [THROWABLE]: ['getMessage', 'getCause'],
  'java.lang.Enum': ['toString'],
  'java.lang.Number': ['byteValue', 'shortValue', 'intValue', 'longValue', 'floatValue', 'doubleValue'],
};

/** Returns whether the TypeScript superclass has the method too. */
function overridesSuperclass(method: MethodSymbol, { plan: { sources, needs }, owner }: Scope): boolean {
  const superclass = owner.superclass?.symbol;
  const isThere = (base: MethodSymbol): boolean => {
    const declaration = sources.memberOf(base);
    if (declaration)
      return needs.members.has(declaration) && superclass !== undefined && ancestryOf(superclass).has(base.owner);
    return Object.entries(BASE_METHODS).some(
      ([name, methods]) => descendsFrom(owner, name) && methods.includes(base.name),
    );
  };
  return (method.owner === owner ? method.overrides : [method, ...method.overrides]).some(isThere);
}

/** Returns the statement with which a static method or a constructor starts its class, if that waits for it. */
export function classStart(scope: Scope): string {
  const waits = scope.plan.loading.timingOf(scope.owner) === 'atFirstUse' && !isConstantBody(scope.owner);
  return waits ? `${scope.classValue(scope.owner)}.${CLASS_INITIALIZER}();\n` : '';
}

export function method(member: MethodDeclaration, context: ClassContext): string {
  const { symbol, body } = member;
  const scope = context.scopeFor(member);
  const { names, shapes, visibility, interfaces } = scope.plan;
  const name = names.ofMethod(symbol);
  const comments = context.commentsAbove(member, name);
  const isAbstract = has(symbol, 'abstract');
  const code = context.attempt(member, () => {
    const { list, opening } = ownParameters(symbol, scope);
    const head = methodHead(symbol, name, shapes.signatureOf(symbol), scope, list);
    if (interfaces.formOf(symbol.owner) === 'interface') return `${head};`;
    const modifiers = words(
      visibility.of(symbol),
      has(symbol, 'static') && 'static',
      isAbstract && 'abstract',
      overridesSuperclass(symbol, scope) && 'override',
    );
    if (isAbstract) return `${modifiers} ${head};`;
    const start = has(symbol, 'static') ? classStart(scope) : '';
    const statements = context.stubOf(member) ?? start + opening + contentsOf(body ?? refuse('it is native'), scope);
    return `${modifiers} ${head} {\n${statements}\n}`;
  });
  return context.withLooseComments(member, comments + code);
}

/** Writes a method that the class has only from an interface: a call of its default, or else its declaration. */
export function inheritedMethod(symbol: MethodSymbol, context: ClassContext): string {
  const scope = context.scopeFor();
  const name = scope.plan.names.ofMethod(symbol);
  const head = methodHead(symbol, name, signatureHere(symbol, scope), scope);
  if (scope.plan.interfaces.formOf(scope.owner) === 'interface') return `${head};`;
  if (has(symbol, 'abstract')) return `abstract ${head};`;
  const call = `${scope.classValue(symbol.owner)}.prototype.${name}.call(${['this', ...parameterNamesOf(symbol, scope)].join(', ')})`;
  return `${head} {\n${symbol.returnType.kind === 'void' ? '' : 'return '}${call};\n}`;
}
