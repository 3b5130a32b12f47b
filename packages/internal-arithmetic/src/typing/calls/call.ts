import type { MaybeType } from '../../types/java-type.js';

/** A call, as javac resolves it. */
export interface Call {
  /** Returns the type that the argument at `index` is converted to. */
  parameterType(index: number): MaybeType;
  /** Returns the type of a function that is passed at `index`, with what the other arguments say about it. */
  callbackType(index: number): MaybeType;
  resultType(): MaybeType;
  /** The argument's type is what picks the overload. */
  readonly isOverloaded?: boolean;
  /** The name under which the port offers this overload, where that is not Java's. */
  readonly portedName?: string;
}
