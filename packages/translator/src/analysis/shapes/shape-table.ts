import type { Sources } from '../../java/sources.js';
import type {
  ClassSymbol,
  ClassType,
  JavaType,
  MethodSymbol,
  TypeVariable,
  VariableSymbol,
} from '../../java/symbols.js';
import { classOf, directSupertypes, isClass, isObject, isSubclass, ownType } from '../../java/types.js';
import { entryOf, present } from '../../lookup.js';
import { Cell, type Shape } from './shape.js';

export type Bindings = ReadonlyMap<TypeVariable, Shape>;

export interface Signature {
  parameters: Shape[];
  result: Shape;
}

/** A bare primitive or string is no instance of these, so a type variable that they bound needs real objects. */
const OBJECT_BOUNDS = ['java.lang.Number', 'java.lang.Enum'];

/** Makes shapes, and keeps those of the declarations. */
export class ShapeTable {
  private readonly variables = new Map<VariableSymbol, Shape>();
  private readonly signatures = new Map<MethodSymbol, Signature>();
  private readonly supertypes = new Map<ClassSymbol, Shape[]>();
  private readonly bounds = new Map<TypeVariable, Shape[]>();
  private readonly uses = new Map<TypeVariable | ClassSymbol, Cell>();

  constructor(readonly sources: Sources) {}

  /** Returns what is done with the values of a type variable, or with the constants of an enum. */
  usesOf(subject: TypeVariable | ClassSymbol): Cell {
    return entryOf(this.uses, subject, () => {
      const cell = new Cell();
      if ('bounds' in subject && OBJECT_BOUNDS.some((name) => isClass(subject, name))) cell.add('exposed');
      return cell;
    });
  }

  /** Makes what is done with a cell's values count for a shape, and for what a JDK container of that shape holds. */
  spreadUses(cell: Cell, shape: Shape): void {
    cell.flowTo(shape.uses);
    if (this.isContainer(shape)) for (const part of shape.parts) this.spreadUses(cell, part);
  }

  /** An own class answers for its type arguments itself, by what its code does with them. */
  isContainer({ type }: Shape): boolean {
    return type.kind === 'array' || (type.kind === 'class' && !this.sources.has(type.symbol));
  }

  private argumentFor(variable: TypeVariable, type: ClassType | undefined): JavaType | undefined {
    if (!type) return variable;
    const at = type.symbol.typeParameters.indexOf(variable);
    return at >= 0 ? type.args[at] : this.argumentFor(variable, type.outer);
  }

  /** A raw type and a `?` have the erased bound, whose own parts are left out since it may name the class again. */
  private partFor(variable: TypeVariable, type: ClassType): Shape {
    const given = this.argumentFor(variable, type);
    const isOpen = !given || (given.kind === 'wildcard' && !given.lower && isObject(given.upper));
    const bound = classOf(variable);
    const part =
      isOpen && bound ? this.bare({ kind: 'class', symbol: bound, args: [] }, []) : this.fresh(given ?? variable);
    if (this.sources.has(type.symbol)) this.spreadUses(this.usesOf(variable), part);
    return part;
  }

  private bare(type: JavaType, parts: Shape[]): Shape {
    const shared =
      type.kind === 'variable' ? type : type.kind === 'class' && type.symbol.form === 'enum' ? type.symbol : undefined;
    return { type, parts, values: new Cell(), uses: shared ? this.usesOf(shared) : new Cell() };
  }

  fresh(type: JavaType): Shape {
    if (type.kind === 'wildcard') return this.fresh(type.lower ?? type.upper);
    if (type.kind === 'intersection') {
      const isOwn = (member: JavaType): boolean => member.kind === 'class' && this.sources.has(member.symbol);
      return this.fresh(type.members.find(isOwn) ?? type.members[0]);
    }
    if (type.kind === 'array') return this.bare(type, [this.fresh(type.element)]);
    if (type.kind !== 'class') return this.bare(type, []);
    return this.bare(
      type,
      this.sources.typeParametersOf(type.symbol).map((variable) => this.partFor(variable, type)),
    );
  }

