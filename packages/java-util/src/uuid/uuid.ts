import { compare, hashCode, parseLong } from '@java-numerics/java-integer/long';
import { IllegalArgumentException, UnsupportedOperationException, type int, type long } from '@java-numerics/java-lang';
import { brand, byteBitsArg, instanceArg, longBitsArg, nonNull, stringArg } from '@java-numerics/java-lang/internal';
import { bytesArg, type ByteArray } from '../bytes.js';
import { secureWords } from '../random/entropy.js';
import { md5 } from './md5.js';

/** The bits in each group of the text. */
const GROUP_BITS = [32, 16, 16, 16, 48];

/** Returns `count` bits of a long, from bit `lowest` up. */
function field(value: long, lowest: int, count: int): long {
  return BigInt.asUintN(count, value >> BigInt(lowest));
}

/** Returns the UUID of 16 bytes, marked with the version and with the variant of RFC 4122. */
function stamped(bytes: DataView, version: int): UUID {
  bytes.setUint8(6, (version << 4) | (bytes.getUint8(6) & 0x0f));
  bytes.setUint8(8, 0x80 | (bytes.getUint8(8) & 0x3f));
  return new UUID(bytes.getBigInt64(0), bytes.getBigInt64(8));
}

function checkTimeBased(uuid: UUID): void {
  if (uuid.version() !== 1) throw new UnsupportedOperationException('Not a time-based UUID');
}

/** `java.util.UUID`: 128 bits as two signed longs. It is immutable. */
export class UUID {
  static {
    brand(this, 'UUID', 'java.util');
    Object.defineProperty(this.prototype, Symbol.for('nodejs.util.inspect.custom'), {
      value(this: UUID): string {
        return `UUID(${this.toString()})`;
      },
    });
  }

  private readonly high: long;
  private readonly low: long;

  /**
   * Returns the UUID of five hexadecimal groups with dashes between. As in Java, a group may be short, have a plus sign,
   * or be too long and lose its first digits, as long as the text has at most 36 characters.
   *
   * @throws IllegalArgumentException if the text is too long, or does not have five groups.
   * @throws NumberFormatException if a group is not a `long` in hexadecimal.
   * @throws NullPointerException for `null`.
   * @example UUID.fromString('1-2-3-4-5').toString() // '00000001-0002-0003-0004-000000000005'
   */
  static fromString(name: string): UUID {
    if (nonNull(stringArg(name), 'The name').length > 36) throw new IllegalArgumentException('UUID string too large');
    const groups = name.split('-');
    if (groups.length !== GROUP_BITS.length) throw new IllegalArgumentException(`Invalid UUID string: ${name}`);
    let bits = 0n;
    GROUP_BITS.forEach((count, i) => {
      bits = (bits << BigInt(count)) | field(parseLong(groups[i], 0, groups[i].length, 16), 0, count);
    });
    return new UUID(bits >> 64n, field(bits, 0, 64));
  }

  /**
   * Returns the version 3 UUID of the bytes: their MD5 digest, with no namespace in front.
   *
   * @throws NullPointerException for `null`.
   */
  static nameUUIDFromBytes(name: ByteArray): UUID {
    const bytes = bytesArg(name);
    return stamped(md5(Array.isArray(bytes) ? Array.from(bytes, byteBitsArg) : bytes), 3);
  }

  /**
   * Returns a version 4 UUID, with random bits from `crypto.getRandomValues`.
   *
   * @throws UnsupportedOperationException on an engine that has no `crypto`.
   */
  static randomUUID(): UUID {
    const words = secureWords(4);
    if (!words) throw new UnsupportedOperationException('randomUUID needs crypto.getRandomValues: add a polyfill');
    return stamped(new DataView(words.buffer), 4);
  }

  /** Takes the two halves, each signed or unsigned. */
  constructor(mostSigBits: long | int, leastSigBits: long | int) {
    this.high = longBitsArg(mostSigBits);
    this.low = longBitsArg(leastSigBits);
    Object.freeze(this);
  }

  /** Returns the first 64 bits, signed. */
  getMostSignificantBits(): long {
    return this.high;
  }

  /** Returns the last 64 bits, signed. */
  getLeastSignificantBits(): long {
    return this.low;
  }

  /** Returns the version, from 0 to 15: 1 is time-based, 3 is name-based, and 4 is random. */
  version(): int {
    return Number(field(this.high, 12, 4));
  }

  /** Returns 0 (NCS), 2 (RFC 4122), 6 (Microsoft) or 7 (reserved). */
  variant(): int {
    const bits = Number(field(this.low, 61, 3));
    return bits < 4 ? 0 : bits < 6 ? 2 : bits;
  }

  /**
   * Returns the time, in units of 100 ns since 15 October 1582.
   *
   * @throws UnsupportedOperationException unless the version is 1.
   */
  timestamp(): long {
    checkTimeBased(this);
    return (field(this.high, 0, 12) << 48n) | (field(this.high, 16, 16) << 32n) | field(this.high, 32, 32);
  }

  /**
   * Returns the 14-bit clock sequence.
   *
   * @throws UnsupportedOperationException unless the version is 1.
   */
  clockSequence(): int {
    checkTimeBased(this);
    return Number(field(this.low, 48, 14));
  }

  /**
   * Returns the 48-bit node.
   *
   * @throws UnsupportedOperationException unless the version is 1.
   */
  node(): long {
    checkTimeBased(this);
    return field(this.low, 0, 48);
  }

  /**
   * Returns -1, 0 or 1, comparing the halves as signed longs. That is not the order of the texts: `80…` is before `00…`.
   *
   * @throws NullPointerException for `null`.
   */
  compareTo(other: UUID): int {
    const that = instanceArg<UUID>(other, UUID, 'UUID', () => 'make one with UUID.fromString()');
    return compare(this.high, that.getMostSignificantBits()) || compare(this.low, that.getLeastSignificantBits());
  }

  /** Returns whether `other` is a UUID with the same bits. */
  equals(other: unknown): boolean {
    return other instanceof UUID && this.compareTo(other) === 0;
  }

  /** Returns the exclusive or of the four 32-bit words. */
  hashCode(): int {
    return hashCode(this.high ^ this.low);
  }

  /** Returns the 36 characters, in lower case. */
  toString(): string {
    const hex = ((field(this.high, 0, 64) << 64n) | field(this.low, 0, 64)).toString(16).padStart(32, '0');
    return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }

  /** Returns the text, since JSON has no `bigint`. */
  toJSON(): string {
    return this.toString();
  }
}
