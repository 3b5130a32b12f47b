import java.io.BufferedOutputStream;
import java.io.PrintStream;
import java.util.SplittableRandom;

/** Given a count and a seed, prints that many doubles, one a line: the two words of the bits, then Double.toString. */
public final class Doubles {

  public static void main(String[] args) {
    SplittableRandom random = new SplittableRandom(Long.parseLong(args[1]));
    PrintStream out = new PrintStream(new BufferedOutputStream(System.out, 1 << 16));
    for (long left = Long.parseLong(args[0]); left > 0; left--) {
      long bits = pick(random);
      out.print((int) (bits >> 32) + " " + (int) bits + " " + Double.longBitsToDouble(bits) + "\n");
    }
    out.flush();
  }

  private static long pick(SplittableRandom random) {
    // From 2^-20 to 2^94 lie the whole numbers, and the values whose scaled forms fit a word.
    long middling = ((long) random.nextInt(1003, 1118) << 52) | (random.nextLong() >>> 12);
    return switch (random.nextInt(10)) {
      case 0, 1 -> random.nextLong();
      case 2, 3, 4 -> middling;
      case 5 -> middling & (-1L << random.nextInt(53));
      case 6 -> random.nextBoolean()
        ? random.nextLong() & (-1L << random.nextInt(40, 53))
        : random.nextLong() >>> random.nextInt(12, 64);
      case 7 -> Double.doubleToLongBits(
        random.nextLong(1L << random.nextInt(1, 45)) / (random.nextBoolean() ? 100.0 : 1000.0)
      );
      case 8 -> nearDecimal(random, random.nextInt(-22, 27));
      default -> nearDecimal(random, random.nextInt(-324, 305));
    };
  }

  /** Returns the bits of a decimal with few digits, or those of its neighbour. */
  private static long nearDecimal(SplittableRandom random, int exponent) {
    long digits = 1 + random.nextLong(1L << random.nextInt(1, 50));
    return Double.doubleToLongBits(Double.parseDouble(digits + "e" + exponent)) + random.nextInt(-1, 2);
  }
}
