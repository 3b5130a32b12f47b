import { brand } from './internal/classes/brand.js';
import type { byte, double, float, int, long, short } from './primitive-types.js';

/** `java.lang.Number`: the base of the boxed and big numbers. */
export abstract class JavaNumber {
  static {
    brand(this, 'JavaNumber');
    Object.defineProperty(this.prototype, Symbol.for('nodejs.util.inspect.custom'), {
      value(this: JavaNumber & { [Symbol.toStringTag]?: string }): string {
        return `${this[Symbol.toStringTag] ?? this.constructor.name}(${this.toString()})`;
      },
    });
  }

  /** Returns the value narrowed to an `int`. */
  abstract intValue(): int;
  /** Returns the value narrowed to a `long`. */
  abstract longValue(): long;
  /** Returns the nearest `float`. */
  abstract floatValue(): float;
  /** Returns the nearest `double`. */
  abstract doubleValue(): double;

  /** Returns the low 8 bits of `intValue()`, signed: 300 gives 44. */
  byteValue(): byte {
    return (this.intValue() << 24) >> 24;
  }

  /** Returns the low 16 bits of `intValue()`, signed. */
  shortValue(): short {
    return (this.intValue() << 16) >> 16;
  }

  /** Returns Java's text for the value, since a JSON number could lose digits. */
  toJSON(): string | number {
    return this.toString();
  }

  /** Gives `<` and `Number()` the numeric value, and a template string Java's text. */
  [Symbol.toPrimitive](hint: string): string | number | bigint {
    return hint === 'number' ? this.doubleValue() : this.toString();
  }
}
