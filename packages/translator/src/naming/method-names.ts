// A JavaScript object has one method of each name, its own or inherited. So all the Java methods that one class can see
// under a name form a family, in which each set of overrides needs a name of its own.
import type { Facts } from '../analysis/plan.js';
import { methodsOf } from '../java/sources.js';
import type { ClassSymbol, MethodSymbol } from '../java/symbols.js';
import type { MethodDeclaration } from '../java/tree.js';
import { ancestryOf, fullTypeName, has, isConstructor, lineageOf, parameterList } from '../java/types.js';
import { closureOf, entryOf, groupedBy, present } from '../lookup.js';
import { capitalized, firstFree } from './identifiers.js';
import { isObjectMethodName, isReservedMember } from './reserved-members.js';
import { toldApart, widestFirst } from './runtime-kinds.js';
import { suffixOf } from './suffixes.js';

/** Methods that override each other, or static ones that hide each other. The topmost comes first. */
export type Overrides = MethodSymbol[];

/** A method under Java's name, which looks at its arguments and calls one of the overloads. */
export interface Dispatcher {
  name: string;
  overloads: Overrides[];
}

/** Returns the groups that the links connect, each with the methods of its highest classes first. */
function connected(methods: MethodSymbol[], links: MethodSymbol[][]): MethodSymbol[][] {
  const neighbours = new Map<MethodSymbol, MethodSymbol[]>(methods.map((method) => [method, []]));
  for (const link of links) {
    const [first, ...others] = link.filter((method) => neighbours.has(method));
    for (const other of others) {
      neighbours.get(first)?.push(other);
      neighbours.get(other)?.push(first);
    }
  }
  const seen = new Set<MethodSymbol>();
  return methods.flatMap((method) => {
    if (seen.has(method)) return [];
    const group = [...closureOf([method], (it) => present(neighbours.get(it)))];
    for (const member of group) seen.add(member);
    return [
      group.sort(
        (a, b) => ancestryOf(a.owner).size - ancestryOf(b.owner).size || methods.indexOf(a) - methods.indexOf(b),
      ),
    ];
  });
}

export class MethodNames {
  readonly names = new Map<MethodSymbol, string>();
  readonly dispatchers = new Map<MethodSymbol, Dispatcher>();
  private readonly declared = new Map<ClassSymbol, MethodSymbol[]>();

  constructor(private readonly facts: Facts) {
    const classes = facts.needs.classes.map(({ symbol }) => symbol);
    const sights = classes.flatMap((symbol) => [
      ...groupedBy(this.seenBy(symbol), (it) => `${has(it, 'static')} ${it.name}`).values(),
    ]);
    for (const family of connected(
      classes.flatMap((symbol) => this.methodsOf(symbol)),
      sights,
    ))
      this.nameFamily(family);
  }

  /** An exported class keeps room for the overloads that are not needed, so that no other takes their name. */
  methodsOf(symbol: ClassSymbol): MethodSymbol[] {
    const { sources, needs, request } = this.facts;
    if (!sources.has(symbol)) return [];
    return entryOf(this.declared, symbol, () => {
      const declaration = sources.declarationOf(symbol);
      const counts = (it: MethodDeclaration): boolean =>
        needs.members.has(it) || (request.exported.includes(symbol) && !has(it.symbol, 'private'));
      const methods = methodsOf(declaration)
        .filter(counts)
        .map((it) => it.symbol);
      const implied = symbol.form === 'enum' ? declaration.impliedMethods : [];
      return [...implied, ...methods].filter((it) => !isConstructor(it) && !sources.propertyOf(it));
    });
  }

  /** Returns the methods of a class and of those above it, private ones too, since JavaScript inherits them all. */
  seenBy(symbol: ClassSymbol): MethodSymbol[] {
    const lineage = lineageOf(symbol);
    return [...ancestryOf(symbol)].flatMap((it) =>
      this.methodsOf(it).filter((method) => !has(method, 'static') || lineage.includes(it)),
    );
  }

