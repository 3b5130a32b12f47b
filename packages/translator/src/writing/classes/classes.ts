import { type Shape, withoutNull } from '../../analysis/shapes/shape.js';
import type { ClassSymbol } from '../../java/symbols.js';
import { has } from '../../java/types.js';
import { present } from '../../lookup.js';
import type { Scope } from '../scope.js';
import { implementersOf } from '../type-tests.js';
import { functionTypeText, typeArgumentsText, typeParametersText, typeText } from '../types.js';
import { ClassContext } from './context.js';
import { stringEnum } from './enums.js';
import { superclassOf } from './initialization.js';
import { classBody } from './members.js';
import { signatureHere, words } from './signatures.js';

/** The JDK's interfaces that say something in TypeScript too. */
const ITERATION = ['java.lang.Iterable', 'java.util.Iterator'];

function extendsClause(scope: Scope): string | undefined {
  const { owner, plan } = scope;
  const superclass = superclassOf(owner, scope);
  if (!superclass) return undefined;
  const typeArguments = plan.sources.isExternal(superclass) ? [] : plan.shapes.supertypesOf(owner)[0].parts;
  return `extends ${scope.classValue(superclass)}${typeArgumentsText(typeArguments, scope)}`;
}

function interfacesClause(keyword: string, scope: Scope): string | undefined {
  const { owner, plan } = scope;
  const isNamed = ({ type }: Shape): boolean =>
    type.kind === 'class' &&
    type.symbol.form === 'interface' &&
    (!plan.sources.isExternal(type.symbol) || ITERATION.includes(type.symbol.name));
  const types = plan.shapes
    .supertypesOf(owner)
    .filter(isNamed)
    .map((it) => typeText(withoutNull(it), scope));
  return types.length > 0 ? `${keyword} ${types.join(', ')}` : undefined;
}

/** Writes the body of an enum constant, which stands where it is made since that happens only once. */
export function classExpression(symbol: ClassSymbol, around: Scope): string {
  const context = new ClassContext(around.plan.sources.declarationOf(symbol), around.file, around.uses);
  return `class ${extendsClause(context.scope)} {\n${classBody(context)}}`;
}

/** Writes the test for an interface, which can know only the classes that are translated with it. */
function guard({ scope }: ClassContext): string {
  const { owner, plan } = scope;
  const tests = implementersOf(owner, scope).map((it) => `value instanceof ${scope.classValue(it)}`);
  const type = typeText(plan.shapes.fresh({ kind: 'class', symbol: owner, args: [] }), scope);
  return `function ${plan.names.ofGuard(owner)}(value: unknown): value is ${type} {\nreturn ${tests.join(' || ') || 'false'};\n}`;
}

function typeDeclaration(context: ClassContext): string {
  const { scope } = context;
  const { owner, plan } = scope;
  const name = plan.names.ofClass(owner) + typeParametersText(plan.sources.typeParametersOf(owner), scope);
  const form = plan.interfaces.formOf(owner);
  if (form === 'function') {
    const method = present(owner.functionalMethod);
    const comments = context.commentsAbove(present(plan.sources.methodOf(method)));
    return `type ${name} = ${comments ? `\n${comments}` : ''}${functionTypeText(method, signatureHere(method, scope), scope)};`;
  }
  if (form === 'interface')
    return `${words('interface', name, interfacesClause('extends', scope))} {\n${classBody(context)}}`;
  const isAbstract = form === 'class' || has(owner, 'abstract');
  return `${words(isAbstract && 'abstract', 'class', name, extendsClause(scope), interfacesClause('implements', scope))} {\n${classBody(context)}}`;
}

/** Returns the declarations that stand for a class. `isValueUsed` says whether a string enum needs its object. */
export function declarationsOf(context: ClassContext, isValueUsed: boolean): string[] {
  const { owner, plan } = context.scope;
  if (plan.shapes.isStringEnum(owner)) return stringEnum(context, isValueUsed);
  const isTested = owner.form === 'interface' && plan.interfaces.isTested(owner);
  return [typeDeclaration(context), ...(isTested ? [guard(context)] : [])];
}
