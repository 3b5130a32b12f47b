// Java initialises a class at its first use, and JavaScript when its module loads. This finds the classes for which
// nothing can tell the two apart, and what each of them needs while it loads.
import {
  initializersOf,
  isConstantBody,
  isConstantField,
  membersOf,
  onlyStoresLambda,
  type Sources,
} from '../java/sources.js';
import type { ClassSymbol, VariableSymbol } from '../java/symbols.js';
import type { FieldDeclaration, Member, Node } from '../java/tree.js';
import { classesIn, has } from '../java/types.js';
import { mappingOf } from '../jdk/members.js';
import { closureOf, entryOf, present } from '../lookup.js';
import type { CodeGraph } from './code-graph.js';
import type { Needs } from './needs.js';
import { changingFieldsOf, effectsOf } from './static-effects.js';

/** When a class's static initialisers run. `atFirstRead` keeps one that may meet a stub from stopping all the rest. */
export type Timing = 'onLoad' | 'atFirstRead' | 'atFirstUse';

/** A program that catches one of these looks at when its initialisers fail. */
const INITIALIZER_ERRORS = ['java.lang.ExceptionInInitializerError', 'java.lang.NoClassDefFoundError'];

/** Returns the classes that one node names at run time. */
function classesNamedBy(node: Node): ClassSymbol[] {
  if (node.kind === 'catch') return node.types.map(({ symbol }) => symbol);
  if (node.kind === 'classLiteral') return classesIn(node.of);
  if (node.kind === 'field') return has(node.symbol, 'static') ? [present(node.symbol.owner)] : [];
  if ('method' in node) return [node.method.owner];
  const isTest = node.kind === 'cast' || node.kind === 'typePattern' || node.kind === 'recordPattern';
  return isTest || node.kind === 'lambda' ? classesIn(node.type).slice(0, 1) : [];
}

function cannotFail(node: Node): boolean {
  if (node.kind === 'newArray') return node.lengths.every(({ kind }) => kind === 'literal');
  if (node.kind === 'new') return node.args.length === 0 && mappingOf(node.method)?.isPure === true;
  return node.kind === 'fieldDeclaration' || node.kind === 'literal';
}

export class Loading {
  private readonly timings = new Map<ClassSymbol, Timing>();
  private readonly touched = new Map<Member, ClassSymbol[]>();
  private readonly circular = new Set<ClassSymbol>();
  private readonly early = new Set<VariableSymbol>();
  private readonly sources: Sources;

  constructor(
    private readonly needs: Needs,
    private readonly graph: CodeGraph,
    private readonly stubs: ReadonlyMap<Member, unknown>,
  ) {
    this.sources = graph.sources;
    const classes = needs.classes.map(({ symbol }) => symbol);
    const needsIfEager = (symbol: ClassSymbol): ClassSymbol[] => this.needsOf(symbol, this.initializersOf(symbol));
    for (const symbol of classes)
      if (closureOf(needsIfEager(symbol), needsIfEager).has(symbol)) this.circular.add(symbol);

    const changing = changingFieldsOf(needs.members, graph);
    const watchesFailures = this.allNodes().some(
      (it) => it.kind === 'catch' && it.types.some(({ symbol }) => INITIALIZER_ERRORS.includes(symbol.name)),
    );
    for (const symbol of classes) this.timings.set(symbol, this.ownTimingOf(symbol, changing, watchesFailures));
    // Putting one class off can put off those that use it, so this goes on until nothing changes.
    for (let hasChanged = true; hasChanged;)
      hasChanged = classes.filter((symbol) => this.putOffForOthers(symbol)).length > 0;
    for (const symbol of classes) this.findEarlyFields(symbol);
  }

  timingOf(symbol: ClassSymbol): Timing {
    return this.timings.get(symbol) ?? 'onLoad';
  }

  /** Returns whether code may use a static field before the place where it is declared. */
  isUsedEarly(field: VariableSymbol): boolean {
    return this.early.has(field);
  }

  /** Returns whether a constant must be written as its value, since what it is made of may not be there yet. */
  mustBeFolded(field: FieldDeclaration): boolean {
    const { owner } = field.symbol;
    const parts = [...this.graph.fieldsOf([field])].filter((it) => this.sources.has(present(it.owner)));
    const isUnsafe = (part: VariableSymbol): boolean =>
      part.owner === owner ? this.early.has(field.symbol) : this.circular.has(present(owner));
    return isConstantField(field) && parts.some(isUnsafe);
  }

  /** Returns the classes that must be there before this one's definition runs. */
  loadNeedsOf(symbol: ClassSymbol): ClassSymbol[] {
    const runsOnLoad = (member: Member): boolean =>
      member.kind === 'fieldDeclaration' && isConstantField(member)
        ? !this.mustBeFolded(member)
        : this.timingOf(symbol) === 'onLoad';
    return this.needsOf(symbol, this.initializersOf(symbol).filter(runsOnLoad));
  }

