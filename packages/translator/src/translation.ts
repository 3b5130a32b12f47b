// What a translation is asked for, and what it gives. The command and the passes meet only here.

export interface TranslationOptions {
  /** The texts of `--member`. With none, every member that is not private is asked for. */
  members: string[];
  /** For a class's binary name, the specifier of the user's module that exports it, as the output must spell it. */
  replacements: Map<string, string>;
  /** `@java-numerics/`, or `java-numerics/` for a project that has the all-in-one package. */
  prefix: string;
  /** Is told what is being done, in words for the user. */
  onProgress?: (activity: string) => void;
}

/** A line of a Java source. */
export interface Place {
  path: string;
  line: number;
}

export interface TranslatedModule {
  /** A file name with no folder, of ASCII letters, digits and hyphens, such as `invoice.ts`. */
  name: string;
  /** Not yet formatted. It starts with the licence header of its source, if there is one. */
  text: string;
  /** The Java files that it comes from. `index.ts` has none. */
  sources: { name: string; library?: string }[];
}

/** A member that throws `UnsupportedOperationException` in place of what Java does. */
export interface Stub extends Place {
  /** Such as `Invoice.load(File)`. */
  member: string;
  reason: string;
  /** The members that were asked for and can call it, itself included if it is one. */
  reachedBy: string[];
}

export interface Warning extends Place {
  message: string;
}

export interface TranslatedClass {
  /** The binary name. */
  name: string;
  module: string;
  /** The members that were translated, in the form of `Stub.member`. */
  members: string[];
}

export interface Translation {
  modules: TranslatedModule[];
  classes: TranslatedClass[];
  stubs: Stub[];
  warnings: Warning[];
  /** The packages that the modules import, such as `@java-numerics/java-lang`. */
  packages: string[];
  /** The members that `--member` chose, each as a text that `diff --filter` finds in just its signatures. */
  filters: string[];
}
