import type { int } from '@java-numerics/java-lang';
import { brand, textHash } from '@java-numerics/java-lang/internal';

/** `java.nio.charset.Charset`: one of `StandardCharsets`, for `getBytes` and `newString`. */
export interface Charset {
  /** Returns the canonical name, such as `UTF-8`. */
  name(): string;
  /** Returns whether the other is the same charset. */
  equals(other: unknown): boolean;
  /** Returns the hash code of the name. */
  hashCode(): int;
  /** Returns the canonical name. */
  toString(): string;
}

/** It holds only a name, so that one from another copy of the package serves as well, and it bundles no codec. */
export class NamedCharset implements Charset {
  static {
    brand(this, 'Charset', 'java.nio.charset');
  }

  constructor(private readonly canonicalName: string) {
    Object.freeze(this);
  }

  name(): string {
    return this.canonicalName;
  }

  equals(other: unknown): boolean {
    return other instanceof NamedCharset && other.name() === this.canonicalName;
  }

  hashCode(): int {
    return textHash(this.canonicalName);
  }

  toString(): string {
    return this.canonicalName;
  }
}
