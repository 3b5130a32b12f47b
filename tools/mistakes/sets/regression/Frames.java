import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Checksums, hashes and encodings for the frames of a wire protocol. */
public final class Frames {

  private Frames() {}

  public static long adler(byte[] data) {
    long low = 1;
    long high = 0;
    for (byte value : data) {
      low = (low + (value & 0xff)) % 65521;
      high = (high + low) % 65521;
    }
    return (high << 16) | low;
  }

  public static int crc16(byte[] data, int from, int to) {
    if (from < 0 || from > to || to > data.length) throw new IllegalArgumentException("bad range");
    int crc = 0xffff;
    for (int i = from; i < to; i++) {
      crc ^= (data[i] & 0xff) << 8;
      for (int bit = 0; bit < 8; bit++) crc = (crc & 0x8000) == 0 ? crc << 1 : (crc << 1) ^ 0x1021;
    }
    return crc & 0xffff;
  }

  public static int onesComplement(byte[] data) {
    long sum = 0;
    for (int i = 0; i < data.length; i++) sum += (data[i] & 0xff) << (i % 2 == 0 ? 8 : 0);
    while (sum > 0xffff) sum = (sum & 0xffff) + (sum >> 16);
    return (int) (~sum & 0xffff);
  }

  public static int stripedHash(int[] words, int seed) {
    int[] lanes = { seed, seed + 1, seed + 2, seed + 3 };
    for (int i = 0; i < words.length; i++) {
      lanes[i % 4] = Integer.rotateLeft(lanes[i % 4] + words[i], 11) * 0x2f6b5a27;
      if (i % 32 == 31) lanes[0] ^= i / 32;
    }
    return lanes[0] ^ lanes[1] ^ lanes[2] ^ lanes[3];
  }

  public static long keyHash(String key) {
    long hash = 1125899906842597L;
    for (int i = 0; i < key.length(); i++) hash = hash * 131 + key.charAt(i);
    return hash ^ (hash >>> 29);
  }

  public static int partition(int hash, int partitions) {
    if (partitions <= 0) throw new IllegalArgumentException("no partitions");
    return Math.abs(hash) % partitions;
  }

  public static byte[] writeVarint(long value) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    long rest = (value << 1) ^ (value >> 63);
    while ((rest & ~0x7fL) != 0) {
      out.write((int) (rest & 0x7f) | 0x80);
      rest >>>= 7;
    }
    out.write((int) rest);
    return out.toByteArray();
  }

  public static long readVarint(byte[] data) {
    long value = 0;
    for (int i = 0; i < data.length; i++) {
      if (i == 10) throw new NumberFormatException("varint too long");
      value |= (long) (data[i] & 0x7f) << (7 * i);
      if (data[i] >= 0) return value;
    }
    throw new IllegalArgumentException("varint cut short");
  }

  public static byte[] runLengths(byte[] data) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int at = 0;
    while (at < data.length) {
      int run = 1;
      while (run < 63 && at + run < data.length && data[at + run] == data[at]) run++;
      out.write(0xc0 | run);
      out.write(data[at]);
      at += run;
    }
    return out.toByteArray();
  }

  public static byte[] padded(byte[] message) {
    int blocks = (message.length + 8) / 64 + 1;
    byte[] out = Arrays.copyOf(message, blocks * 64);
    out[message.length] = (byte) 0x80;
    long bits = message.length * 8L;
    for (int i = 0; i < 8; i++) out[out.length - 1 - i] = (byte) (bits >>> (8 * i));
    return out;
  }

  public static boolean isAcknowledged(long[] bitmap, int sequence) {
    if (sequence < 0 || sequence / 64 >= bitmap.length) return false;
    return (bitmap[sequence / 64] & (1L << sequence)) != 0;
  }

  public static byte[] masked(byte[] payload, int key) {
    byte[] out = payload.clone();
    for (int i = 0; i < out.length; i++) out[i] ^= (byte) (key >> (24 - 8 * (i % 4)));
    return out;
  }
}
