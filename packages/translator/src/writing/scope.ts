import { isPure } from '../analysis/effects.js';
import type { Plan } from '../analysis/plan.js';
import { isNullable } from '../analysis/shapes/shape.js';
import type { ClassSymbol, TypeVariable, VariableSymbol } from '../java/symbols.js';
import type { Expression, Member, Node, Span } from '../java/tree.js';
import { has } from '../java/types.js';
import { variablesDeclaredBy } from '../java/walk.js';
import { ENTRIES } from '../jdk/entries.js';
import type { JdkCall } from '../jdk/mapping.js';
import { jdkTypeOf } from '../jdk/types.js';
import { entryOf, present } from '../lookup.js';
import {
  asIdentifier,
  capitalized,
  firstFree,
  RESERVED_FOR_TYPES,
  RESERVED_FOR_VARIABLES,
} from '../naming/identifiers.js';
import { type Refusal, refuse } from '../refusal.js';
import type { Warning } from '../translation.js';
import type { Comments } from './comments.js';
import type { Uses } from './uses.js';

/** What the classes of one Java file share while they are written. */
export interface FileContext {
  plan: Plan;
  comments: Comments;
  /** The names of its parameters and local variables, which an import must not take. */
  variableNames: Set<string>;
  warnings: Warning[];
  /** The members that have been refused in this round. */
  refusals: Map<Member, Refusal>;
  typeVariableNames: Map<TypeVariable, string>;
}

/** Where the code that is being written stands. */
export interface Position {
  /** Declarations that must come before the current statement. */
  prelude: string[];
  /** The expressions with which that statement begins, so that their values can be worked out before it. */
  leading: Set<Expression>;
  /** What a `return;` or a `break;` becomes, where it is not itself. */
  returnAs?: string;
  breakAs?: () => string;
  isInTry?: boolean;
}

const IMPORT_ALIASES = new Map([['index', 'checkedIndex']]);

/** The names and the surroundings of one member, while it is written. */
export class Scope {
  readonly plan: Plan;
  readonly comments: Comments;
  position: Position = { prelude: [], leading: new Set() };
  /** The code that stands for a variable, where that is not its name. */
  readonly aliases = new Map<VariableSymbol, string>();
  /** The locals whose type the arithmetic pass may not find by itself, since they cannot be annotated. */
  readonly unannotated = new Set<VariableSymbol>();
  /** The locals that are declared before the `switch` in which Java declares them. */
  readonly hoisted = new Set<VariableSymbol>();
  private readonly locals = new Map<VariableSymbol, string>();
  private readonly shared = new Map<string, string>();
  private readonly madeUp = new Set<string>();
  private readonly ownNames: Set<string>;

  constructor(
    readonly file: FileContext,
    readonly owner: ClassSymbol,
    readonly uses: Uses,
    /** All the nodes of the member. */
    readonly nodes: Node[] = [],
  ) {
    this.plan = file.plan;
    this.comments = file.comments;
    this.ownNames = new Set(nodes.flatMap(variablesDeclaredBy).map(({ name }) => name));
  }

  /** Runs `write` with some of the position changed. */
  at<Result>(changes: Partial<Position>, write: () => Result): Result {
    const outer = this.position;
    this.position = { ...outer, ...changes };
    try {
      return write();
    } finally {
      this.position = outer;
    }
  }

  private isUnavailable(name: string): boolean {
    return RESERVED_FOR_VARIABLES.has(name) || this.plan.names.topLevel.has(name) || this.madeUp.has(name);
  }

  /** Returns a name that nothing else in the member has. */
  newName(stem: string): string {
    const name = firstFree([stem], (it) => this.isUnavailable(it) || this.ownNames.has(it));
    this.madeUp.add(name);
    return name;
  }

  /** The same, for a name that may be declared again and again, since no use of it needs an outer one. */
  sharedName(stem: string): string {
    return entryOf(this.shared, stem, () => this.newName(stem));
  }

  nameOf(symbol: VariableSymbol): string {
    return entryOf(this.locals, symbol, () => {
      const { name } = symbol;
      // Java keeps the names in its source apart, but knows nothing of those that a pass has added.
      const hasNamesake = symbol.isAdded && this.hasNamesake(symbol);
      const isFine = name !== '_' && name === asIdentifier(name) && !this.isUnavailable(name) && !hasNamesake;
      return isFine ? name : this.newName(name === '_' ? '_unused' : hasNamesake ? name : `${name}_`);
    });
  }

