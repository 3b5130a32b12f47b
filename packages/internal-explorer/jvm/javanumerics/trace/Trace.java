package javanumerics.trace;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javanumerics.values.Numbers;

/**
 * Called by the rewritten code under test, just before it compares. No hook may throw, or run the
 * user's code.
 */
public final class Trace {

  private static final int MOST_COMPARISONS = 400;
  private static final int EARLY_VISITS = 6;
  private static final Pattern NUMERAL = Pattern.compile("-?[0-9]{1,9}");
  private static final Pattern FIXED_POINT = Pattern.compile("%[^%a-zA-Z.]*\\.([0-9])f");
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private static boolean isOn;

  /** What other threads do comes in no fixed order, and is not traced. */
  private static Thread searcher;

  private static int phase;
  private static boolean isNovel;
  private static boolean isNovelInOwn;
  private static boolean isInSubject;
  private static List<Comparison> comparisons = new ArrayList<>();

  private Trace() {}

  public static void begin() {
    isOn = true;
    searcher = Thread.currentThread();
    isNovel = isNovelInOwn = isInSubject = false;
    phase++;
    comparisons = new ArrayList<>();
  }

  public static void end() {
    isOn = false;
  }

  /** Returns some of the comparisons of the last case. */
  public static List<Comparison> comparisons() {
    return comparisons;
  }

  /** Whether the last case did something at a site that none had done before. */
  public static boolean wasNovel() {
    return isNovel;
  }

  /** Whether that site lies in a class being checked. */
  public static boolean wasNovelInOwn() {
    return isNovelInOwn;
  }

  /**
   * Says whether the call that comes next is the one being checked. Its visits are counted apart
   * from the others'.
   */
  public static void setInSubject(boolean isIt) {
    if (isIt != isInSubject) phase++;
    isInSubject = isIt;
  }

  static boolean isInSubject() {
    return isOn && isInSubject && Thread.currentThread() == searcher;
  }

  /**
   * Counts a visit, and returns whether to keep its operands: the first few, and then ever fewer.
   */
  private static boolean visit(Site site, int outcome) {
    if (!isOn || Thread.currentThread() != searcher) return false;
    if (site.lastPhase != phase) site.visits = 0;
    site.lastPhase = phase;
    int visits = ++site.visits;
    int bucket = site.isOwn && visits <= 256 ? Integer.highestOneBit(visits) : 1;
    if ((site.outcomes & (1L << outcome)) == 0 || (site.visitCounts & bucket) == 0) {
      isNovel = true;
      isNovelInOwn |= site.isOwn;
      site.outcomes |= 1L << outcome;
      site.visitCounts |= bucket;
    }
    boolean isKept = visits <= EARLY_VISITS || Integer.bitCount(visits) == 1;
    return (
      isKept &&
      site.kind != Site.Kind.FLAG &&
      comparisons.size() < MOST_COMPARISONS / (site.isOwn && isInSubject ? 1 : 2)
    );
  }

  private static void keep(Site site, Object left, Object right) {
    comparisons.add(new Comparison(site, site.visits - 1, isInSubject, left, right));
  }

  public static void ints(int left, int right, int site) {
    longs(left, right, site);
  }

  public static void sign(int value, int site) {
    longs(value, 0, site);
  }

  public static void nullness(Object value, int site) {
    visit(Site.all[site], value == null ? Site.EQUAL : Site.GREATER);
  }

  public static void longs(long left, long right, int site) {
    if (visit(Site.all[site], 1 + Long.compare(left, right))) keep(Site.all[site], left, right);
  }

  public static void floats(float left, float right, int site) {
    doubles(left, right, site);
  }

  public static void doubles(double left, double right, int site) {
    int outcome = left < right ? Site.LESS : left == right ? Site.EQUAL : left > right ? Site.GREATER : Site.UNORDERED;
    if (visit(Site.all[site], outcome)) keep(Site.all[site], left, right);
  }

  public static void tie(double value, int site) {
    doubles(value, Math.floor(value) + 0.5, site);
  }

  public static void floatTie(float value, int site) {
    tie(value, site);
  }

