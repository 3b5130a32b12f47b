// The body of a class, in the order of its source.
import { isWritten } from '../../java/build.js';
import {
  constructorsOf,
  initializersOf,
  isConstantBody,
  isConstantField,
  isStatic,
  membersOf,
} from '../../java/sources.js';
import type { MethodSymbol } from '../../java/symbols.js';
import type { FieldDeclaration, Member } from '../../java/tree.js';
import { ancestryOf, descendsFrom, has, isConstructor, ownType } from '../../java/types.js';
import { present } from '../../lookup.js';
import type { Dispatcher } from '../../naming/method-names.js';
import { CLASS_INITIALIZER, LAMBDA_FACTORY } from '../../naming/reserved-members.js';
import { quoted } from '../expressions/literals.js';
import { contentsOf } from '../statements/statements.js';
import { functionTypeText, typeParametersText, typeText } from '../types.js';
import { constructors, constructorTags } from './constructors.js';
import type { ClassContext } from './context.js';
import { dispatcher } from './dispatch.js';
import { enumMethods } from './enums.js';
import { field } from './fields.js';
import { initializerStatement } from './initialization.js';
import { inheritedMethod, method } from './methods.js';
import { signatureHere } from './signatures.js';

function staticStatement(member: Member, context: ClassContext): string {
  const scope = context.scopeFor(member);
  const { names, loading } = scope.plan;
  const nameOf = ({ symbol }: FieldDeclaration): string =>
    loading.timingOf(scope.owner) === 'onLoad' ? names.ofField(symbol) : names.ofStorage(symbol);
  return initializerStatement(member, (it) => `${scope.classValue(scope.owner)}.${nameOf(it)}`, context, scope);
}

/** Writes the function that runs the static initialisers of a class that waits for its first use. */
function lateInitializer(context: ClassContext): string {
  const { scope, declaration } = context;
  const first = scope.plan.loading
    .startedBefore(scope.owner)
    .map((it) => `${scope.classValue(it)}.${CLASS_INITIALIZER}();`);
  const own = context.needed(initializersOf(declaration, true)).filter((it) => !isConstantField(it));
  const body = [...first, ...own.map((it) => staticStatement(it, context))].filter(Boolean).join('\n');
  return `static readonly ${CLASS_INITIALIZER}: () => void = ${scope.library('translated.classInitializer')}(${quoted(scope.owner.name)}, () => {\n${body}\n});`;
}

function classNaming({ scope }: ClassContext): string[] {
  const { owner, plan } = scope;
  if (plan.interfaces.formOf(owner) === 'interface' || !plan.isNameShown(owner)) return [];
  const simpleName = owner.nesting === 'top' || owner.nesting === 'member' ? '' : `, ${quoted(owner.simpleName)}`;
  return [`static {\n${scope.library('translated.nameClass')}(this, ${quoted(owner.name)}${simpleName});\n}`];
}

/** Lets `for…of` walk over a class that is `Iterable`. */
function iteration({ scope }: ClassContext): string[] {
  const { owner, plan } = scope;
  const iterable = [...ancestryOf(owner)].find(({ name }) => name === 'java.lang.Iterable');
  if (
    !iterable ||
    (owner.superclass && descendsFrom(owner.superclass.symbol, iterable.name)) ||
    plan.interfaces.formOf(owner) === 'interface'
  )
    return [];
  const element = typeText(present(plan.shapes.asSuper(plan.shapes.ofThis(owner), iterable)).parts[0], scope);
  return [
    `[Symbol.iterator](): IterableIterator<${element}> {\nreturn ${scope.library('translated.valuesOf')}(this.iterator());\n}`,
  ];
}

function lambdaFactory(context: ClassContext): string[] {
  const scope = context.scopeFor();
  const { owner, plan } = scope;
  const { functionalMethod } = owner;
  if (!functionalMethod || plan.interfaces.formOf(owner) !== 'class' || !plan.interfaces.hasLambdas(owner)) return [];
  const self = typeText(plan.shapes.ofThis(owner), scope);
  const type = functionTypeText(functionalMethod, signatureHere(functionalMethod, scope), scope);
  const waiting = plan.sources
    .interfacesWithDefaultsOf([ownType(owner)])
    .filter((it) => plan.loading.timingOf(it) === 'atFirstUse');
  const starts = waiting.map((it) => `${scope.classValue(it)}.${CLASS_INITIALIZER}();\n`).join('');
  const made = `Object.assign(Object.create(${scope.classValue(owner)}.prototype) as ${self}, { ${plan.names.ofMethod(functionalMethod)}: lambda })`;
  return [
    `static ${LAMBDA_FACTORY}${typeParametersText(owner.typeParameters, scope)}(lambda: ${type}): ${self} {\n${starts}return ${made};\n}`,
  ];
}

