// A shape is a Java type with what the whole program shows about each part of it: whether it can be null, and whether
// a bare primitive can stand for its box.
import type { JavaType, Primitive } from '../../java/symbols.js';
import { primitiveOf } from '../../java/types.js';
import type { Observation } from '../../jdk/mapping.js';

/**
 * `foreignNull` is a null that the program never makes, but that a caller who ignores the types could pass. A type among
 * the facts of an array says that the array may really have only elements of that narrower type.
 */
export type Fact = 'null' | 'foreignNull' | Observation | JavaType;

/** A set of facts, which hands each of them on to the cells that it flows to. */
export class Cell {
  readonly facts = new Set<Fact>();
  private readonly next = new Set<Cell>();

  add(fact: Fact): void {
    const waiting: Cell[] = [this];
    for (let cell; (cell = waiting.pop());) {
      if (cell.facts.has(fact)) continue;
      cell.facts.add(fact);
      for (const other of cell.next) waiting.push(other);
    }
  }

  flowTo(other: Cell): void {
    this.next.add(other);
    for (const fact of this.facts) other.add(fact);
  }

  join(other: Cell): void {
    this.flowTo(other);
    other.flowTo(this);
  }
}

export interface Shape {
  /** Never a wildcard or an intersection. */
  type: JavaType;
  /** What the values may be. It flows with them. */
  values: Cell;
  /** What is done with them. It is the same for all the places that must hold them in one form. */
  uses: Cell;
  /** The element of an array, or the type arguments of a class. */
  parts: Shape[];
}

export function isNullable({ type, values }: Shape): boolean {
  return type.kind === 'null' || (type.kind !== 'primitive' && values.facts.has('null'));
}

/** Returns whether the code must do what Java does for null, whatever the type allows. */
export function mayHoldNull(shape: Shape): boolean {
  return isNullable(shape) || (shape.type.kind !== 'primitive' && shape.values.facts.has('foreignNull'));
}

/** Printing and hashing take a bare number for an int, and ordering takes it for an int or a double. */
const BOXED_FOR: Record<Observation, Primitive[]> = {
  printed: ['float', 'double'],
  ordered: ['byte', 'short'],
  exposed: ['byte', 'short', 'char', 'int', 'long', 'float', 'double'],
};

/** Returns the primitive that the values are held as, also where Java has its box. */
export function plainOf({ type, uses }: Shape): Primitive | undefined {
  const name = type.kind === 'variable' ? undefined : primitiveOf(type);
  if (!name || type.kind === 'primitive') return name;
  const isBoxed = Object.entries(BOXED_FOR).some(
    ([use, names]) => uses.facts.has(use as Observation) && names.includes(name),
  );
  return isBoxed ? undefined : name;
}

/** Returns the same shape, for a value that is known not to be null. */
export function withoutNull(shape: Shape): Shape {
  return { ...shape, values: new Cell() };
}

export function withNull(shape: Shape): Shape {
  const values = new Cell();
  values.add('null');
  return { ...shape, values };
}

export function narrowerElementsOf({ values }: Shape): JavaType[] {
  return [...values.facts].filter((fact) => typeof fact !== 'string');
}
