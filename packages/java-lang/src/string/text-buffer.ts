import { requireStringLength } from '../internal/arguments/sizes.js';
import type { int } from '../primitive-types.js';
import { copyUnits, textOfChars, type Units } from './units.js';

const NO_UNITS = /* @__PURE__ */ new Uint16Array(0);

/**
 * A text that can change, held as an array of units and then a string. Appending only lengthens the string, which
 * engines do faster than any array. Reading or changing a unit first moves the string into the array. A unit moves
 * once, so any mix of the two takes linear time. No method checks its indices.
 */
export class TextBuffer implements Units {
  length: int = 0;
  private units: Uint16Array = NO_UNITS;
  /** The end of the text, which is not in `units` yet. */
  private tail = '';

  append(text: string): void {
    const length = this.length + text.length;
    requireStringLength(length);
    this.tail += text;
    this.length = length;
  }

  /** Returns the array, with all of the text in it and room for `size` units. */
  private settle(size: int = this.length): Uint16Array {
    const { tail, length } = this;
    const settled = length - tail.length;
    if (size > this.units.length) {
      const grown = new Uint16Array(Math.max(size, 2 * this.units.length));
      grown.set(this.units);
      this.units = grown;
    }
    copyUnits(tail, 0, tail.length, this.units, settled);
    this.tail = '';
    return this.units;
  }

  charCodeAt(index: int): int {
    return (this.tail === '' ? this.units : this.settle())[index];
  }

  setUnit(index: int, unit: int): void {
    (this.tail === '' ? this.units : this.settle())[index] = unit;
  }

  /** Puts `text` in the place of the units from `start` up to but not including `end`. */
  splice(start: int, end: int, text: string): void {
    const length = this.length - (end - start) + text.length;
    requireStringLength(length);
    if (start === 0 && end === this.length) this.tail = text;
    else {
      const units = this.settle(Math.max(length, this.length));
      if (end < this.length) units.copyWithin(start + text.length, end, this.length);
      copyUnits(text, 0, text.length, units, start);
    }
    this.length = length;
  }

  reverseUnits(): void {
    this.settle().subarray(0, this.length).reverse();
  }

  slice(start: int, end: int): string {
    if (end - start === this.length && this.tail.length === this.length) return this.tail;
    return textOfChars(this.settle(), start, end);
  }

  hasAt(index: int, text: string): boolean {
    for (let i = 0; i < text.length; i++) if (this.charCodeAt(index + i) !== text.charCodeAt(i)) return false;
    return true;
  }
}
