import { IllegalArgumentException, IndexOutOfBoundsException, type int } from '@java-numerics/java-lang';
import { intArg } from '@java-numerics/java-lang/internal';
import { BufferOverflowException, BufferUnderflowException, InvalidMarkException } from './exceptions.js';

const NO_MARK = -1;

/** Returns a new position or limit, or throws with Java's message. */
function checkSetting(name: string, value: int, boundName: string, bound: int): int {
  if (value > bound) throw new IllegalArgumentException(`${name} > ${boundName}: (${value} > ${bound})`);
  if (value < 0) throw new IllegalArgumentException(`${name} < 0: (${value} < 0)`);
  return value;
}

function refuseIndex(value: unknown, width: int, limit: int): never {
  const index = intArg(value);
  throw new IndexOutOfBoundsException(`Index ${index} out of bounds for a ${width}-byte value and limit ${limit}`);
}

/** What Java's `Buffer` keeps: mark <= position <= limit <= capacity. It knows nothing of the bytes. */
export abstract class Cursor {
  protected at: int = 0;
  protected end: int = 0;
  protected marked: int = NO_MARK;

  /** Returns how many bytes the buffer has, whatever its limit. */
  abstract capacity(): int;

  /** Returns the index of the next relative read or write. */
  position(): int;
  /**
   * Sets the position, and forgets a mark beyond it.
   *
   * @throws IllegalArgumentException if it is negative or beyond the limit.
   */
  position(newPosition: int): this;
  position(newPosition?: int): int | this {
    if (arguments.length === 0) return this.at;
    this.at = checkSetting('newPosition', intArg(newPosition), 'limit', this.end);
    if (this.marked > this.at) this.marked = NO_MARK;
    return this;
  }

  /** Returns the index of the first byte that may not be read or written. */
  limit(): int;
  /**
   * Sets the limit. A position beyond it moves back, and a mark beyond it is forgotten.
   *
   * @throws IllegalArgumentException if it is negative or beyond the capacity.
   */
  limit(newLimit: int): this;
  limit(newLimit?: int): int | this {
    if (arguments.length === 0) return this.end;
    this.end = checkSetting('newLimit', intArg(newLimit), 'capacity', this.capacity());
    return this.position(Math.min(this.at, this.end));
  }

  /** Returns how many bytes lie between the position and the limit. */
  remaining(): int {
    return this.end - this.at;
  }

  /** Returns whether the position is before the limit. */
  hasRemaining(): boolean {
    return this.at < this.end;
  }

  /** Notes the position, for `reset`. */
  mark(): this {
    this.marked = this.at;
    return this;
  }

  /**
   * Goes back to the mark.
   *
   * @throws InvalidMarkException if there is none.
   */
  reset(): this {
    if (this.marked === NO_MARK) throw new InvalidMarkException();
    this.at = this.marked;
    return this;
  }

  /** Goes back to the start, and forgets the mark. */
  rewind(): this {
    this.at = 0;
    this.marked = NO_MARK;
    return this;
  }

  /** Makes the position the limit and rewinds, so that what was written can be read. */
  flip(): this {
    this.end = this.at;
    return this.rewind();
  }

  /** Makes the capacity the limit and rewinds. The bytes stay as they are. */
  clear(): this {
    this.end = this.capacity();
    return this.rewind();
  }

  /** Moves past `count` bytes that are to be read, and returns where they start. */
  protected advanceToRead(count: int): int {
    const start = this.at;
    if (count > ((this.end - start) | 0)) throw new BufferUnderflowException();
    this.at = (start + count) | 0;
    return start;
  }

  /** Moves past `count` bytes that are to be written, and returns where they start. */
  protected advanceToWrite(count: int): int {
    const start = this.at;
    if (count > ((this.end - start) | 0)) throw new BufferOverflowException();
    this.at = (start + count) | 0;
    return start;
  }

  /** Returns the index of an absolute read or write of `width` bytes. */
  protected indexArg(index: unknown, width: int): int {
    // An engine checks an imported function at every call, which for `intArg` would take as long as the read.
    if (typeof index !== 'number' || (index | 0) !== index || index < 0 || index > ((this.end - width) | 0)) {
      refuseIndex(index, width, this.end);
    }
    return index;
  }
}
