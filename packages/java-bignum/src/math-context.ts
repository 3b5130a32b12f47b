import { tryParseInt } from '@java-numerics/java-integer';
import { IllegalArgumentException, type int } from '@java-numerics/java-lang';
import { brand, intArg, nonNull, type NullableString } from '@java-numerics/java-lang/internal';
import { isRoundingMode, RoundingMode, roundingModeArg } from './rounding-mode.js';

function parseSettings(text: string): [number, RoundingMode] {
  const [, digits, mode] = /^precision=([^ ]*) roundingMode=(\w*)$/.exec(text) ?? [];
  const precision = tryParseInt(digits);
  if (precision === undefined || !isRoundingMode(mode)) throw new IllegalArgumentException('bad string format');
  return [precision, mode];
}

/** `java.math.MathContext`: how many significant digits to keep, and how to round to them. Immutable. */
export class MathContext {
  static {
    brand(this, 'MathContext', 'java.math');
  }

  /** Exact arithmetic: precision 0. */
  static readonly UNLIMITED: MathContext = new MathContext(0, 'HALF_UP');
  /** 7 digits, `HALF_EVEN`. */
  static readonly DECIMAL32: MathContext = new MathContext(7, 'HALF_EVEN');
  /** 16 digits, `HALF_EVEN`. */
  static readonly DECIMAL64: MathContext = new MathContext(16, 'HALF_EVEN');
  /** 34 digits, `HALF_EVEN`. */
  static readonly DECIMAL128: MathContext = new MathContext(34, 'HALF_EVEN');

  // The first release reads these fields of other versions' objects. If they go, getters must stand in for them.
  private readonly precision: number;
  private readonly roundingMode: RoundingMode;

  /**
   * Takes a precision, where 0 means exact, and a mode, by default `HALF_UP`.
   *
   * @throws IllegalArgumentException if the precision is negative, or the mode is an int other than 0 to 7.
   */
  constructor(precision: int, roundingMode?: RoundingMode | int);
  /**
   * Reads what `toString` writes.
   *
   * @throws IllegalArgumentException if the text has another form.
   */
  constructor(text: NullableString);
  constructor(first: number | NullableString, ...rest: unknown[]) {
    const isText = rest.length === 0 && typeof nonNull(first, 'The string') === 'string';
    const [precision, mode] = isText
      ? parseSettings(first as string)
      : [intArg(first), rest.length > 0 ? rest[0] : 'HALF_UP'];
    if (precision < 0) throw new IllegalArgumentException('Digits < 0');
    this.precision = precision;
    this.roundingMode = roundingModeArg(mode);
    Object.freeze(this);
  }

  /** Returns the number of significant digits, or 0 for exact arithmetic. */
  getPrecision(): int {
    return this.precision;
  }

  /** Returns the rounding mode. */
  getRoundingMode(): RoundingMode {
    return this.roundingMode;
  }

  /** Returns whether `other` is a `MathContext` with the same settings. */
  equals(other: unknown): boolean {
    return (
      other instanceof MathContext &&
      other.getPrecision() === this.precision &&
      other.getRoundingMode() === this.roundingMode
    );
  }

  /** Returns the same int for equal contexts. Java's own depends on an object's identity, so no port can match it. */
  hashCode(): int {
    return (Math.imul(this.precision, 8) + RoundingMode.values().indexOf(this.roundingMode)) | 0;
  }

  /** Returns a text such as `precision=7 roundingMode=HALF_EVEN`. */
  toString(): string {
    return `precision=${this.precision} roundingMode=${this.roundingMode}`;
  }
}
