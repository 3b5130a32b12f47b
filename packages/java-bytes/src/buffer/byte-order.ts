import { brand } from '@java-numerics/java-lang/internal';

/** `java.nio.ByteOrder`: which end of a number comes first in a `ByteBuffer`. */
export class ByteOrder {
  static {
    brand(this, 'ByteOrder', 'java.nio');
  }

  /** The most significant byte first. Every new `ByteBuffer` has this order. */
  static readonly BIG_ENDIAN: ByteOrder = new ByteOrder('BIG_ENDIAN');
  /** The least significant byte first. */
  static readonly LITTLE_ENDIAN: ByteOrder = new ByteOrder('LITTLE_ENDIAN');

  /** Returns the order of the processor, which is also that of typed arrays. */
  static nativeOrder(): ByteOrder {
    const [firstByte] = new Int8Array(Int16Array.of(1).buffer);
    return firstByte === 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  private constructor(private readonly name: string) {
    Object.freeze(this);
  }

  /** Returns `BIG_ENDIAN` or `LITTLE_ENDIAN`. */
  toString(): string {
    return this.name;
  }
}
