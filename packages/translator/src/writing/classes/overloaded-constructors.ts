// A JavaScript class has one constructor. For several, it looks at its arguments: one that calls `this(…)` replaces them
// and goes on, and those that call `super(…)` are its branches.
import { halvesOf } from '../../analysis/construction.js';
import { constructorCallOf } from '../../desugaring/leading-parameters.js';
import type { VariableSymbol } from '../../java/symbols.js';
import type { MethodDeclaration } from '../../java/tree.js';
import { has } from '../../java/types.js';
import { someNode } from '../../java/walk.js';
import { inOrderOfNeed, present } from '../../lookup.js';
import { withDocLine } from '../comment-text.js';
import { constructorArguments } from '../expressions/calls.js';
import type { Scope } from '../scope.js';
import { functionBody, keywordFor, withPrelude } from '../statements/statements.js';
import { parameterNamesOf, typeArgumentsText, typeParametersText, typeText } from '../types.js';
import { halvesText, primaryBody } from './constructor-body.js';
import { type ClassContext, javaNameOf } from './context.js';
import { testsAgainst } from './dispatch.js';
import { classStart } from './methods.js';
import { constructorVisibility, parameterTexts, words } from './signatures.js';

export class OverloadedConstructors {
  private readonly args: string;
  /** The list of what the constructors that call `this(…)` do after that, if any does anything. */
  private readonly finishers: string | undefined;
  private readonly ordered: MethodDeclaration[];

  constructor(
    private readonly constructors: MethodDeclaration[],
    private readonly context: ClassContext,
    private readonly scope: Scope,
  ) {
    this.args = scope.newName('args');
    const delegating = constructors.filter((it) => this.delegates(it));
    const callersOf = (target: MethodDeclaration): MethodDeclaration[] =>
      delegating.filter((it) => constructorCallOf(it)?.method === target.symbol);
    this.ordered = [...inOrderOfNeed(delegating, callersOf), ...constructors.filter((it) => !delegating.includes(it))];
    const finishes = delegating.some((it) => !scope.plan.stubs.has(it) && halvesOf(it)[1].length > 0);
    this.finishers = finishes ? scope.newName('afterwards') : undefined;
  }

  private delegates(constructor: MethodDeclaration): boolean {
    return constructorCallOf(constructor)?.isSuper === false;
  }

  private tagOf({ symbol }: MethodDeclaration): string | undefined {
    const factory = this.scope.plan.names.factoryOf(symbol);
    return factory && `${this.scope.classValue(symbol.owner)}.${factory.tag}`;
  }

  /** Returns what tells a constructor's arguments from those of the later ones. */
  private testOf(constructor: MethodDeclaration): string {
    const later = this.ordered.slice(this.ordered.indexOf(constructor) + 1);
    const tag = this.tagOf(constructor);
    if (tag) return `${this.args}[0] === ${tag}`;
    const plain = later.filter((it) => !this.tagOf(it)).map(({ symbol }) => symbol);
    const tests = testsAgainst(constructor.symbol, plain, this.args, this.scope);
    const rulesOutTags = tests.some((test) => test.includes(`${this.args}[0]`) || test === `${this.args}.length === 0`);
    return [
      ...tests,
      ...(plain.length < later.length && !rulesOutTags ? [`typeof ${this.args}[0] !== 'symbol'`] : []),
    ].join(' && ');
  }

  private unpacking(constructor: MethodDeclaration): string {
    const { scope } = this;
    const { parameters, symbol } = constructor;
    if (parameters.length === 0 || scope.plan.stubs.has(constructor)) return '';
    const types = scope.plan.shapes.signatureOf(symbol).parameters.map((shape) => typeText(shape, scope));
    const names = parameterNamesOf(symbol, scope);
    const tags = this.tagOf(constructor) ? ['symbol'] : [];
    if (!parameters.some((it) => scope.plan.variables.isAssigned(it))) {
      return `const [${[...tags.map(() => ''), ...names].join(', ')}] = ${this.args} as [${[...tags, ...types].join(', ')}];\n`;
    }
    // The arithmetic of a variable that changes needs an annotation of its own.
    const declared = (it: VariableSymbol, at: number): string =>
      `${keywordFor(it, scope)} ${names[at]}: ${types[at]} = ${this.args}[${tags.length + at}] as ${types[at]};\n`;
    return parameters.map(declared).join('');
  }