  /** Returns the name of a variable that is declared further out than in Java, where it could meet a namesake. */
  widenScopeOf(symbol: VariableSymbol): string {
    if (this.hasNamesake(symbol)) this.locals.set(symbol, this.newName(symbol.name));
    return this.nameOf(symbol);
  }

  private hasNamesake(symbol: VariableSymbol): boolean {
    return this.nodes.flatMap(variablesDeclaredBy).some((it) => it !== symbol && it.name === symbol.name);
  }

  /** Declares a variable before the current statement, and returns its name. */
  temporary(stem: string, type: string): string {
    const name = this.newName(stem);
    this.position.prelude.push(`let ${name}: ${type};`);
    return name;
  }

  /** Works a value out before the current statement, and returns its name. */
  constant(stem: string, type: string, value: string): string {
    const name = this.newName(stem);
    this.position.prelude.push(`const ${name}: ${type} = ${value};`);
    return name;
  }

  private imported(from: string | ClassSymbol, name: string, isValue: boolean): string {
    const isTaken = (it: string): boolean =>
      this.file.variableNames.has(it) || this.plan.names.topLevel.has(it) || RESERVED_FOR_VARIABLES.has(it);
    const other = IMPORT_ALIASES.get(name) ?? (name === capitalized(name) ? `Java${name}` : `java${capitalized(name)}`);
    return this.uses.add({ from, name, alias: firstFree([name, other], isTaken), isValue });
  }

  /** Returns the local name of one of our exports, such as `bignum.BigDecimal`. */
  library(path: string, isValue = true): string {
    const [entry, name] = path.split('.');
    return this.imported(present(ENTRIES[entry], path), name, isValue);
  }

  private classReference(symbol: ClassSymbol, isValue: boolean): string {
    const { sources, names } = this.plan;
    if (sources.has(symbol))
      return this.uses.add({ from: symbol, name: names.ofClass(symbol), alias: names.ofClass(symbol), isValue });
    if (!sources.isExternal(symbol)) return this.imported(symbol, symbol.simpleName, isValue);
    return this.library(jdkTypeOf(symbol)?.export ?? refuse(`it uses ${symbol.name}, which has no mapping`), isValue);
  }

  classValue(symbol: ClassSymbol): string {
    return this.classReference(symbol, true);
  }

  classType(symbol: ClassSymbol): string {
    return this.classReference(symbol, false);
  }

  guardOf(symbol: ClassSymbol): string {
    const name = this.plan.names.ofGuard(symbol);
    return this.uses.add({ from: symbol, name, alias: name, isValue: true });
  }

  /** A class that has borrowed a type variable may have another of the same name. */
  nameOfTypeVariable(variable: TypeVariable): string {
    const { typeVariableNames } = this.file;
    return entryOf(typeVariableNames, variable, () => {
      const isOfStaticMethod = this.nodes.some((it) => it.kind === 'method' && has(it.symbol, 'static'));
      const around = (isOfStaticMethod ? [] : this.plan.sources.typeParametersOf(this.owner)).flatMap(
        (it) => typeVariableNames.get(it) ?? [],
      );
      return firstFree(
        [variable.name],
        (it) => RESERVED_FOR_TYPES.has(it) || this.plan.names.topLevel.has(it) || around.includes(it),
      );
    });
  }

  /** Writes the receiver of a call that may be null. Java evaluates the arguments before it throws for that. */
  nullableReceiver(code: string, args: Expression[]): string {
    const showsOrder = this.plan.survivesNull && !args.every((it) => isPure(it, this.plan));
    return showsOrder ? `${this.library('translated.receiverOf')}(${code})` : `${code}!`;
  }

  /** Fills in the template of a JDK member. */
  fill(template: string, { operands }: Pick<JdkCall, 'operands'>): string {
    const codes = operands.map(({ code }) => code);
    return template.replace(
      /@(\w+\.\w+)|\$([*+])|\$(\d)([.(]?)/g,
      (_, path?: string, list?: string, position?: string, next = '') => {
        if (path) return this.library(path);
        if (list) return codes.slice(list === '+' ? 1 : 0).join(', ');
        const { code, shape } = operands[Number(position)];
        const later = operands.slice(Number(position) + 1).map(({ node }) => node);
        return (next && isNullable(shape) ? this.nullableReceiver(code, next === '.' ? later : []) : code) + next;
      },
    );
  }

  warn(at: Span, message: string): void {
    this.file.warnings.push({ ...this.plan.sources.placeOf(this.owner, at), message });
  }
}
