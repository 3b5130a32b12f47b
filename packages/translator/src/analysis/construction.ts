// Java gives every field its default value before any constructor runs. JavaScript defines a class's fields only after
// `super()`, one by one. This finds the fields for which the difference can be seen.
import { constructorCallOf } from '../desugaring/leading-parameters.js';
import { constructorsOf, fieldsOf, initializersOf, isStatic, onlyStoresLambda, type Sources } from '../java/sources.js';
import type { ClassSymbol, VariableSymbol } from '../java/symbols.js';
import type { ClassDeclaration, FieldDeclaration, Member, MethodDeclaration, Node, Statement } from '../java/tree.js';
import { has, lineageOf } from '../java/types.js';
import { nodesIn, someNode, targetOf } from '../java/walk.js';
import { entryOf } from '../lookup.js';
import type { CodeGraph } from './code-graph.js';
import type { Needs } from './needs.js';

export interface Construction {
  /** The fields that a superclass's constructor can reach. Their defaults go on the prototype. */
  seenBySuper: Set<VariableSymbol>;
  /** The fields whose default value can be seen. */
  defaulted: Set<VariableSymbol>;
  /** Whether the fields' values must be worked out in the constructor, and not where they are declared. */
  initializesInConstructor: boolean;
}

export function isOwnField(node: Node | undefined): node is Node & { kind: 'field' } {
  return node?.kind === 'field' && node.target?.kind === 'this' && !has(node.symbol, 'static');
}

/** Returns a constructor's statements before its `this(…)` or `super(…)`, and those after. */
export function halvesOf({ body }: MethodDeclaration): [prologue: Statement[], rest: Statement[]] {
  const statements = body?.statements ?? [];
  const at = statements.findIndex(({ kind }) => kind === 'constructorCall');
  return [statements.slice(0, Math.max(at, 0)), statements.slice(at + 1)];
}

export class Constructions {
  private readonly known = new Map<ClassSymbol, Construction>();
  private readonly sightings = new Map<Member, Set<VariableSymbol>>();
  private readonly sources: Sources;

  constructor(
    private readonly needs: Needs,
    private readonly graph: CodeGraph,
    private readonly stubs: ReadonlyMap<Member, unknown>,
  ) {
    this.sources = graph.sources;
  }

  of(symbol: ClassSymbol): Construction {
    return entryOf(this.known, symbol, () => this.analyze(this.sources.declarationOf(symbol)));
  }

  private running<Kind extends Member>(members: Kind[]): Kind[] {
    return members.filter((member) => this.needs.members.has(member) && !this.stubs.has(member));
  }

  /** Returns the fields of the new object that the code can use, apart from by plainly assigning them. */
  private seenBy(roots: Node[]): Set<VariableSymbol> {
    const nodes = roots.flatMap((root) => nodesIn(root));
    const assigned = new Set(
      nodes.map((node) => (node.kind === 'assignment' && !node.operator ? node.target : undefined)),
    );
    const accesses = nodes.filter(isOwnField);
    const direct = accesses.filter((node) => !assigned.has(node)).map(({ symbol }) => symbol);
    const escapes = nodes.filter(({ kind }) => kind === 'this').length > accesses.length;
    const called = escapes ? this.graph.runBy(nodes.flatMap((node) => this.graph.calleesOf(node))) : [];
    const properties = escapes ? nodes.flatMap((node) => (node.kind === 'call' ? this.graph.fieldsIn(node) : [])) : [];
    return new Set([...direct, ...properties, ...this.graph.fieldsOf(called)]);
  }

  /** Returns whether the statements give the field a value before anything can see it, if they decide that. */
  private assignsFirst(statements: Statement[], field: VariableSymbol): boolean | undefined {
    const assigns = (node: Node): boolean => {
      const target = targetOf(node);
      return isOwnField(target) && target.symbol === field;
    };
    for (const statement of statements) {
      if (statement.kind === 'constructorCall') continue;
      const outcome = this.assignsIn(statement, field, assigns);
      if (outcome !== undefined) return outcome;
    }
    return undefined;
  }

  private assignsIn(
    statement: Statement,
    field: VariableSymbol,
    assigns: (node: Node) => boolean,
  ): boolean | undefined {
    if (statement.kind === 'block') return this.assignsFirst(statement.statements, field);
    if (statement.kind === 'if' && !this.seenBy([statement.test]).has(field)) {
      const outcomes = [statement.whenTrue, statement.whenFalse].map(
        (branch) => branch && this.assignsFirst([branch], field),
      );
      return outcomes.includes(false) ? false : outcomes.includes(undefined) ? undefined : true;
    }
    if (statement.kind === 'throw') return true;
    if (this.seenBy([statement]).has(field)) return false;
    // javac has checked that a final field is assigned on every path.
    if (has(field, 'final')) return someNode(statement, assigns) ? true : undefined;
    if (statement.kind === 'expression' && assigns(statement.expression)) return true;
    return someNode(statement, ({ kind }) => kind === 'return') ? false : undefined;
  }

