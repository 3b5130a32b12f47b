// Where a decoder puts the code points that it finds.
import type { int } from '@java-numerics/java-lang';
import { highHalf, lowHalf, widthOf } from '@java-numerics/java-lang/internal';
import { LAST_SINGLE_UNIT } from './unicode.js';

export interface TextSink {
  add(codePoint: int): void;
  /** Adds a range of bytes that each stand for the character with their unsigned value. */
  addRun(bytes: Int8Array, from: int, to: int): void;
}

/** Few enough for any engine to take as the arguments of one call. */
const UNITS_IN_A_PIECE = 4096;

export class TextBuilder implements TextSink {
  private text = '';
  private readonly units: int[] = [];
  private count = 0;

  add(codePoint: int): void {
    if (codePoint <= LAST_SINGLE_UNIT) {
      this.addUnit(codePoint);
    } else {
      this.addUnit(highHalf(codePoint));
      this.addUnit(lowHalf(codePoint));
    }
  }

  addRun(bytes: Int8Array, from: int, to: int): void {
    for (let i = from; i < to; i++) this.addUnit(bytes[i] & 0xff);
  }

  finish(): string {
    this.units.length = this.count;
    return this.text + String.fromCharCode(...this.units);
  }

  private addUnit(unit: int): void {
    this.units[this.count++] = unit;
    if (this.count < UNITS_IN_A_PIECE) return;
    this.text += String.fromCharCode(...this.units);
    this.count = 0;
  }
}

/** Finds the length of a text that may be too long to build. */
export class TextCounter implements TextSink {
  length = 0;

  add(codePoint: int): void {
    this.length += widthOf(codePoint);
  }

  addRun(_bytes: Int8Array, from: int, to: int): void {
    this.length += to - from;
  }
}
