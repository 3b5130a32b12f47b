// Between a bigint and its big-endian 64-bit words. An engine hands over only the lowest word of a bigint, so a long
// one is halved until its pieces are short. The halving is mere copying, and the whole is faster than hex text.

/** A piece of up to this many words is taken word by word. */
const PIECE_WORDS = 16;

/** Making a buffer would cost a value of one piece more than all the rest, so each such length has one to reuse. */
const reused: DataView[] = [];

/** Returns `count` words of any content. Up to a piece, they are good only until the next call. */
export function roomForWords(count: number): DataView {
  if (count > PIECE_WORDS) return new DataView(new ArrayBuffer(8 * count));
  return (reused[count] ??= new DataView(new ArrayBuffer(8 * count)));
}

/** Writes the low words of a two's complement value, from the word `start` up to the word `end`. */
function writeWords(words: DataView, start: number, end: number, value: bigint): DataView {
  if (end - start <= PIECE_WORDS) {
    for (let index = end - 1; index > start; index--, value >>= 64n) words.setBigInt64(8 * index, value);
    words.setBigInt64(8 * start, value);
    return words;
  }
  const middle = (start + end) >> 1;
  const lowBits = 64 * (end - middle);
  writeWords(words, middle, end, BigInt.asUintN(lowBits, value));
  return writeWords(words, start, middle, value >> BigInt(lowBits));
}

/** Returns the low `count` words of a two's complement value, in what `roomForWords` gives. */
export function toWords(value: bigint, count: number): DataView {
  return writeWords(roomForWords(count), 0, count, value);
}

/** Returns the unsigned value of one or more words. */
export function readWords(words: DataView, start: number, end: number): bigint {
  if (end - start === 1) return words.getBigUint64(8 * start);
  const middle = (start + end) >> 1;
  return (readWords(words, start, middle) << BigInt(64 * (end - middle))) | readWords(words, middle, end);
}
