// Every class stands alone in the output. So an inner, local or anonymous class is handed what it uses from around it:
// its constructors take those values first, and store them in fields before they call the superclass's.
import * as build from '../java/build.js';
import { constructorsOf, membersOf, type Sources } from '../java/sources.js';
import type { ClassSymbol, VariableSymbol } from '../java/symbols.js';
import type { ClassDeclaration, ConstructorCall, Expression, Member, New, Node } from '../java/tree.js';
import { isInnerMember, ownType } from '../java/types.js';
import { become, nodesIn, variablesDeclaredBy } from '../java/walk.js';
import { entryOf, present } from '../lookup.js';
import { addLeadingArguments, addLeadingParameters, constructorCallOf } from './leading-parameters.js';

/** A local variable, or a class that stands for its `this`. */
type Captive = VariableSymbol | ClassSymbol;

function isCreation(node: Node): node is New | ConstructorCall {
  return node.kind === 'new' || node.kind === 'constructorCall';
}

function captiveIn(node: Node): Captive | undefined {
  return node.kind === 'local' ? node.symbol : node.kind === 'this' ? node.of : undefined;
}

function variableFor(captive: Captive): VariableSymbol {
  return 'kind' in captive ? build.variable(captive.name, captive.type) : build.variable('outer', ownType(captive));
}

/** Java throws for `outer.new Inner()` at once if `outer` is null. */
function checkedForNull(outer: Expression, inner: ClassSymbol): Expression {
  if (outer.kind === 'this' || outer.kind === 'new') return outer;
  return build.jdkCall(inner, 'java.util.Objects', 'requireNonNull', [outer], outer.type);
}

class Captures {
  /** The class in whose code each local variable is declared. */
  private readonly homes = new Map<Captive, ClassSymbol>();
  private readonly fields = new Map<ClassSymbol, Map<Captive, VariableSymbol>>();
  private readonly parameters = new Map<Member, Map<Captive, VariableSymbol>>();
  private count = 0;

  constructor(private readonly sources: Sources) {}

  private fieldsOf(owner: ClassSymbol): Map<Captive, VariableSymbol> {
    return entryOf(this.fields, owner, () => new Map());
  }

  /** A member class keeps only its outer instance, and reaches all else through that. */
  private need(captive: Captive, user: ClassSymbol): void {
    if (captive === user || this.homes.get(captive) === user || this.fieldsOf(user).has(captive)) return;
    if (isInnerMember(user) && captive !== user.outer) return this.need(captive, present(user.outer));
    this.fieldsOf(user).set(captive, { ...variableFor(captive), owner: user, modifiers: ['private', 'final'] });
    this.count++;
  }

  /** Returns what a `new` or a `super(…)` must hand to a local or anonymous class. */
  private captivesFor({ method: { owner } }: New | ConstructorCall): Captive[] {
    return isInnerMember(owner) ? [] : [...this.fieldsOf(owner).keys()];
  }

  find(): void {
    const creations: [New | ConstructorCall, ClassSymbol][] = [];
    const uses: [Captive, ClassSymbol][] = [];
    for (const declaration of this.sources.classes) {
      const user = declaration.symbol;
      if (isInnerMember(user)) uses.push([present(user.outer), user]);
      for (const node of membersOf(declaration).flatMap((member) => nodesIn(member))) {
        for (const symbol of variablesDeclaredBy(node)) this.homes.set(symbol, user);
        const captive = captiveIn(node);
        if (captive) uses.push([captive, user]);
        if (isCreation(node)) creations.push([node, user]);
      }
    }
    for (const [captive, user] of uses) this.need(captive, user);
    // Whoever makes an instance needs what its class needs, and may be captured in turn.
    for (let known = -1; known < this.count;) {
      known = this.count;
      for (const [node, user] of creations) for (const captive of this.captivesFor(node)) this.need(captive, user);
    }
  }

  /** Returns the way to a captive from `instance`, which is of the class `user`. A constructor has `parameters`. */
  private pathTo(
    captive: Captive,
    user: ClassSymbol,
    instance: Expression,
    parameters?: Map<Captive, VariableSymbol>,
  ): Expression {
    if (captive === user) return instance;
    const next = this.fieldsOf(user).has(captive) ? captive : present(user.outer);
    const parameter = parameters?.get(next);
    const step = parameter ? build.local(parameter) : build.field(instance, present(this.fieldsOf(user).get(next)));
    return next === captive ? step : this.pathTo(captive, present(user.outer), step);
  }

  private valueOf(captive: Captive, member: Member): Expression {
    const user = this.sources.ownerOf(member);
    if ('kind' in captive && this.homes.get(captive) === user) return build.local(captive);
    return this.pathTo(captive, user, build.self(user), this.parameters.get(member));
  }

  private handOver(node: New | ConstructorCall, member: Member): void {
    const { owner } = node.method;
    const isDelegation = node.kind === 'constructorCall' && !node.isSuper;
    const captives = isDelegation ? [...this.fieldsOf(owner).keys()] : this.captivesFor(node);
    const outer = isDelegation || !node.outer || !this.sources.has(owner) ? [] : [checkedForNull(node.outer, owner)];
    addLeadingArguments(node, [...outer, ...captives.map((captive) => this.valueOf(captive, member))]);
    if (this.sources.has(owner)) node.outer = undefined;
  }

  private rewriteCode(member: Member): void {
    const user = this.sources.ownerOf(member);
    for (const node of nodesIn(member)) {
      const captive = captiveIn(node);
      const isForeign = captive && captive !== user && this.homes.get(captive) !== user;
      if (isForeign) become(node, { ...this.valueOf(captive, member), start: node.start, end: node.end });
      else if (isCreation(node)) this.handOver(node, member);
    }
  }

  rewrite(declaration: ClassDeclaration): void {
    const fields = this.fieldsOf(declaration.symbol);
    for (const constructor of constructorsOf(declaration)) {
      this.parameters.set(constructor, new Map([...fields.keys()].map((captive) => [captive, variableFor(captive)])));
    }
    for (const member of membersOf(declaration)) this.rewriteCode(member);
    if (fields.size === 0) return;

    for (const constructor of constructorsOf(declaration)) {
      const parameters = [...present(this.parameters.get(constructor)).values()];
      addLeadingParameters(constructor, parameters);
      const stores = [...fields.values()].map((field, at) =>
        build.assignment(build.field(build.self(declaration.symbol), field), build.local(parameters[at])),
      );
      if (constructorCallOf(constructor)?.isSuper) constructor.body?.statements.unshift(...stores);
    }
    const declared = [...fields.values()].map((symbol): Member => ({
      ...build.UNWRITTEN,
      kind: 'fieldDeclaration',
      symbol,
    }));
    declaration.members.unshift(...declared);
  }
}

export function passCaptures(sources: Sources): void {
  const captures = new Captures(sources);
  captures.find();
  for (const declaration of sources.classes) captures.rewrite(declaration);
}
