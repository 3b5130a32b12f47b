/** Where our packages have a Java class. */
export interface Binding {
  /** The class, or the object that holds its static members. */
  members: object;
  /** For members that are not simply called under Java's name, by `name(types)`. A receiver comes first. */
  calls?: Record<string, (...args: never[]) => unknown>;
  /** Whether an instance's method is a function among `members`, which takes the receiver first. */
  receiverFirst?: boolean;
  /** Whether a primitive may stand for a boxed result. */
  autobox?: boolean;
  /** Whether an `int[]` is passed as an `Int32Array`, and so on. */
  typedArrays?: boolean;
}

/** By the name of the class, followed by `@jdk17` for the answers of that JDK. */
export type Bindings = Record<string, Binding>;
