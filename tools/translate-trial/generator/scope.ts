// Every program ends, because a feature adds to the world only once its own bodies are written. So a method calls only
// older methods. No field holds a function or an object, which could lead back to a newer one.
import type { Random } from '../../../packages/conformance/for-tools.js';
import { weighted } from './choices.js';
import { Names } from './names.js';
import type { Selector } from './statements/selectors.js';
import type { Expression } from './syntax.js';
import { BOXES, isArray, PLAIN_TYPES, type Type } from './types.js';

export interface Variable {
  /** It may be qualified, as in `Holder.count` or `this.count`. */
  readonly name: string;
  readonly type: Type;
  readonly isMutable?: boolean;
  readonly isField?: boolean;
}

/** A way to get a value of exactly this type, such as a call. */
export interface Producer {
  readonly type: Type;
  readonly write: (scope: Scope) => Expression;
}

export interface DeclaredType {
  /** Writes a new value, from values of older types only. */
  readonly create: (scope: Scope) => Expression;
  /** Its `toString` shows no identity, so it may be logged, or stored as an `Object`. */
  readonly isPrintable: boolean;
  readonly parent?: Type;
}

/** What the features of a program have declared so far. */
export interface World {
  readonly types: Map<Type, DeclaredType>;
  readonly producers: Producer[];
  /** Fields of objects, which may be assigned. */
  readonly places: Producer[];
  readonly staticFields: Variable[];
  readonly statements: ((scope: Scope) => string)[];
  readonly selectors: ((scope: Scope) => Selector)[];
  /** Unchecked, with a constructor that takes a message. */
  readonly exceptions: Type[];
}

export interface Scope {
  readonly random: Random;
  readonly names: Names;
  readonly world: World;
  readonly variables: readonly Variable[];
  /** The methods of the class that is being written. */
  readonly ownMethods: readonly Producer[];
  /** How much deeper expressions may nest. */
  readonly depth: number;
  /** How much deeper statements may nest. */
  readonly nesting: number;
  /** Nothing may throw, as in a static initialiser, whose failure would leave a class unusable. */
  readonly mustNotThrow: boolean;
  /** Each writes a `break`, `continue`, `return`, `yield` or `throw` that is legal here. */
  readonly jumps: readonly ((scope: Scope) => string)[];
}

export function emptyScope(random: Random): Scope {
  return {
    random,
    names: new Names(random),
    world: {
      types: new Map(),
      producers: [],
      places: [],
      staticFields: [],
      statements: [],
      selectors: [],
      exceptions: [],
    },
    variables: [],
    ownMethods: [],
    depth: 2,
    nesting: 1,
    mustNotThrow: false,
    jumps: [],
  };
}

export function withVariables(scope: Scope, ...variables: Variable[]): Scope {
  return { ...scope, variables: [...scope.variables, ...variables] };
}

export function withMethods(scope: Scope, ...methods: Producer[]): Scope {
  return { ...scope, ownMethods: [...scope.ownMethods, ...methods] };
}

export function withJumps(scope: Scope, ...jumps: Scope['jumps']): Scope {
  return { ...scope, jumps: [...scope.jumps, ...jumps] };
}

export function deeper(scope: Scope): Scope {
  return { ...scope, depth: scope.depth - 1 };
}

export function neverThrowing(scope: Scope): Scope {
  return { ...scope, mustNotThrow: true };
}

/** Returns what a lambda or a guard can see. */
export function captured(scope: Scope): Scope {
  const variables = scope.variables.filter(({ isMutable, isField }) => isField || !isMutable);
  return { ...scope, variables, jumps: [] };
}

/** Returns what the body of a local or anonymous class can see, where `this` is another object. */
export function capturedByClass(scope: Scope): Scope {
  const variables = captured(scope).variables.filter(({ name }) => !name.includes('.'));
  return { ...scope, variables, ownMethods: [], jumps: [], nesting: 0 };
}

export function visibleVariables(scope: Scope): Variable[] {
  return [...scope.variables, ...scope.world.staticFields];
}

export function isPrintable({ world }: Scope, type: Type): boolean {
  return !isArray(type) && (world.types.get(type)?.isPrintable ?? true);
}

export function printableType(scope: Scope): Type {
  const { random, world } = scope;
  if (scope.mustNotThrow) return random.pick(PLAIN_TYPES);
  const declared = [...world.types.keys()].filter((type) => isPrintable(scope, type));
  return weighted(
    random,
    [10, () => random.pick(PLAIN_TYPES)],
    [2, () => random.pick(BOXES)],
    [1, () => 'Object'],
    [Math.min(declared.length, 2), () => random.pick(declared)],
  );
}

export function arrayType({ random }: Scope): Type {
  const element = random.pick(random.chance(0.85) ? PLAIN_TYPES : [...BOXES, 'Object', 'Object']);
  return `${element}[]${random.chance(0.3) ? '[]' : ''}`;
}

export function anyType(scope: Scope): Type {
  const declared = [...scope.world.types.keys()];
  return weighted(
    scope.random,
    [5, () => printableType(scope)],
    [1, () => arrayType(scope)],
    [Math.min(declared.length, 1), () => scope.random.pick(declared)],
  );
}