  private seenBySuperclassesOf(symbol: ClassSymbol): Set<VariableSymbol> {
    const ancestors = lineageOf(symbol)
      .slice(1)
      .filter((it) => this.sources.has(it));
    const code = ancestors
      .map((it) => this.sources.declarationOf(it))
      .flatMap((it) => [...constructorsOf(it), ...initializersOf(it, false)]);
    return this.seenBy(this.running(code));
  }

  /** Returns whether an initialiser can read the field before it has its own value, or before the constructor runs. */
  private isSeenTooEarly(field: FieldDeclaration, initializers: Member[]): boolean {
    const mayCallLambdas = initializers.some(
      (it) => !onlyStoresLambda(it) && someNode(it, ({ kind }) => kind === 'call'),
    );
    const running = initializers.filter((it) => mayCallLambdas || !onlyStoresLambda(it));
    // For a field without a value, the blocks are judged with the constructor, since they may be what assigns it.
    const earlier = running.filter((it) => (field.value ? it.start <= field.start : it.kind !== 'initializer'));
    return earlier.some((it) => this.seenByInitializer(it).has(field.symbol));
  }

  private seenByInitializer(member: Member): Set<VariableSymbol> {
    return entryOf(this.sightings, member, () => this.seenBy([member]));
  }

  /** Returns whether the default value of a field that is declared without a value can be seen. */
  private startsAtDefault(field: FieldDeclaration, primaries: MethodDeclaration[], initializers: Member[]): boolean {
    const { symbol } = field;
    const blocks = initializers.flatMap((it) => (it.kind === 'initializer' && it.body ? [it.body] : []));
    // A constructor may call a lambda that a field holds. javac lets one see a final field only by a detour.
    const isSeenByLambda =
      !has(symbol, 'final') &&
      initializers.some((it) => onlyStoresLambda(it) && this.seenByInitializer(it).has(symbol));
    const isSeen = isSeenByLambda || this.isSeenTooEarly(field, initializers);
    const assigns = (constructor: MethodDeclaration): boolean => {
      const [prologue, rest] = halvesOf(constructor);
      if (this.assignsFirst(prologue, symbol)) return true;
      return !isSeen && (this.assignsFirst([...blocks, ...rest], symbol) ?? has(symbol, 'final'));
    };
    return !primaries.every(assigns);
  }

  private analyze(declaration: ClassDeclaration): Construction {
    const fields = fieldsOf(declaration).filter((it) => !isStatic(it) && this.needs.members.has(it));
    const initializers = this.running(initializersOf(declaration, false));
    const primaries = this.running(constructorsOf(declaration)).filter((it) => constructorCallOf(it)?.isSuper);
    const prologues = primaries.flatMap((it) => halvesOf(it)[0]).flatMap((it) => nodesIn(it));
    const storedEarly = new Set(prologues.filter(isOwnField).map(({ symbol }) => symbol));

    const reachable = this.seenBySuperclassesOf(declaration.symbol);
    const seenBySuper = fields.filter(({ symbol }) => reachable.has(symbol));
    const showsDefault = (field: FieldDeclaration): boolean => {
      const { symbol, value } = field;
      if (reachable.has(symbol)) return !(storedEarly.has(symbol) && has(symbol, 'final'));
      return value ? this.isSeenTooEarly(field, initializers) : this.startsAtDefault(field, primaries, initializers);
    };
    // JavaScript would define the field after such an initialiser has run, and so undo what that has stored.
    const isNamedEarlier = ({ symbol, start }: FieldDeclaration): boolean =>
      initializers.some((it) => it.start < start && this.graph.fieldsOf([it]).has(symbol) && !onlyStoresLambda(it));
    const isOutOfOrder = (field: FieldDeclaration): boolean =>
      this.isSeenTooEarly(field, initializers) || isNamedEarlier(field);
    return {
      seenBySuper: new Set(seenBySuper.map(({ symbol }) => symbol)),
      defaulted: new Set(fields.filter(showsDefault).map(({ symbol }) => symbol)),
      initializesInConstructor: fields.some(isOutOfOrder) || seenBySuper.some(({ value }) => value),
    };
  }
}