  ofVariable(symbol: VariableSymbol): Shape {
    return entryOf(this.variables, symbol, () => this.fresh(symbol.type));
  }

  /** For a lambda's parameter, which must take values in the form in which its callers give them. */
  setVariable(symbol: VariableSymbol, shape: Shape): void {
    this.variables.set(symbol, shape);
  }

  /** The JDK's methods get new shapes each time, since their callers have nothing to do with each other. */
  signatureOf(method: MethodSymbol): Signature {
    const make = (): Signature => {
      const declared = this.sources.methodOf(method)?.parameters;
      const property = this.sources.propertyOf(method);
      return {
        parameters: declared?.map((it) => this.ofVariable(it)) ?? method.parameterTypes.map((it) => this.fresh(it)),
        result: property ? this.ofVariable(property) : this.fresh(method.returnType),
      };
    };
    return this.sources.isExternal(method.owner) ? make() : entryOf(this.signatures, method, make);
  }

  supertypesOf(symbol: ClassSymbol): Shape[] {
    return entryOf(this.supertypes, symbol, () => directSupertypes(symbol).map((type) => this.fresh(type)));
  }

  boundsOf(variable: TypeVariable): Shape[] {
    return entryOf(this.bounds, variable, () => variable.bounds.map((type) => this.fresh(type)));
  }

  ofThis(symbol: ClassSymbol): Shape {
    return this.fresh(ownType(symbol));
  }

  bindingsOf({ type, parts }: Shape): Bindings {
    const variables = type.kind === 'class' ? this.sources.typeParametersOf(type.symbol) : [];
    const erased = (variable: TypeVariable): Shape =>
      this.bare({ kind: 'class', symbol: present(classOf(variable)), args: [] }, []);
    return new Map(variables.map((variable, at) => [variable, parts[at] ?? erased(variable)]));
  }

  /** Returns a declared shape as the place that it is for these type arguments. */
  substituted(shape: Shape, bindings: Bindings): Shape {
    const bound = shape.type.kind === 'variable' ? bindings.get(shape.type) : undefined;
    if (bound || shape.parts.length === 0) return bound ?? shape;
    const parts = shape.parts.map((part) => {
      const own = this.substituted(part, bindings);
      part.values.flowTo(own.values);
      return own;
    });
    return { ...shape, parts };
  }

  /** Returns the shape of what is read from such a place, which is null if either the declaration or the argument is. */
  read(shape: Shape, bindings: Bindings): Shape {
    const place = this.substituted(shape, bindings);
    if (place.values === shape.values) return place;
    const values = new Cell();
    shape.values.flowTo(values);
    place.values.flowTo(values);
    return { ...place, values };
  }

  /** Returns the shape as one of a class above it. */
  asSuper(shape: Shape, wanted: ClassSymbol): Shape | undefined {
    const { type } = shape;
    if (type.kind === 'variable')
      return this.boundsOf(type)
        .map((it) => this.asSuper(it, wanted))
        .find(Boolean);
    if (type.kind !== 'class' || !isSubclass(type.symbol, wanted)) return undefined;
    if (type.symbol === wanted) return shape;
    const next = this.supertypesOf(type.symbol).find(
      (it) => it.type.kind === 'class' && isSubclass(it.type.symbol, wanted),
    );
    return next ? this.asSuper(this.substituted(next, this.bindingsOf(shape)), wanted) : this.ofThis(wanted);
  }

  /** Returns what the type variables of a member's class stand for in a receiver. */
  bindingsFor(receiver: Shape | undefined, owner: ClassSymbol): Bindings {
    const seen = receiver && this.asSuper(receiver, owner);
    return receiver ? this.bindingsOf(seen ?? this.fresh({ kind: 'class', symbol: owner, args: [] })) : new Map();
  }

  /** Returns the signature of a method as a member of the receiver. */
  signatureIn(receiver: Shape, method: MethodSymbol): Signature {
    const bindings = this.bindingsFor(receiver, method.owner);
    const { parameters, result } = this.signatureOf(method);
    return { parameters: parameters.map((it) => this.read(it, bindings)), result: this.read(result, bindings) };
  }
}
