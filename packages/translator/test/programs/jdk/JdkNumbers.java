import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.text.ParseException;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Random;

@SuppressWarnings({ "deprecation", "removal" })
public class JdkNumbers {

  private static final StringBuilder trace = new StringBuilder();

  private static void log(String text) {
    trace.append(text).append('\n');
  }

  private static void attempt(String label, Runnable action) {
    try {
      action.run();
      log(label + " passes");
    } catch (RuntimeException e) {
      log(label + " throws " + e.getClass().getName());
    }
  }

  private static void math() {
    int i = Integer.MIN_VALUE;
    long l = Long.MIN_VALUE;
    float f = -2.5f;
    double d = 0.1;
    log(
      Math.abs(i) +
        " " +
        Math.abs(l) +
        " " +
        Math.abs(f) +
        " " +
        Math.max(l, i) +
        " " +
        Math.min(f, i) +
        " " +
        Math.max(-0.0, 0)
    );
    log(
      Math.round(f) +
        " " +
        Math.round(d) +
        " " +
        Math.round(l) +
        " " +
        Math.signum(f) +
        " " +
        Math.ulp(f) +
        " " +
        Math.ulp(d) +
        " " +
        Math.ulp(i)
    );
    log(
      Math.floorMod(i, 7) +
        " " +
        Math.floorMod(l, 7) +
        " " +
        Math.floorDiv(l, 7L) +
        " " +
        Math.floorDiv(i, -1) +
        " " +
        Math.ceilDiv(7, 2) / 3
    );
    log(
      Math.nextUp(f) +
        " " +
        Math.nextAfter(f, d) +
        " " +
        Math.scalb(f, 200) +
        " " +
        Math.fma(f, f, 0.1f) +
        " " +
        Math.getExponent(1e-40f) +
        " " +
        Math.copySign(1f, f)
    );
    log(
      StrictMath.pow(d, 3) +
        " " +
        StrictMath.sin(i) +
        " " +
        Math.sqrt(l) +
        " " +
        StrictMath.abs(i) +
        " " +
        Math.rint(f) +
        " " +
        Math.floor(f)
    );
    log(
      Math.clamp(l, 1, 5) +
        " " +
        Math.clamp(f, 0f, 1f) +
        " " +
        Math.clamp(l, 1L, 5L) +
        " " +
        Math.multiplyHigh(l, 3) +
        " " +
        Math.multiplyFull(i, i) +
        " " +
        Math.PI
    );
    attempt("int", () -> Math.addExact(i, -1));
    attempt("long", () -> log("" + Math.addExact((long) i, -1) + Math.multiplyExact(1L << 40, 2)));
    attempt("narrow", () -> Math.toIntExact(l));
    attempt("negate", () -> Math.negateExact(i));
  }

  private static void boxes() {
    Integer boxed = Integer.valueOf("-ff", 16);
    Long big = Long.decode("0x7f");
    Double half = Double.valueOf("0.5");
    Float tenth = 0.1f;
    log(
      boxed / 2 +
        " " +
        boxed.byteValue() +
        " " +
        big.doubleValue() +
        " " +
        half.intValue() +
        " " +
        tenth.doubleValue() +
        " " +
        tenth.hashCode() +
        " " +
        big.hashCode()
    );
    log(
      boxed.compareTo(3) +
        " " +
        half.equals(0.5) +
        big.equals(127) +
        tenth.isNaN() +
        half.toString() +
        Integer.toString(boxed, 2) +
        Long.toHexString(-1) +
        Integer.toBinaryString(5)
    );
    log(
      Integer.parseUnsignedInt("4294967295") +
        " " +
        Long.divideUnsigned(-1, 3) +
        " " +
        Integer.toUnsignedLong(-1) +
        " " +
        Byte.toUnsignedInt((byte) -1) +
        " " +
        Short.reverseBytes((short) 1)
    );
    log(
      Double.compare(0.0, -0.0) +
        " " +
        Float.toString(1e10f) +
        Double.toHexString(0.1) +
        " " +
        Float.sum(0.1f, 0.2f) +
        " " +
        Long.max(1, 2) +
        Double.hashCode(1) +
        " " +
        Long.signum(-4) +
        Byte.compare((byte) 1, (byte) 9)
    );
    log(
      new Integer(5) / 2 +
        " " +
        new Double("2") +
        new Long(3) +
        new Character('x') +
        new Boolean(true) +
        Boolean.parseBoolean("TRUE") +
        Boolean.compare(true, false) +
        Short.valueOf("7")
    );
    attempt("parse", () -> Integer.parseInt("1.0"));
    attempt("byte", () -> Byte.valueOf("200"));
  }

