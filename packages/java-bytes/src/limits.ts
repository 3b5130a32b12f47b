// Sizes that Java or the engine cannot hold. Java would throw an `OutOfMemoryError`, and each engine has words of its
// own, so all of them become one `RangeError` that states the size.

/** The longest array that HotSpot makes. */
const LONGEST_ARRAY = 0x7fffffff - 2;

/** Every engine holds a string of this length. */
const SAFE_TEXT_LENGTH = 1 << 27;

function allocated<Elements>(
  Kind: { new (length: number): Elements; BYTES_PER_ELEMENT: number },
  length: number,
): Elements {
  try {
    return new Kind(length);
  } catch (cause) {
    throw new RangeError(`This engine cannot hold an array of ${length * Kind.BYTES_PER_ELEMENT} bytes`, { cause });
  }
}

export function checkByteCount(length: number): void {
  if (length > LONGEST_ARRAY) throw new RangeError(`A Java array holds at most ${LONGEST_ARRAY} bytes, not ${length}`);
}

export function newBytes(length: number): Int8Array {
  checkByteCount(length);
  return allocated(Int8Array, length);
}

export function newWords(length: number): Int32Array {
  return allocated(Int32Array, length);
}

/** An engine does not tell its limit, but checks it before it repeats a string. */
export function holdsText(length: number): boolean {
  try {
    return length <= SAFE_TEXT_LENGTH || ' '.repeat(length).length === length;
  } catch {
    return false;
  }
}

export function checkTextLength(length: number): void {
  if (!holdsText(length)) throw new RangeError(`This engine cannot hold a string of ${length} characters`);
}
