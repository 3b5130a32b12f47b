// What an interface becomes, and which members a class must spell out that Java lets it inherit.
import { membersOf, methodsOf, type Sources } from '../java/sources.js';
import type { ClassSymbol, MethodSymbol } from '../java/symbols.js';
import type { Node } from '../java/tree.js';
import { ancestryOf, classOf, has, isConstructor, isSubtype, lineageOf } from '../java/types.js';
import { entryOf } from '../lookup.js';
import type { Needs } from './needs.js';
import type { Shapes } from './shapes/shapes.js';

/** A function type, TypeScript's own interface, or an abstract class that holds its defaults and its static members. */
export type InterfaceForm = 'function' | 'interface' | 'class';

function testedBy(node: Node, shapes: Shapes): ClassSymbol[] {
  const isPattern = node.kind === 'typePattern' || node.kind === 'recordPattern';
  const known = node.kind === 'cast' ? node.operand.type : isPattern ? shapes.places.get(node)?.type : undefined;
  if (!known || !('type' in node) || node.type.kind === 'variable' || isSubtype(known, node.type)) return [];
  const types = node.type.kind === 'intersection' ? node.type.members : [node.type];
  return types.flatMap((type) => classOf(type) ?? []);
}

export class Interfaces {
  private readonly forms = new Map<ClassSymbol, InterfaceForm>();
  private readonly tested: Set<ClassSymbol>;
  private readonly ofLambdas: Set<ClassSymbol | undefined>;
  private readonly needed: Set<ClassSymbol>;

  constructor(
    private readonly sources: Sources,
    private readonly needs: Needs,
    nodes: Node[],
    shapes: Shapes,
  ) {
    this.tested = new Set(nodes.flatMap((node) => testedBy(node, shapes)));
    this.ofLambdas = new Set(nodes.flatMap((node) => (node.kind === 'lambda' ? [classOf(shapes.of(node).type)] : [])));
    this.needed = new Set(needs.classes.map(({ symbol }) => symbol));
  }

  /** Returns whether a cast or a pattern asks if a value is of this type. */
  isTested(symbol: ClassSymbol): boolean {
    return this.tested.has(symbol);
  }

  hasLambdas(symbol: ClassSymbol): boolean {
    return this.ofLambdas.has(symbol);
  }

  /** Returns the class itself and those below it, as far as they are translated. */
  descendantsOf(symbol: ClassSymbol): ClassSymbol[] {
    return [...this.sources.descendantsOf(symbol)].filter((it) => this.needed.has(it));
  }

  /** Returns the form of an interface with source, and `undefined` for any other class. */
  formOf(symbol: ClassSymbol): InterfaceForm | undefined {
    if (symbol.form !== 'interface' || !this.sources.has(symbol)) return undefined;
    return entryOf(this.forms, symbol, () => {
      const members = membersOf(this.sources.declarationOf(symbol)).filter((it) => this.needs.members.has(it));
      const hasCode = members.some((member) => member.kind !== 'method' || !has(member.symbol, 'abstract'));
      const inheritsCode = symbol.interfaces.some((type) => this.formOf(type.symbol) === 'class');
      const hasTestedLambdas = this.hasLambdas(symbol) && [...ancestryOf(symbol)].some((it) => this.tested.has(it));
      if (hasCode || inheritsCode || hasTestedLambdas) return 'class';
      const standsAlone = symbol.interfaces.length === 0 && this.descendantsOf(symbol).length === 1;
      const isGeneric = (symbol.functionalMethod?.typeParameters.length ?? 0) > 0;
      return standsAlone && this.hasLambdas(symbol) && members.length === 1 && !isGeneric ? 'function' : 'interface';
    });
  }

  private instanceMethodsOf(symbol: ClassSymbol): MethodSymbol[] {
    if (!this.sources.has(symbol))
      return symbol.form === 'interface' && symbol.functionalMethod ? [symbol.functionalMethod] : [];
    const needed = methodsOf(this.sources.declarationOf(symbol)).filter((it) => this.needs.members.has(it));
    return needed.map((it) => it.symbol).filter((it) => !has(it, 'static') && !isConstructor(it));
  }

  /**
   * Returns the methods that a class has only from its interfaces. JavaScript does not hand those down, so a default
   * needs a method that forwards to it, and an abstract one a declaration.
   */
  inheritedBy(symbol: ClassSymbol): MethodSymbol[] {
    const interfaces = [...ancestryOf(symbol)].filter((it) => it !== symbol && it.form === 'interface');
    const offered = [...new Set(interfaces.flatMap((it) => this.instanceMethodsOf(it)))];
    const lineage = lineageOf(symbol).filter((it) => this.sources.has(it));
    const implementers = [
      ...lineage.flatMap((it) => methodsOf(this.sources.declarationOf(it)).map((it) => it.symbol)),
      ...offered,
    ];
    const isProvided = (method: MethodSymbol): boolean =>
      implementers.some(({ overrides }) => overrides.includes(method)) ||
      lineage.some((it) =>
        this.sources.declarationOf(it).inheritedImplementations.some(({ implemented }) => implemented === method),
      );
    const superclass = symbol.superclass?.symbol;
    const isFromSuperclass = (method: MethodSymbol): boolean =>
      superclass !== undefined && ancestryOf(superclass).has(method.owner);
    return offered.filter((method) => !isProvided(method) && !isFromSuperclass(method));
  }
}
