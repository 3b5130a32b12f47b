import type { ClassSymbol } from '../java/symbols.js';

/** Something that a module must import, unless it declares it. */
export interface Use {
  /** One of our entries, such as `java-lang/string`, or the class whose module has it. */
  from: string | ClassSymbol;
  name: string;
  /** The name that the code knows it by. */
  alias: string;
  isValue: boolean;
}

/** What the code of one class uses. */
export class Uses {
  readonly byAlias = new Map<string, Use>();

  /** Returns the alias. */
  add(use: Use): string {
    if (!this.byAlias.get(use.alias)?.isValue) this.byAlias.set(use.alias, use);
    return use.alias;
  }
}
