import type { Double } from '@java-numerics/java-double';
import {
  type double,
  IllegalArgumentException,
  type int,
  type long,
  NullPointerException,
  RuntimeException,
} from '@java-numerics/java-lang';

export type Side = 'LEFT' | 'RIGHT';
export const Side = {
  LEFT: 'LEFT',
  RIGHT: 'RIGHT',
  values: (): Side[] => ['LEFT', 'RIGHT'],
  valueOf(name: string | null): Side {
    if (name === null) throw new NullPointerException();
    if (name === 'LEFT' || name === 'RIGHT') return name;
    throw new IllegalArgumentException(`No enum constant Shelf.Side.${name}`);
  },
} as const;

export class Size {
  static readonly SMALL = new Size('SMALL', 1);
  static readonly LARGE = new Size('LARGE', 5);

  private constructor(
    private readonly constantName: string,
    private readonly unitsField: int,
  ) {}

  static get DEFAULT(): Size {
    return Size.LARGE;
  }

  name(): string {
    return this.constantName;
  }

  units(): int {
    return this.unitsField;
  }
}

export class Full extends RuntimeException {
  constructor(private readonly count: int) {
    super();
  }

  override getMessage(): string {
    return `full at ${this.count}`;
  }
}

export class Shelf {
  /** @java name */
  static readonly nameField = 'shelf';
  /** @java size */
  sizeField: int;

  constructor(share: double) {
    this.sizeField = share > 0.5 ? 1 : 0;
  }

  /** @java new(int) */
  static fromInt(size: int): Shelf {
    return Object.assign(new Shelf(0), { sizeField: size });
  }

  static wide(size: int): Shelf {
    return new Wide(size);
  }

  size(): int {
    return ~this.sizeField;
  }

  /**
   * A longer comment.
   *
   * @java fit(int)
   */
  fitInt(width: int): int {
    if (width > 100) throw new Full(width);
    return width & this.sizeField;
  }

  fit(width: double): double {
    return width / 2;
  }

  /** @java half(int) */
  static halfInt(value: int): int {
    return (value / 2) | 0;
  }

  static half(value: double): double {
    return value / 2;
  }

  /** @java count(ArrayList) */
  static countList(names: string[]): int {
    return names.length;
  }

  static count(names: string[]): int {
    return ~names.length;
  }

  static isSeven(value: int | null): boolean {
    return value === 7;
  }

  static hasZero(values: (long | null)[]): boolean {
    for (const value of values) if (value === 0n) return true;
    return false;
  }

  static firstHash(values: Double[]): int {
    if (values.some((value) => typeof value === 'number')) return -1;
    return values.length === 0 ? 0 : values[0].hashCode();
  }

  static hasOne(counts: Map<string, int | null>): boolean {
    return [...counts.values()].includes(1);
  }

  /** @java length(String) */
  static lengthMethod(text: string): int {
    return text.length;
  }

  static halve(values: Int32Array): void;
  static halve(values: Float64Array): void;
  static halve(...args: [Int32Array] | [Float64Array]): void {
    const [values] = args;
    for (let i = 0; i < values.length; i++) values[i] /= 2;
  }

  static xor(...args: int[] | [Int32Array]): int {
    const values = typeof args[0] === 'object' ? args[0] : (args as int[]);
    let all = 0;
    for (const value of values) all ^= value;
    return all;
  }

  static other(side: Side | null): Side {
    return side === 'LEFT' ? 'RIGHT' : 'LEFT';
  }

  static larger(size: Size | null): Size {
    return size === null ? Size.SMALL : Size.LARGE;
  }
}

export class Wide extends Shelf {
  /** @java size */
  readonly wideSize: int = 7;

  constructor(size: int) {
    super(0);
    this.sizeField = size;
  }

  override fitInt(width: int): int {
    return width & 3;
  }
}
