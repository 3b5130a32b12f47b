import { enumConstantsOf, initializersOf, methodsOf, type Sources } from '../java/sources.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../java/symbols.js';
import type { Member, Node } from '../java/tree.js';
import { has, isConstructor, lineageOf } from '../java/types.js';
import { nodesIn } from '../java/walk.js';
import { closureOf, entryOf } from '../lookup.js';
import { type Callback, callbacksIn, keyOf, reaches } from './callbacks.js';

/** Which code can run which. A virtual call may run any override, and a lambda counts as run where it is written. */
export class CodeGraph {
  private readonly nodes = new Map<Member, Node[]>();
  private readonly callees = new Map<Member, Member[]>();
  private readonly callbacks = new Map<string, Member[]>();

  constructor(
    readonly sources: Sources,
    private readonly stubs: ReadonlyMap<Member, unknown>,
    private readonly isPresent: (member: Member) => boolean = () => true,
  ) {}

  /** A stub has no code. */
  nodesOf(member: Member): Node[] {
    return entryOf(this.nodes, member, () => (this.stubs.has(member) ? [] : nodesIn(member)));
  }

  /** Returns the fields that one node reads or writes. */
  fieldsIn(node: Node): VariableSymbol[] {
    if (node.kind === 'field') return [node.symbol];
    if (node.kind !== 'call' || !this.sources.has(node.method.owner)) return [];
    const { method } = node;
    const property = this.sources.propertyOf(method);
    if (property) return [property];
    const listsConstants = method.owner.form === 'enum' && !this.sources.memberOf(method);
    return listsConstants ? enumConstantsOf(this.sources.declarationOf(method.owner)).map(({ symbol }) => symbol) : [];
  }

  fieldsOf(members: Iterable<Member>): Set<VariableSymbol> {
    return new Set([...members].flatMap((member) => this.nodesOf(member).flatMap((node) => this.fieldsIn(node))));
  }

  private calledBack(callback: Callback): Member[] {
    return entryOf(this.callbacks, keyOf(callback), () => {
      const answers = (holder: ClassSymbol): Member[] =>
        lineageOf(holder)
          .filter((it) => this.sources.has(it))
          .flatMap((it) => methodsOf(this.sources.declarationOf(it)))
          .filter(({ symbol }) => reaches(callback, holder, symbol));
      return [...new Set(this.sources.classes.flatMap(({ symbol }) => answers(symbol)))];
    });
  }

  private targetsOf(method: MethodSymbol, isVirtual: boolean): Member[] {
    const methods = isVirtual ? [method, ...this.sources.overridersOf(method)] : [method];
    return methods.flatMap((it) => this.sources.memberOf(it) ?? []);
  }

  /** Returns the methods and constructors that one node can start. */
  calleesOf(node: Node): Member[] {
    const called = 'method' in node ? this.targetsOf(node.method, node.kind === 'call' && !node.isSuper) : [];
    const closed = node.kind === 'resource' ? this.targetsOf(node.close, true) : [];
    const calledBack = callbacksIn(node, this.sources).flatMap((callback) => this.calledBack(callback));
    return [...called, ...closed, ...calledBack, ...(node.kind === 'forEach' ? this.iteratorMethods() : [])].filter(
      this.isPresent,
    );
  }

  private iteratorMethods(): Member[] {
    const iterates = ({ overrides }: MethodSymbol): boolean =>
      overrides.some(({ owner }) => owner.name === 'java.lang.Iterable' || owner.name === 'java.util.Iterator');
    return entryOf(this.callbacks, 'iteration', () =>
      this.sources.classes.flatMap(methodsOf).filter(({ symbol }) => iterates(symbol)),
    );
  }

  runDirectlyBy(member: Member): Member[] {
    return entryOf(this.callees, member, () => {
      const constructs = member.kind === 'method' && isConstructor(member.symbol);
      const initializers = constructs ? initializersOf(this.sources.declarationOf(member.symbol.owner), false) : [];
      return [...this.nodesOf(member).flatMap((node) => this.calleesOf(node)), ...initializers.filter(this.isPresent)];
    });
  }

  /** Returns the members and all that they can run, apart from the static initialisers that they set off. */
  runBy(members: Iterable<Member>): Set<Member> {
    return closureOf(members, (member) => this.runDirectlyBy(member));
  }

  /** Returns the classes that Java initialises before the member runs, or when it uses their fields. */
  classesStartedBy(member: Member): ClassSymbol[] {
    const starts = member.kind === 'method' && (isConstructor(member.symbol) || has(member.symbol, 'static'));
    const fields = [...this.fieldsOf([member])].filter((it) => has(it, 'static') && it.constant === undefined);
    const owners = [...(starts ? [member.symbol.owner] : []), ...fields.flatMap(({ owner }) => owner ?? [])];
    const classes = [...new Set(owners)].flatMap(lineageOf).filter((it) => this.sources.has(it));
    const ofLambdas = this.nodesOf(member).flatMap((it) =>
      it.kind === 'lambda' && it.type.kind === 'class' ? [it.type] : [],
    );
    const implemented = classes.flatMap((it) => (it.form === 'interface' ? [] : it.interfaces));
    return [...classes, ...this.sources.interfacesWithDefaultsOf([...implemented, ...ofLambdas])];
  }

  /** As `runBy`, with the static initialisers. */
  setOffBy(members: Iterable<Member>): Set<Member> {
    const started = new Set<ClassSymbol>();
    return closureOf(members, (member) => {
      const fresh = this.classesStartedBy(member).filter((it) => !started.has(it));
      for (const symbol of fresh) started.add(symbol);
      const initializers = fresh.flatMap((it) => initializersOf(this.sources.declarationOf(it), true));
      return [...this.runDirectlyBy(member), ...initializers.filter(this.isPresent)];
    });
  }
}
