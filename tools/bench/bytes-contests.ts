import { ByteBuffer, getBytes, newString, StandardCharsets } from '@java-numerics/java-bytes';
import { type Contest, each } from './contest.js';
import { coordinate, generated, numbers, word } from './data.js';

const COUNT = 50_000;

/** `ours` and `peers` are expressions in a `buffer` and a `view`, each with room for all the items. */
function besideView(work: string, items: ArrayLike<number>, ours: string, peers: string): Contest {
  const bytes = Int8Array.from(numbers('bytes', (random) => random.int32(), 8 * COUNT));
  return {
    work: `ByteBuffer.${work}`,
    peer: 'DataView',
    target: 1.5,
    ours: each(items, ours, { buffer: ByteBuffer.wrap(bytes) }),
    peers: [each(items, peers, { view: new DataView(bytes.buffer), cursor: { at: 0 } })],
  };
}

function accessContests(): Contest[] {
  const indexes = Int32Array.from({ length: COUNT }, (_, i) => 4 * i);
  const values = numbers('doubles', (random) => Number(coordinate(random)), COUNT);
  // A relative call keeps its place between calls, and so must its peer.
  const rewind = 'i === 0 && buffer.rewind()';
  const restart = 'i === 0 && (cursor.at = 0)';
  return [
    { ...besideView('getInt(index)', indexes, 'buffer.getInt(item)', 'view.getInt32(item)'), headline: true },
    besideView(
      'getInt()',
      indexes,
      `(${rewind}, buffer.getInt())`,
      `(${restart}, view.getInt32((cursor.at += 4) - 4))`,
    ),
    besideView(
      'putDouble(index, x)',
      values,
      '(buffer.putDouble(8 * i, item), 1)',
      '(view.setFloat64(8 * i, item), 1)',
    ),
    besideView(
      'putDouble(x)',
      values,
      `(${rewind}, buffer.putDouble(item), 1)`,
      `(${restart}, view.setFloat64((cursor.at += 8) - 8, item), 1)`,
    ),
  ];
}

function charsetContests(): Contest[] {
  const { UTF_8 } = StandardCharsets;
  const { texts } = generated('words', word);
  const arrays = texts.map((text) => new TextEncoder().encode(text));
  return [
    {
      work: 'getBytes of a word',
      peer: 'TextEncoder',
      target: 1,
      ours: each(texts, 'getBytes(item, UTF_8).length', { getBytes, UTF_8 }),
      peers: [each(texts, 'encoder.encode(item).length', { encoder: new TextEncoder() })],
    },
    {
      work: 'newString of a word',
      peer: 'TextDecoder',
      target: 2,
      ours: each(arrays, 'newString(item, UTF_8).length', { newString, UTF_8 }),
      peers: [each(arrays, 'decoder.decode(item).length', { decoder: new TextDecoder() })],
    },
  ];
}

export function bytesContests(): Contest[] {
  return [...accessContests(), ...charsetContests()];
}
