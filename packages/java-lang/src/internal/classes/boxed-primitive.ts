import type { double, float, int, long } from '../../primitive-types.js';
import { asDouble, asFloat, asInt, asLong } from '../../casts.js';
import { JavaNumber } from '../../java-number.js';

/** What `Double`, `Float`, `Long`, `Integer`, `Short` and `Byte` share: one frozen primitive, narrowed by casts. */
export abstract class BoxedPrimitive<Value extends number | bigint> extends JavaNumber {
  // An own, enumerable property, so that deep equality sees it. Another box may come from another installed version,
  // so it is read through its public methods only. The first release does read this field, so it keeps its name.
  declare protected readonly value: Value;

  protected constructor(value: Value) {
    super();
    this.value = value;
    Object.freeze(this);
  }

  /** Returns the value cast to `int`. A floating value saturates, and a `long` wraps. */
  intValue(): int {
    return asInt(this.value);
  }

  /** Returns the value cast to `long`. A floating value saturates. */
  longValue(): long {
    return asLong(this.value);
  }

  /** Returns the nearest `float`. */
  floatValue(): float {
    return asFloat(this.value);
  }

  /** Returns the nearest `double`. */
  doubleValue(): double {
    return asDouble(this.value);
  }

  /**
   * Returns whether `other` has the same class and value. A `number`, or for a `Long` a `bigint`, is read as this box's
   * own type.
   */
  equals(other: unknown): boolean {
    if (!(other instanceof this.constructor)) return other === this.value;
    return Object.is((other as this)[Symbol.toPrimitive]('number'), this.value);
  }

  /** Returns a JSON number where one keeps the value, and Java's text for a `long`, NaN, an infinity or -0.0. */
  override toJSON(): string | number {
    const text = this.toString();
    return Number.isFinite(this.value) && !Object.is(this.value, -0) ? Number(text) : text;
  }

  override [Symbol.toPrimitive](hint: string): string | number | bigint {
    return hint === 'number' ? this.value : this.toString();
  }
}
