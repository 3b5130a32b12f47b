// What an entry in the table of JDK members can say.
import type { Shape } from '../analysis/shapes/shape.js';
import type { MethodSymbol } from '../java/symbols.js';
import type { Expression } from '../java/tree.js';
import type { Scope } from '../writing/scope.js';

/** How a receiver or an argument reaches the code that stands for a member. */
export type Passing =
  /** Converted to the type that Java declares. */
  | 'declared'
  /** As it is held, with no boxing. */
  | 'untouched'
  /** As its string. */
  | 'text'
  /** Out of its box. */
  | 'unboxed'
  /** In one form with the other operand of an `equals`. */
  | 'compared'
  /** As the receiver's first or second type argument, where Java declares only `Object`. */
  | 'element'
  | 'mapValue'
  /** An array as it is held. Any other operand is an element of the first, if Java declares an `Object` for it. */
  | 'array'
  /** As it is held, and in one form with the other operand that is copied. */
  | 'copied'
  /** The same, for two containers whose elements are compared. */
  | 'alike'
  /** As declared, though a null is not kept. */
  | 'present'
  /** As declared, and a null may be the result. */
  | 'fallback'
  /** As an argument of a format, which takes primitives. */
  | 'formatted';

/** What is done with an object, and so decides whether a bare primitive or string can stand for it. */
export type Observation = 'printed' | 'ordered' | 'exposed';

export interface Operand {
  node: Expression;
  /** TypeScript that a `.` may follow. */
  code: string;
  /** The form in which `code` holds the value. */
  shape: Shape;
}

export interface JdkCall {
  method: MethodSymbol;
  /** The receiver, if there is one, and then the arguments. */
  operands: Operand[];
  result: Shape;
  isSpread: boolean;
  scope: Scope;
}

export type Template = string | ((call: JdkCall) => string);

export interface Mapping {
  /**
   * In a template, `$0` is the first operand, `$*` all of them and `$+` all but the first, and `@string.trim` is an
   * import. It must evaluate each operand once and in order, and give what a `.` may follow.
   */
  write: Template;
  /** A shorter template, for a call whose result is not used. */
  asStatement?: Template;
  /** For each operand. The last also holds for those after it. */
  passing?: Passing[];
  /** Applies to what the operands hold, and to an untouched operand itself. */
  observes?: Observation;
  /** Applies to the result. `exposed` also says that a box comes as a real object. */
  observesResult?: Observation;
  mayBeNull?: boolean;
  /** Where a null can turn up that no operand brings. */
  addsNullTo?: 'resultElements' | 'mapValues';
  /** Whether it may add to its first operand, remove from it or sort it. */
  changesStructure?: boolean;
  /** Whether the result is held just as the first operand is, though Java's signature does not say so. */
  givesFirst?: boolean;
  /** Whether the result has the elements of the first operand, in the same form. */
  givesElements?: boolean;
  /** Whether it changes nothing and never throws. */
  isPure?: boolean;
  /** Whether it can be seen from outside the program, so that it matters when it runs. */
  isVisible?: boolean;
}

/** By a method's name, or by that with its parameter types, as in `remove(int)`. `new` is a constructor. */
export type Members = Record<string, Template | Mapping | null>;

export function passingOf({ passing = [] }: Mapping, position: number): Passing {
  return passing[position] ?? passing.at(-1) ?? 'declared';
}
