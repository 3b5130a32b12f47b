import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Encodings and checksums of a telemetry link. */
public final class Codecs {

  private Codecs() {}

  public static int fnv1a(byte[] data) {
    int hash = 0x811c9dc5;
    for (byte each : data) hash = (hash ^ (each & 0xff)) * 16777619;
    return hash;
  }

  public static int fletcher16(byte[] data) {
    int low = 0;
    int high = 0;
    for (byte each : data) {
      low = (low + (each & 0xff)) % 255;
      high = (high + low) % 255;
    }
    return (high << 8) | low;
  }

  public static int wordChecksum(byte[] data) {
    long sum = 0;
    for (int i = 0; i < data.length; i += 2) {
      sum += ((data[i] & 0xff) << 8) | (i + 1 < data.length ? data[i + 1] & 0xff : 0);
    }
    while (sum > 0xffff) sum = (sum & 0xffff) + (sum >> 16);
    return (int) (~sum & 0xffff);
  }

  public static byte[] varint(long value) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    long rest = value;
    while ((rest & ~0x7fL) != 0) {
      out.write((int) (rest & 0x7f) | 0x80);
      rest >>>= 7;
    }
    out.write((int) rest);
    return out.toByteArray();
  }

  public static int unzigzag(int encoded) {
    return (encoded >>> 1) ^ -(encoded & 1);
  }

  public static byte[] runLengths(byte[] data) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int at = 0;
    while (at < data.length) {
      int run = 1;
      while (run < 255 && at + run < data.length && data[at + run] == data[at]) run++;
      out.write(run);
      out.write(data[at]);
      at += run;
    }
    return out.toByteArray();
  }

  public static String hexDump(byte[] data) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < data.length; i++) {
      if (i % 16 == 0) text.append(i == 0 ? "" : "\n").append(String.format("%04x:", i));
      text.append(String.format(" %02x", data[i]));
    }
    return text.toString();
  }

  public static long readUint32(byte[] data, int offset) {
    if (offset < 0 || offset > data.length - 4) throw new IllegalArgumentException("no word at " + offset);
    long word = 0;
    for (int i = 0; i < 4; i++) word = (word << 8) | (data[offset + i] & 0xff);
    return word;
  }

  public static byte[] pad(byte[] data) {
    int extra = 16 - (data.length % 16);
    byte[] padded = Arrays.copyOf(data, data.length + extra);
    Arrays.fill(padded, data.length, padded.length, (byte) extra);
    return padded;
  }

  public static int[] deltas(int[] values) {
    int[] result = values.clone();
    for (int i = result.length - 1; i > 0; i--) result[i] -= result[i - 1];
    return result;
  }

  public static long withChannel(long mask, int channel) {
    if (channel < 0 || channel > 63) throw new IllegalArgumentException("no such channel");
    return mask | (1L << channel);
  }

  public static int shard(String key, int shards) {
    if (shards <= 0) throw new IllegalArgumentException("no shards");
    return (key.hashCode() & Integer.MAX_VALUE) % shards;
  }
}