class Body {
  private text = '';
  private lastWasField = false;
  private readonly dispatchers = new Set<Dispatcher>();

  constructor(private readonly context: ClassContext) {}

  /** Fields that follow each other in the source stay together. */
  private add(code: string, member?: Member): void {
    if (code === '') return;
    const isField = member?.kind === 'fieldDeclaration';
    const staysTogether =
      isField && this.lastWasField && !(isWritten(member) && this.context.scope.comments.isSetOff(member));
    this.text += `${this.text && !staysTogether ? '\n' : ''}${code}\n`;
    this.lastWasField = isField;
  }

  private addDispatcherOf(symbol: MethodSymbol): void {
    const family = this.context.scope.plan.names.dispatcherOf(symbol);
    if (!family || this.dispatchers.has(family)) return;
    this.dispatchers.add(family);
    this.add(dispatcher(family, this.context));
  }

  private addMember(member: Member, isHoisted: boolean): void {
    const { context } = this;
    const { sources, loading, stubs } = context.scope.plan;
    const runsOnLoad = isStatic(member) && loading.timingOf(context.scope.owner) === 'onLoad' && !stubs.has(member);
    if (member.kind === 'fieldDeclaration') {
      if (!isHoisted) this.add(field(member, context), member);
      else if (runsOnLoad && member.value && !isConstantField(member))
        this.add(`static {\n${staticStatement(member, context)}\n}`);
    } else if (member.kind === 'initializer') {
      const comments = runsOnLoad ? context.commentsAbove(member) : '';
      if (runsOnLoad)
        this.add(
          `${comments}static {\n${context.attempt(member, () => contentsOf(present(member.body), context.scopeFor(member)))}\n}`,
        );
    } else if (isConstructor(member.symbol)) {
      if (member === context.needed(constructorsOf(context.declaration))[0]) this.add(constructors(context));
    } else if (!sources.propertyOf(member.symbol)) {
      this.addDispatcherOf(member.symbol);
      this.add(method(member, context), member);
    }
  }

  write(): string {
    const { context } = this;
    const { declaration, scope } = context;
    const { loading, interfaces } = scope.plan;
    const { symbol } = declaration;
    const isLate = loading.timingOf(symbol) !== 'onLoad' && !isConstantBody(symbol);
    const members = inReadingOrder(context.needed(membersOf(declaration)));
    // A static field that is used before its declaration must be there from the start.
    const isHoisted = (it: Member): it is FieldDeclaration =>
      it.kind === 'fieldDeclaration' && loading.isUsedEarly(it.symbol) && (!isLate || isConstantField(it));
    for (const code of [...classNaming(context), constructorTags(context).join('\n')]) this.add(code);
    for (const member of members.filter(isHoisted)) this.add(field(member, context), member);
    for (const member of members) this.addMember(member, isHoisted(member));

    const isAbstract = symbol.form === 'interface' || has(symbol, 'abstract');
    const isDeclaredAbove = (it: MethodSymbol): boolean =>
      interfaces.formOf(symbol) === 'interface' && scope.plan.sources.has(it.owner);
    for (const inherited of interfaces.inheritedBy(symbol)) {
      this.addDispatcherOf(inherited);
      if (has(inherited, 'abstract') ? isAbstract && !isDeclaredAbove(inherited) : true)
        this.add(inheritedMethod(inherited, context));
    }
    if (symbol.form === 'enum' && !isConstantBody(symbol)) {
      for (const implied of declaration.impliedMethods) this.addDispatcherOf(implied);
      for (const code of enumMethods(context)) this.add(code);
    }
    for (const code of [...iteration(context), ...lambdaFactory(context), isLate ? lateInitializer(context) : ''])
      this.add(code);
    return this.text + scope.comments.above({ start: declaration.end - 1, end: declaration.end });
  }
}

/** A constructor that javac supplies comes first in its tree, but reads better after the fields. */
function inReadingOrder(members: Member[]): Member[] {
  const isSupplied = (it: Member): boolean => it.kind === 'method' && isConstructor(it.symbol) && !isWritten(it);
  const others = members.filter((it) => !isSupplied(it));
  const firstMethod = others.findIndex(({ kind }) => kind === 'method');
  const at = firstMethod < 0 ? others.length : firstMethod;
  return [...others.slice(0, at), ...members.filter(isSupplied), ...others.slice(at)];
}

export function classBody(context: ClassContext): string {
  return new Body(context).write();
}
