export type Argument = number | bigint | string;

/** A program or a method on trial. Its entry is a static method `run` that returns a trace. */
export interface Specimen {
  /** The simple name of the entry's class, which no other specimen has. */
  readonly name: string;
  /** The binary name of that class. */
  readonly entryClass: string;
  /** The Java, by path. Two specimens have a file of one name only if they share that file. */
  readonly files: ReadonlyMap<string, string>;
  /** They are made in order, so each sees the static state that those before it left. */
  readonly calls: readonly Argument[][];
  /** What ends each entry of a trace. */
  readonly separator: string;
}

export type FailureKind =
  /** The generator is at fault: the Java does not compile, or does not end normally. */
  'java' | 'translator' | 'stub' | 'warning' | 'syntax' | 'load' | 'crash' | 'trace' | 'tsc' | 'unchecked' | 'lint';

export interface Failure {
  readonly specimen: Specimen;
  readonly kind: FailureKind;
  readonly detail: string;
}

/** Something wrong in a module of the translation. */
export interface ModuleProblem {
  readonly module: string;
  readonly kind: FailureKind;
  readonly detail: string;
}
