import type { byte, char, double, float, int, long } from '@java-numerics/java-lang';

/** An argument or a result. */
export type Value = number | bigint | char;

const MIN_LONG = -(2n ** 63n);
const MAX_LONG = 2n ** 63n - 1n;

const BITS = new DataView(new ArrayBuffer(8));

/** A loop that ticks more often than this has missed the overflow that ends it. */
const MOST_TICKS = 100_000;

/** The twin of Subject.java. Each kind of array is there plain and typed. It is never fixed. */
export class Subject {
  small: byte = -100;
  count: int = 2147483646;
  total: long = 1n << 62n;
  ratio: float = 0.75;
  grade: char = '\uffff';
  readonly word: string = '7a\u00e9\uffff';
  letters: char[] = ['\0', '0', 'z', '\uffff'];
  readonly bytes = Int8Array.of(-128, -1, 0, 127);
  octets = Uint8Array.of(-128, -1, 5, 127);
  shorts = Int16Array.of(-32768, -1, 300, 32767);
  chars = Uint16Array.of(0, 65, 40000, 65535);
  ints: int[] = [-2147483648, -7, 0, 2147483647];
  words = Int32Array.of(-2147483648, -1, 16777217, 2147483647);
  grid: int[][] = [[...this.ints], [...this.words], [1, 2, 3, 4], [-1, -2, -3, -4]];
  readonly longs: Array<long> = [MIN_LONG, -1n, 3n, MAX_LONG];
  wides = BigInt64Array.of(MIN_LONG, 0n, 9007199254740993n, MAX_LONG);
  floats: float[] = [-0, 0.25, 16777216, -3.5];
  samples = Float32Array.of(1.5, -1024, 16777216, 0);
  doubles: double[] = [0.1, -2.5, 1e18, 3];
  text = '';
  private ticks = 0;
  private seen = '';

  tick(): int {
    if (this.ticks > MOST_TICKS) throw new RangeError('The loop does not end');
    return this.ticks++;
  }

  self(): Subject {
    this.ticks++;
    return this;
  }

  longOf(value: long): long {
    this.show(value);
    return value;
  }

  charOf(value: char): char {
    if (typeof value !== 'string') throw new TypeError('A char must be a string');
    this.show(value);
    return value;
  }

  floatOf(value: float): float {
    this.show(value);
    return value;
  }

  doubleOf(value: double): double {
    this.show(value);
    return value;
  }

  /** Returns the bits of all that the method showed, returned and left behind. */
  outcomeOf(method: (it: Subject, ...args: Value[]) => Value, args: Value[]): string {
    try {
      this.show(method(this, ...args));
    } catch (error) {
      this.seen += `${(error as Error).name} `;
    }
    const { ticks, small, count, total, ratio, bytes, octets, shorts, chars, ints, words, grid } = this;
    const state = [
      [ticks, small, count, total, ratio],
      bytes,
      new Int8Array(octets),
      shorts,
      chars,
      ints,
      words,
      ...grid,
    ];
    for (const part of [
      ...state,
      this.longs,
      this.wides,
      this.floats,
      this.samples,
      this.doubles,
      [this.grade],
      this.letters,
    ]) {
      for (const value of part) this.show(value);
    }
    return this.seen + this.text.replace(/[^!-~]/g, (unit) => `<${unit.charCodeAt(0)}>`);
  }

  private show(value: Value): void {
    if (typeof value === 'bigint') this.seen += `${value}n `;
    else if (typeof value === 'string') this.seen += `'${value.length === 1 ? value.charCodeAt(0) : value}' `;
    else if (Number.isNaN(value)) this.seen += '7ff8000000000000 ';
    else {
      BITS.setFloat64(0, value);
      this.seen += `${BITS.getBigUint64(0).toString(16)} `;
    }
  }
}