  private static void bigNumbers() {
    BigDecimal price = new BigDecimal("19.995");
    for (RoundingMode mode : RoundingMode.values()) {
      String kind = switch (mode) {
        case UP, DOWN -> "plain";
        case UNNECESSARY -> "none";
        default -> "other";
      };
      attempt(mode.name() + mode.ordinal() + kind, () -> log(price.setScale(2, mode).toPlainString()));
    }
    log(
      RoundingMode.valueOf("UP").compareTo(RoundingMode.FLOOR) +
        " " +
        price.setScale(1, BigDecimal.ROUND_DOWN) +
        " " +
        price.divide(BigDecimal.TEN, 1, BigDecimal.ROUND_UP)
    );
    log(
      BigDecimal.valueOf(5) +
        " " +
        BigDecimal.valueOf(5.0) +
        " " +
        BigDecimal.valueOf(0.1f) +
        " " +
        BigDecimal.valueOf(5, 2) +
        " " +
        new BigDecimal(0.5) +
        " " +
        new BigDecimal(7) +
        new BigDecimal(7L)
    );
    log(
      price.divide(new BigDecimal(7), new MathContext(5, RoundingMode.UP)) +
        " " +
        price.divideAndRemainder(BigDecimal.TEN)[1] +
        " " +
        price.longValue() / 2 +
        price.floatValue() +
        price.compareTo(BigDecimal.ONE) +
        price.hashCode()
    );
    BigInteger big = BigInteger.TWO.pow(70).negate();
    log(
      big.mod(BigInteger.valueOf(97)) +
        " " +
        big.toString(36) +
        big.bitLength() / 2 +
        Arrays.toString(big.toByteArray()) +
        new BigInteger(1, new byte[] { -1 }) +
        new BigInteger(20, new Random(1))
    );
  }

  private static void formats() {
    DecimalFormat format = new DecimalFormat("#,##0.00", DecimalFormatSymbols.getInstance(Locale.US));
    format.setRoundingMode(RoundingMode.DOWN);
    log(
      format.format(1234.567) +
        format.format(Long.MAX_VALUE) +
        format.format(7) +
        format.format(0.1f) +
        format.format(new BigDecimal("1.239")) +
        format.format(Integer.valueOf(3)) +
        format.getRoundingMode()
    );
    try {
      Number parsed = format.parse("1,234.50");
      log(parsed + " " + parsed.intValue() / 4 + (parsed instanceof Double) + format.parse("x", new ParsePosition(0)));
      NumberFormat.getInstance(Locale.US).parse("x");
    } catch (ParseException e) {
      log(e.getMessage() + e.getErrorOffset());
    }
  }

  private static void bits() {
    Random random = new Random(42);
    log(
      random.nextInt(10) / 3 +
        " " +
        random.nextLong(100) +
        " " +
        random.nextLong() +
        " " +
        random.nextFloat() +
        " " +
        random.nextDouble(2) +
        " " +
        random.nextGaussian() +
        " " +
        random.nextInt(3, 9) +
        " " +
        random.nextFloat(2)
    );
    ByteBuffer buffer = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
    buffer
      .putInt(-2)
      .putFloat(0.1f)
      .putChar('x')
      .put((byte) 200)
      .put(new byte[] { 1, 2 })
      .flip();
    log(
      buffer.getInt() / 2 +
        " " +
        buffer.getFloat() +
        buffer.getChar() +
        buffer.get() +
        buffer.remaining() +
        Arrays.toString(buffer.array()) +
        buffer +
        buffer.order()
    );
    attempt("underflow", () -> buffer.getLong());
    BitSet set = new BitSet();
    set.set(3, 6);
    set.set(70, true);
    set.flip(4);
    log(
      set +
        " " +
        set.cardinality() / 2 +
        set.nextSetBit(6) +
        Arrays.toString(set.toLongArray()) +
        set.get(0, 4) +
        set.hashCode() +
        set.equals(set.clone())
    );
  }

  public static String run() {
    trace.setLength(0);
    math();
    boxes();
    bigNumbers();
    formats();
    bits();
    return trace.toString();
  }
}