  /** Shows each floating argument of {@code String.format} against the tie that its {@code %f} would round. */
  public static void formatTies(Object pattern, Object[] arguments, int site) {
    if (!isOn || pattern == null || arguments == null) return;
    Matcher fixed = FIXED_POINT.matcher((String) pattern);
    for (Object argument : arguments) {
      if (!Numbers.isFloating(argument) || !fixed.find()) continue;
      tie(((Number) argument).doubleValue() * StrictMath.pow(10, Integer.parseInt(fixed.group(1))), site);
    }
  }

  public static void numberFormatTie(Object format, double value, int site) {
    if (!isOn || format == null || format.getClass() != DecimalFormat.class) return;
    DecimalFormat decimal = (DecimalFormat) format;
    tie(value * decimal.getMultiplier() * StrictMath.pow(10, decimal.getMaximumFractionDigits()), site);
  }

  public static void decimalTie(Object value, int scale, int site) {
    if (
      !isOn || value == null || Math.abs((long) scale) > 40 || Math.abs((long) ((BigDecimal) value).scale()) > 80
    ) return;
    BigDecimal shifted = ((BigDecimal) value).scaleByPowerOfTen(scale);
    objects(shifted, shifted.setScale(0, RoundingMode.FLOOR).add(HALF), site);
  }

  public static void quotientTie(Object dividend, Object divisor, int scale, int site) {
    if (!isOn || dividend == null || divisor == null || ((BigDecimal) divisor).signum() == 0) return;
    boolean isTame =
      Math.abs((long) ((BigDecimal) dividend).scale()) + Math.abs((long) ((BigDecimal) divisor).scale()) < 80;
    if (isTame) decimalTie(((BigDecimal) dividend).divide((BigDecimal) divisor, MathContext.DECIMAL128), scale, site);
  }

  @SuppressWarnings("unchecked")
  public static void objects(Object left, Object right, int site) {
    if (!isOn || !isValue(left) || right == null || left.getClass() != right.getClass()) return;
    int order = Integer.signum(((Comparable<Object>) left).compareTo(right));
    if (visit(Site.all[site], left instanceof String && order != 0 ? Site.GREATER : 1 + order)) keep(
      Site.all[site],
      left,
      right
    );
  }

  private static boolean isValue(Object value) {
    return (
      value instanceof String ||
      value instanceof Integer ||
      value instanceof Long ||
      value instanceof Double ||
      value instanceof Character ||
      value instanceof BigDecimal ||
      value instanceof BigInteger
    );
  }

  /** The branch that follows says whether the piece was there. */
  public static void piece(Object text, Object piece, int site) {
    if (text instanceof String && piece instanceof String && visit(Site.all[site], Site.GREATER)) keep(
      Site.all[site],
      text,
      piece
    );
  }

  public static void character(Object text, int character, int site) {
    piece(text, String.valueOf((char) character), site);
  }

  public static void pattern(Object pattern, Object text, int site) {
    piece(text, String.valueOf(pattern), site);
  }

  /** Shows a string that is about to be parsed, as if it had to match a number's pattern. */
  public static void numeral(Object text, int site) {
    if (!isOn || !(text instanceof String)) return;
    boolean isNumeral = NUMERAL.matcher((String) text).matches();
    if (visit(Site.all[site], isNumeral ? Site.EQUAL : Site.GREATER)) keep(Site.all[site], text, "[0-9]{1,2}");
  }

  public static void intSwitch(int key, int site) {
    if (isOn) label((long) key, site);
  }

  public static void label(Object key, int site) {
    Site own = Site.all[site];
    if (key != null && visit(own, (own.labels.indexOf(key) + 1) % Long.SIZE)) keep(own, key, own.labels);
  }

  public static void lookup(Object container, Object key, int site) {
    if (!isOn || container == null || container.getClass().getClassLoader() != null || !isValue(key)) return;
    Collection<?> keys = container instanceof Map ? ((Map<?, ?>) container).keySet() : (Collection<?>) container;
    if (visit(Site.all[site], Site.GREATER)) keep(Site.all[site], key, keys);
  }
}
