import type { Facts } from '../analysis/plan.js';
import { isWritten } from '../java/build.js';
import { constructorsOf, fieldsOf } from '../java/sources.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../java/symbols.js';
import type { ClassDeclaration } from '../java/tree.js';
import { has, lineageOf } from '../java/types.js';
import { entryOf, present } from '../lookup.js';
import { nameClasses } from './class-names.js';
import { asIdentifier, capitalized, firstFree, kebabCase } from './identifiers.js';
import { type Dispatcher, MethodNames } from './method-names.js';
import { isReservedMember } from './reserved-members.js';
import { toldApart, widestFirst } from './runtime-kinds.js';
import { suffixOf } from './suffixes.js';

/** A constructor that its arguments do not tell from another is chosen by a tag, which its factory passes first. */
export interface Factory {
  name: string;
  tag: string;
}

/** The names that classes and members have in the output. They are Java's, unless they clash. */
export class Names {
  private readonly classes: Map<ClassSymbol, string>;
  private readonly methods: MethodNames;
  private readonly fields = new Map<VariableSymbol, string>();
  private readonly storages = new Map<VariableSymbol, string>();
  private readonly factories = new Map<MethodSymbol, Factory>();
  private readonly guards = new Map<ClassSymbol, string>();
  /** What each class adds to the names of methods, with static ones marked. */
  private readonly claimed = new Map<ClassSymbol, Set<string>>();
  /** The classes, and the tests for interfaces. */
  readonly topLevel: Set<string>;

  constructor(private readonly facts: Facts) {
    this.classes = nameClasses(facts);
    this.methods = new MethodNames(facts);
    this.topLevel = new Set(this.classes.values());
    const fromTheTop = [...facts.needs.classes].sort((a, b) => lineageOf(a.symbol).length - lineageOf(b.symbol).length);
    for (const declaration of fromTheTop) {
      this.nameFields(declaration);
      this.nameFactories(declaration);
      if (declaration.symbol.form === 'interface' && facts.interfaces.isTested(declaration.symbol))
        this.nameGuard(declaration.symbol);
    }
  }

  ofClass(symbol: ClassSymbol): string {
    return present(this.classes.get(symbol), symbol.name);
  }

  ofMethod(symbol: MethodSymbol): string {
    return this.methods.names.get(symbol) ?? asIdentifier(symbol.name);
  }

  ofField(symbol: VariableSymbol): string {
    return this.fields.get(symbol) ?? asIdentifier(symbol.name);
  }

  /** Returns the private field behind the accessors of a static field whose class is initialised late. */
  ofStorage(symbol: VariableSymbol): string {
    return present(this.storages.get(symbol), symbol.name);
  }

  /** Returns the function that tests whether a value implements the interface. */
  ofGuard(symbol: ClassSymbol): string {
    return present(this.guards.get(symbol), symbol.name);
  }

  dispatcherOf(symbol: MethodSymbol): Dispatcher | undefined {
    return this.methods.dispatchers.get(symbol);
  }

  factoryOf(constructor: MethodSymbol): Factory | undefined {
    return this.factories.get(constructor);
  }

  private nameGuard(symbol: ClassSymbol): void {
    const name = firstFree([`is${capitalized(this.ofClass(symbol))}`], (it) => this.topLevel.has(it));
    this.topLevel.add(name);
    this.guards.set(symbol, name);
  }

  /** Returns a function that gives a class's member the first free one of some names. */
  private claimerFor(owner: ClassSymbol): (candidates: string[], isStatic: boolean, field?: VariableSymbol) => string {
    const keyOf = (name: string, isStatic: boolean): string => `${isStatic} ${name}`;
    const methods = this.facts.interfaces.descendantsOf(owner).flatMap((it) => this.methods.seenBy(it));
    const namesOf = (it: MethodSymbol): string[] => [this.ofMethod(it), this.dispatcherOf(it)?.name ?? []].flat();
    const ofMethods = new Set(methods.flatMap((it) => namesOf(it).map((name) => keyOf(name, has(it, 'static')))));
    return (candidates, isStatic, field) => {
      const isTaken = (name: string): boolean =>
        ofMethods.has(keyOf(name, isStatic)) ||
        lineageOf(owner).some((it) => this.claimed.get(it)?.has(keyOf(name, isStatic))) ||
        (field !== undefined && isReservedMember(name, field, this.facts));
      const name = firstFree(candidates, isTaken);
      entryOf(this.claimed, owner, () => new Set()).add(keyOf(name, isStatic));
      return name;
    };
  }

  private nameFields(declaration: ClassDeclaration): void {
    const { needs, loading } = this.facts;
    const owner = declaration.symbol;
    const claim = this.claimerFor(owner);
    const fields = fieldsOf(declaration).filter((it) => needs.members.has(it));
    // What the source declares has the first choice, before what a pass has added.
    for (const { symbol } of [...fields.filter(isWritten), ...fields.filter((it) => !isWritten(it))]) {
      const { name } = symbol;
      const hides = lineageOf(owner).some(
        (it) => it !== owner && this.claimed.get(it)?.has(`${has(symbol, 'static')} ${name}`),
      );
      const other = hides
        ? `${name}In${capitalized(this.ofClass(owner))}`
        : has(symbol, 'private')
          ? `_${name}`
          : `${name}Field`;
      this.fields.set(symbol, claim([name, other], has(symbol, 'static'), symbol));
    }
    if (loading.timingOf(owner) === 'onLoad') return;
    for (const { symbol } of fields.filter((it) => has(it.symbol, 'static'))) {
      this.storages.set(symbol, claim([`_${this.ofField(symbol)}`], true, symbol));
    }
  }

  private nameFactories(declaration: ClassDeclaration): void {
    const needed = constructorsOf(declaration).filter((it) => this.facts.needs.members.has(it));
    const privateLast = (a: MethodSymbol, b: MethodSymbol): number =>
      Number(has(a, 'private')) - Number(has(b, 'private'));
    const all = needed.map(({ symbol }) => symbol).sort((a, b) => privateLast(a, b) || widestFirst(a, b));
    const plain = toldApart(all, this.facts);
    for (const symbol of all.filter((it) => !plain.includes(it))) {
      const claim = this.claimerFor(declaration.symbol);
      const stem = `from${suffixOf(symbol, all)}`;
      const name = claim([stem, `${stem}In${capitalized(this.ofClass(declaration.symbol))}`], true);
      this.factories.set(symbol, { name, tag: claim([kebabCase(name).replaceAll('-', '_').toUpperCase()], true) });
    }
  }
}