  private overridesIn(family: MethodSymbol[]): Overrides[] {
    const { sources } = this.facts;
    const bases = new Set(family.flatMap((method) => [method, ...method.overrides]));
    const overriding = [...bases].map((base) => [base, ...sources.overridersOf(base)]);
    // Two interfaces may ask for one method, which is the same method even if no class implements it.
    const isMerged = (it: MethodSymbol): boolean =>
      !has(it, 'private') && (has(it, 'static') || it.owner.form === 'interface');
    const alike = groupedBy(family.filter(isMerged), ({ parameterTypes }) => parameterTypes.map(fullTypeName).join());
    return connected(family, [...overriding, ...alike.values()]);
  }

  /** The JDK, the libraries and the user's own modules call such a method by Java's name. */
  private isCalledByName(overrides: Overrides): boolean {
    return overrides.some((method) => method.overrides.some(({ owner }) => !this.facts.sources.has(owner)));
  }

  private isPublished(overrides: Overrides): boolean {
    const { request, needs, sources } = this.facts;
    const isPresent = (method: MethodSymbol): boolean =>
      !sources.memberOf(method) || needs.members.has(present(sources.memberOf(method)));
    const isExported = (method: MethodSymbol): boolean =>
      request.exported.some((it) => ancestryOf(it).has(method.owner));
    return overrides.some((method) => !has(method, 'private') && isPresent(method) && isExported(method));
  }

  private nameFamily(family: MethodSymbol[]): void {
    const [first] = family;
    const rank = (it: Overrides): number => (this.isCalledByName(it) ? 0 : has(it[0], 'private') ? 2 : 1);
    const sets = this.overridesIn(family).sort((a, b) => rank(a) - rank(b) || widestFirst(a[0], b[0]));
    const heads = sets.map(([head]) => head);
    const open = toldApart(
      heads.filter((head) => !has(head, 'private')),
      this.facts,
    );
    const dispatched = sets.filter((it) => open.includes(it[0]) && (this.isPublished(it) || this.isCalledByName(it)));
    const hasDispatcher = dispatched.length > 1 && dispatched.some((it) => this.isPublished(it));

    const relatives = new Set(family.flatMap(({ owner }) => this.facts.interfaces.descendantsOf(owner)));
    const others = [...relatives].flatMap((it) => this.seenBy(it)).filter((it) => !family.includes(it));
    const taken = new Set(
      others.filter((it) => has(it, 'static') === has(first, 'static')).map((it) => this.names.get(it) ?? it.name),
    );
    const claim = (candidates: string[]): string => {
      const name = firstFree(
        candidates,
        (it) => taken.has(it) || family.some((method) => isReservedMember(it, method, this.facts)),
      );
      taken.add(name);
      return name;
    };
    // A namesake in an unrelated branch of the hierarchy is no rival.
    taken.delete(first.name);
    if (isObjectMethodName(first.name) && !has(first, 'static') && rank(sets[0]) > 0) taken.add(first.name);
    const javaName = claim([first.name, `${first.name}Method`]);
    const keeper = hasDispatcher ? undefined : (dispatched[0] ?? sets[0]);
    const dispatcher = { name: javaName, overloads: dispatched };
    for (const overrides of sets) {
      const [head] = overrides;
      const rivals = heads.filter((it) => it === head || parameterList(it) !== parameterList(head));
      const suffixed = rivals.length > 1 ? head.name + suffixOf(head, rivals) : head.name;
      const name =
        overrides === keeper
          ? javaName
          : claim([suffixed, `${suffixed}In${capitalized(head.owner.simpleName || 'Anonymous')}`]);
      for (const method of overrides) {
        this.names.set(method, name);
        if (hasDispatcher && dispatched.includes(overrides)) this.dispatchers.set(method, dispatcher);
      }
    }
  }
}
