import { constructorCallOf } from '../../desugaring/leading-parameters.js';
import { isWritten } from '../../java/build.js';
import { constructorsOf, initializersOf, isConstantBody } from '../../java/sources.js';
import type { MethodDeclaration } from '../../java/tree.js';
import type { Scope } from '../scope.js';
import { parameterNamesOf } from '../types.js';
import { primaryBody } from './constructor-body.js';
import { type ClassContext } from './context.js';
import { classStart } from './methods.js';
import { OverloadedConstructors } from './overloaded-constructors.js';
import { constructorVisibility, ownParameters } from './signatures.js';

/** Returns whether JavaScript's own default constructor does the same, which is to hand its arguments on. */
function isImplied(constructor: MethodDeclaration, body: string, scope: Scope): boolean {
  const parameters = parameterNamesOf(constructor.symbol, scope);
  if (body === '') return parameters.length === 0;
  const base = constructorCallOf(constructor)?.method;
  if (!base || body !== `super(${parameters.join(', ')});`) return false;
  const { sources, visibility } = scope.plan;
  if (isConstantBody(scope.owner)) return true;
  // It would also take over the superclass's other overloads, and its visibility.
  return (
    sources.has(base.owner) &&
    visibility.of(base) === '' &&
    constructorsOf(sources.declarationOf(base.owner)).length === 1 &&
    !sources.methodOf(base)?.defaults
  );
}

function single(constructor: MethodDeclaration, context: ClassContext, scope: Scope): string {
  const comments = context.commentsAbove(constructor);
  let parameters = { list: '', opening: '' };
  context.attempt(constructor, () => (parameters = ownParameters(constructor.symbol, scope)).list);
  const body = classStart(scope) + parameters.opening + primaryBody(constructor, context, scope);
  const visibility = constructorVisibility([constructor], scope);
  if (!isWritten(constructor) && !visibility && isImplied(constructor, body, scope)) return '';
  return context.withLooseComments(
    constructor,
    `${comments}${visibility} constructor(${parameters.list}) {\n${body}\n}`,
  );
}

/** Writes the tags that choose between constructors whose arguments look alike. */
export function constructorTags(context: ClassContext): string[] {
  return context.needed(constructorsOf(context.declaration)).flatMap(({ symbol }) => {
    const factory = context.scope.plan.names.factoryOf(symbol);
    return factory ? [`static readonly ${factory.tag}: symbol = Symbol('${factory.name}');`] : [];
  });
}

export function constructors(context: ClassContext): string {
  const { declaration } = context;
  const all = context.needed(constructorsOf(declaration));
  const scope = context.scopeFor(...all, ...context.needed(initializersOf(declaration, false)));
  return all.length === 1 ? single(all[0], context, scope) : new OverloadedConstructors(all, context, scope).write();
}
