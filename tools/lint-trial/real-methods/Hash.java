/** A 64-bit hash of bytes, eight at a time, and the shard that it picks. */
public class Hash {

  private static final long PRIME = 0x9e3779b97f4a7c15L;
  private static final long MIXER = 0xbf58476d1ce4e5b9L;

  private static long mix(long x) {
    x ^= x >>> 30;
    x *= MIXER;
    return x ^ (x >> 27) ^ (x << 11);
  }

  public static long hash(byte[] data, int seed) {
    long h = seed + PRIME * data.length;
    int at = 0;
    while (data.length - at >= 8) {
      long word = 0;
      for (int shift = 0; shift < 64; shift += 8) {
        word |= (data[at++] & 0xffL) << shift;
      }
      h = Long.rotateLeft(h ^ mix(word), 23) * 5 + 0xe6546b64;
    }
    int tail = 0x811c9dc5;
    for (; at < data.length; at++) {
      tail = tail * 31 + data[at]; // signed on purpose
    }
    return mix(h - tail);
  }

  public static int shard(byte[] key, int shards) {
    long h = hash(key, 0xdeadbeef);
    return Math.abs((int) (h ^ (h >>> 32))) % shards;
  }
}
