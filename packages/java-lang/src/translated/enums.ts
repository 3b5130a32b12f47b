import { IllegalArgumentException } from '../exceptions/illegal-argument.js';
import type { int } from '../primitive-types.js';
import { nonNull } from './casts.js';

/** `java.lang.Enum`: the base of an enum that has more than constants. */
export abstract class JavaEnum {
  // Own and enumerable, so that deep equality tells two constants apart.
  private readonly enumName: string;
  private readonly enumOrdinal: int;

  protected constructor(name: string, ordinal: int) {
    this.enumName = name;
    this.enumOrdinal = ordinal;
  }

  /** Returns the constant's name. */
  name(): string {
    return this.enumName;
  }

  /** Returns the constant's position, from 0. */
  ordinal(): int {
    return this.enumOrdinal;
  }

  /** Returns the difference between the two positions. */
  compareTo(other: JavaEnum): int {
    return this.enumOrdinal - other.ordinal();
  }

  /** Returns the constant's name. */
  toString(): string {
    return this.enumName;
  }
}

/**
 * Returns the constant of that name, as an enum's `valueOf` does.
 *
 * @throws IllegalArgumentException if there is none.
 * @throws NullPointerException for `null`.
 */
export function enumConstant<Constant extends string | JavaEnum>(
  enumName: string,
  constants: readonly Constant[],
  name: string,
): Constant {
  nonNull(name);
  const found = constants.find((constant) => (typeof constant === 'string' ? constant : constant.name()) === name);
  if (found === undefined) throw new IllegalArgumentException(`No enum constant ${enumName}.${name}`);
  return found;
}
