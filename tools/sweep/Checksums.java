import java.util.Scanner;

/**
 * For each block number on standard input, prints a checksum of Float.toString over its 2^24 bit patterns. With the
 * argument "true", the checksum also covers the float that each text reads back as.
 */
public final class Checksums {

  public static void main(String[] args) {
    boolean readsBack = Boolean.parseBoolean(args[0]);
    for (Scanner blocks = new Scanner(System.in); blocks.hasNextInt(); ) {
      int block = blocks.nextInt();
      int checksum = 0;
      for (int low = 0; low < 1 << 24; low++) checksum = add(checksum, (block << 24) | low, readsBack);
      System.out.println(checksum);
    }
  }

  /** FNV-1a over the characters, and then over the bits. */
  private static int add(int checksum, int bits, boolean readsBack) {
    String text = Float.toString(Float.intBitsToFloat(bits));
    for (int i = 0; i < text.length(); i++) checksum = (checksum ^ text.charAt(i)) * 0x01000193;
    return (checksum ^ (readsBack ? Float.floatToIntBits(Float.parseFloat(text)) : bits)) * 0x01000193;
  }
}
