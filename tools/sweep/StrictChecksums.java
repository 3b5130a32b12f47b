import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.Method;
import java.util.Arrays;

/** Reads lines of a StrictMath function, a count and a prefix for each argument, and adds its results' checksum. */
public class StrictChecksums {

  private int state = 0x2545f491;

  /** Marsaglia's xorshift. */
  private int next() {
    state ^= state << 13;
    state ^= state >>> 17;
    return (state ^= state << 5);
  }

  /** Returns a double whose bits start with these hex digits. */
  private double startingWith(String prefix) {
    long bits = ((long) next() << 32) | (next() & 0xffffffffL);
    long free = -1L >>> (4 * prefix.length());
    return Double.longBitsToDouble((Long.parseLong(prefix, 16) << (64 - 4 * prefix.length())) | (bits & free));
  }

  private int checksumOf(String name, int count, String[] prefixes) throws Exception {
    Class<?>[] types = new Class<?>[prefixes.length];
    Arrays.fill(types, double.class);
    Method method = StrictMath.class.getMethod(name, types);
    Object[] args = new Object[prefixes.length];
    int checksum = 0;
    for (int i = 0; i < count; i++) {
      for (int at = 0; at < args.length; at++) args[at] = startingWith(prefixes[at]);
      long bits = Double.doubleToLongBits((Double) method.invoke(null, args));
      checksum = Integer.rotateLeft(checksum ^ (int) (bits >> 32), 13) * 0x01000193 + (int) bits;
    }
    return checksum;
  }

  public static void main(String[] args) throws Exception {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      String[] fields = line.split("\t");
      int checksum = new StrictChecksums().checksumOf(fields[0], Integer.parseInt(fields[1]), fields[2].split(" "));
      System.out.print(line + "\t" + checksum + "\n");
    }
  }
}