  private delegation(constructor: MethodDeclaration): string {
    const { scope } = this;
    const [before, after] = halvesText(constructor, scope);
    const call = present(constructorCallOf(constructor));
    const replacing =
      before() + withPrelude(scope, () => `${this.args} = [${constructorArguments(call, scope).join(', ')}];\n`);
    const rest = functionBody(scope, after);
    return halvesOf(constructor)[1].length > 0
      ? `${replacing}${this.finishers}.unshift(() => {\n${rest}});`
      : replacing + rest;
  }

  private delegatingBranch(constructor: MethodDeclaration): string {
    const { context } = this;
    const write = (): string => this.unpacking(constructor) + this.delegation(constructor);
    return `if (${this.testOf(constructor)}) {\n${context.stubOf(constructor) ?? context.attempt(constructor, write)}\n}\n`;
  }

  /** Writes the constructors that call `super(…)`, of which one runs. */
  private primaryBranches(): string {
    const { context, scope } = this;
    const primaries = this.ordered.filter((it) => !this.delegates(it));
    // A `return` must not skip what the delegating constructors have left to do.
    const returnsEarly = this.finishers && primaries.some((it) => someNode(it, ({ kind }) => kind === 'return'));
    const label = returnsEarly ? scope.newName('constructing') : undefined;
    const bodyOf = (it: MethodDeclaration): string =>
      this.unpacking(it) + scope.at({ returnAs: label && `break ${label};` }, () => primaryBody(it, context, scope));
    const branchOf = (it: MethodDeclaration): string =>
      `${it === primaries.at(-1) ? '' : `if (${this.testOf(it)}) `}{\n${bodyOf(it)}\n}`;
    const text = primaries.length === 1 ? bodyOf(primaries[0]) : primaries.map(branchOf).join(' else ');
    return label ? `${label}: {\n${text}\n}` : text;
  }

  private branches(): string {
    const delegating = this.ordered.filter((it) => this.delegates(it));
    const text = delegating.map((it) => this.delegatingBranch(it)).join('') + this.primaryBranches();
    if (!this.finishers) return text;
    const finish = this.scope.newName('finish');
    return `const ${this.finishers}: (() => void)[] = [];\n${text}\nfor (const ${finish} of ${this.finishers}) ${finish}();`;
  }

  private factory(constructor: MethodDeclaration, name: string, comments: string): string {
    const { symbol } = constructor;
    const scope = this.context.scopeFor(constructor);
    const { shapes, sources, visibility } = scope.plan;
    const made = shapes.ofThis(symbol.owner);
    const typeParameters = typeParametersText(sources.typeParametersOf(symbol.owner), scope);
    const parameters = parameterTexts(symbol, shapes.signatureOf(symbol), scope).join(', ');
    const args = [this.tagOf(constructor), ...parameterNamesOf(symbol, scope)].join(', ');
    const doc = this.context.isPublished(symbol) ? withDocLine(comments, `@java ${javaNameOf(symbol)}`) : comments;
    const creation = `new ${scope.classValue(symbol.owner)}${typeArgumentsText(made.parts, scope)}(${args})`;
    return `\n\n${doc}${words(visibility.of(symbol) === 'private' && 'private', 'static', name)}${typeParameters}(${parameters}): ${typeText(made, scope)} {\nreturn ${creation};\n}`;
  }

  write(): string {
    const { context, scope } = this;
    const visibility = constructorVisibility(this.constructors, scope);
    const factories: string[] = [];
    const signatures = this.constructors.map((it) => {
      const factory = scope.plan.names.factoryOf(it.symbol);
      const comments = context.commentsAbove(it);
      const hasFactory = factory !== undefined && !has(scope.owner, 'abstract');
      if (hasFactory) factories.push(this.factory(it, factory.name, comments));
      const parameters = parameterTexts(it.symbol, scope.plan.shapes.signatureOf(it.symbol), scope);
      return `${hasFactory ? '' : comments}${visibility} constructor(${[...(factory ? [`${scope.sharedName('tag')}: symbol`] : []), ...parameters].join(', ')});\n`;
    });
    const body = classStart(scope) + this.branches();
    const loose = this.constructors
      .map((it) => context.withLooseComments(it, '').trim())
      .filter(Boolean)
      .map((it) => `${it}\n`);
    return `${signatures.join('')}${loose.join('')}${visibility} constructor(...${this.args}: unknown[]) {\n${body}\n}${factories.join('')}`;
  }
}