  /** Returns the classes that Java initialises before this one, and that wait for that. */
  startedBefore(symbol: ClassSymbol): ClassSymbol[] {
    if (symbol.form === 'interface') return [];
    const bases = [symbol.superclass?.symbol ?? [], this.sources.interfacesWithDefaultsOf(symbol.interfaces)].flat();
    return bases.filter((it) => this.timingOf(it) === 'atFirstUse');
  }

  private allNodes(): Node[] {
    return [...this.needs.members].flatMap((member) => this.graph.nodesOf(member));
  }

  private initializersOf(symbol: ClassSymbol): Member[] {
    return initializersOf(this.sources.declarationOf(symbol), true).filter(
      (it) => this.needs.members.has(it) && !this.stubs.has(it),
    );
  }

  private computedBy(symbol: ClassSymbol): Member[] {
    return this.initializersOf(symbol).filter((member) => !isConstantField(member));
  }

  private touchedBy(initializer: Member): ClassSymbol[] {
    return entryOf(this.touched, initializer, () => {
      const code = [...this.graph.runBy([initializer])];
      const named = code.flatMap((member) => this.graph.nodesOf(member).flatMap(classesNamedBy));
      // The test for an interface names the classes that implement it.
      const tested = named.flatMap((it) => (it.form === 'interface' ? [...this.sources.descendantsOf(it)] : [it]));
      const all = [...tested, ...code.map((member) => this.sources.ownerOf(member))];
      return [...new Set(all.map((it) => (isConstantBody(it) ? present(it.outer) : it)))];
    });
  }

  private needsOf(symbol: ClassSymbol, initializers: Member[]): ClassSymbol[] {
    const all = [symbol.superclass?.symbol ?? [], ...initializers.map((it) => this.touchedBy(it))].flat();
    return [...new Set(all)].filter((it) => it !== symbol && this.sources.has(it) && this.isNeeded(it));
  }

  private isNeeded(symbol: ClassSymbol): boolean {
    return this.needs.classes.includes(this.sources.declarationOf(symbol));
  }

  private ownTimingOf(symbol: ClassSymbol, changing: Set<VariableSymbol>, watchesFailures: boolean): Timing {
    const initializers = this.computedBy(symbol);
    if (initializers.length === 0) return 'onLoad';
    const code = this.graph.runBy(initializers);
    const { changed, isVisible } = effectsOf(code, this.graph);
    const used = [...this.graph.fieldsOf(code)];
    const dependsOnTime = [...changed, ...used.filter((field) => changing.has(field))].some(
      ({ owner }) => owner !== symbol,
    );
    const throws = initializers.some((member) => this.graph.nodesOf(member).some(({ kind }) => kind === 'throw'));
    const showsFailure =
      watchesFailures && !initializers.every((member) => this.graph.nodesOf(member).every(cannotFail));
    if (this.circular.has(symbol) || isVisible || dependsOnTime || throws || showsFailure) return 'atFirstUse';
    const reached = [...code, ...used.flatMap((field) => this.sources.memberOf(field) ?? [])];
    return reached.some((member) => this.stubs.has(member)) ? 'atFirstRead' : 'onLoad';
  }

  /** A class that loads must not set off one that waits. Returns whether its timing has changed. */
  private putOffForOthers(symbol: ClassSymbol): boolean {
    const own = this.timingOf(symbol);
    if (own === 'atFirstUse' || isConstantBody(symbol)) return false;
    const others = this.computedBy(symbol)
      .flatMap((it) => this.touchedBy(it))
      .map((it) => this.timingOf(it));
    const waitsForUse = others.includes('atFirstUse') || this.startedBefore(symbol).length > 0;
    const timing = waitsForUse ? 'atFirstUse' : others.includes('atFirstRead') ? 'atFirstRead' : own;
    this.timings.set(symbol, timing);
    return timing !== own;
  }

  private findEarlyFields(symbol: ClassSymbol): void {
    const members = membersOf(this.sources.declarationOf(symbol));
    const initializers = this.initializersOf(symbol);
    const others = closureOf(this.needsOf(symbol, initializers), (it) => this.needsOf(it, this.initializersOf(it)));
    // In a circle, the initialisers of the others may run at any point of this one.
    const intruders = this.circular.has(symbol)
      ? [...others].flatMap((it) => (it === symbol ? [] : this.initializersOf(it)))
      : [];
    const note = (code: Member[], position: number): void => {
      for (const field of this.graph.fieldsOf(this.graph.runBy(code))) {
        const declaration = field.owner === symbol && has(field, 'static') ? this.sources.memberOf(field) : undefined;
        if (declaration && members.indexOf(declaration) >= position) this.early.add(field);
      }
    };
    note(intruders, 0);
    const mayCallLambdas = initializers.some((it) => !onlyStoresLambda(it) && !isConstantField(it));
    for (const member of initializers)
      if (mayCallLambdas || !onlyStoresLambda(member)) note([member], members.indexOf(member));
  }
}
