package javanumerics.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javanumerics.drafting.Plan;
import javanumerics.drafting.Plan.Slot;
import javanumerics.values.Dice;
import javanumerics.values.Numbers;

/**
 * Changes one number, length, character or count of calls in a plan until the two sides of a
 * comparison meet. It knows nothing of the code between the two: it follows the secant, and bisects
 * once it has been on both sides.
 */
final class NumberSolver {

  private static final int MOST_KNOBS = 7;
  private static final int MOST_SECANTS = 6;
  private static final int MOST_BISECTIONS = 40;
  private static final int MOST_SCANNED = 60;
  private static final int MOST_REPEATS = 130;
  private static final int LONGEST = 600;
  private static final Pattern NUMERAL = Pattern.compile("[0-9]{1,19}(\\.[0-9]{1,6})?");
  private static final MathContext PRECISION = new MathContext(60);

  /** Something in a plan that can be set to a number. */
  private static final class Knob {

    final Object start;
    final Function<Object, Plan> turn;
    boolean repeatsCall;

    Knob(Object start, Function<Object, Plan> turn) {
      this.start = start;
      this.turn = turn;
    }
  }

  /**
   * A setting of a knob, with the difference of the comparison's sides. That is null if it was not
   * reached.
   */
  private final class Point {

    final Object setting;
    final BigDecimal position;
    final BigDecimal gap;

    Point(Object setting, BigDecimal gap) {
      this.setting = setting;
      this.position = Numbers.exact(setting);
      this.gap = gap;
    }

    Point(Knob knob, Object setting) {
      this(setting, Numbers.exact(setting) == null ? null : gapOf.apply(knob.turn.apply(setting)));
    }
  }

  private final Dice dice;
  private final Function<Plan, BigDecimal> gapOf;

  NumberSolver(Dice dice, Function<Plan, BigDecimal> gapOf) {
    this.dice = dice;
    this.gapOf = gapOf;
  }

  /** Returns plans at which the sides meet, or come nearest to it, and their neighbours. */
  List<Plan> solve(Plan plan, BigDecimal left, BigDecimal right, boolean scans) {
    List<Knob> knobs = knobsOf(plan);
    List<Plan> nearest = Collections.emptyList();
    for (int tries = 0; tries < MOST_KNOBS && !knobs.isEmpty(); tries++) {
      Knob knob = dice.pick(knobs, it -> {
        BigDecimal start = Numbers.exact(it.start);
        boolean isOperand = !it.repeatsCall && (start.compareTo(left) == 0 || start.compareTo(right) == 0);
        return (isOperand ? 30 : 1) * (it.start instanceof Character || it.repeatsCall ? 0.2 : 1);
      });
      knobs.remove(knob);
      Point start = new Point(knob.start, left.subtract(right));
      Point second = slopeFrom(knob, start);
      if (second == null) continue;
      Point best =
        start.gap.signum() == 0
          ? start
          : approach(knob, start, second, Math.min(Math.max(left.scale(), right.scale()), 6));
      if (best.gap.signum() != 0 && knob.repeatsCall) continue;
      if (best.gap.signum() != 0 && scans) best = scan(knob, start, best);
      nearest = new ArrayList<>(Collections.singleton(knob.turn.apply(best.setting)));
      for (int direction : new int[] { -1, 1 })
        nearest.add(knob.turn.apply(Numbers.neighbour(best.setting, direction)));
      if (best.gap.signum() == 0) break;
    }
    return nearest;
  }

  private List<Knob> knobsOf(Plan plan) {
    List<Knob> knobs = new ArrayList<>();
    List<Slot> slots = plan.slots();
    for (Slot slot : slots) {
      Object scalar = slot.value.scalar;
      boolean isOneOfMany =
        slot.depth() > 0 && slots.size() > 30 && !slot.isFirst() && !dice.chance(15.0 / slots.size());
      if (isOneOfMany) continue;
      if (Numbers.exact(scalar) != null) knobs.add(new Knob(scalar, it -> plan.with(slot, slot.value.with(it))));
      if (slot.value.length() < 0) continue;
      if (scalar instanceof String) addNumerals(plan, slot, knobs);
      knobs.add(
        new Knob(slot.value.length(), it ->
          plan.with(slot, slot.value.resized(Math.max(0, Math.min((Integer) it, LONGEST))))
        )
      );
      for (int i = 0; scalar instanceof String && i < Math.min(slot.value.length(), 16); i++) {
        String text = (String) scalar;
        int at = i < 12 ? i : dice.between(12, text.length() - 1);
        knobs.add(
          new Knob(text.charAt(at), it ->
            plan.with(slot, slot.value.with(text.substring(0, at) + it + text.substring(at + 1)))
          )
        );
      }
    }
    for (int i = 0; i <= plan.subjectIndex() && plan.steps.size() < MOST_REPEATS; i++) {
      int index = i;
      boolean varies = dice.chance(0.5);
      Knob knob = new Knob(0, it -> plan.repeating(index, Math.min((Integer) it, MOST_REPEATS), varies));
      knob.repeatsCall = true;
      if (plan.steps.get(i).member.hasReceiver) knobs.add(knob);
    }
    return knobs;
  }

  /**
   * Adds the numbers that are written in a string. They keep their width, as the fields of a date
   * must.
   */
  private static void addNumerals(Plan plan, Slot slot, List<Knob> knobs) {
    String text = (String) slot.value.scalar;
    Matcher numeral = NUMERAL.matcher(text);
    for (int found = 0; found < MOST_KNOBS && numeral.find(); found++) {
      int start = numeral.start();
      int end = numeral.end();
      knobs.add(
        new Knob(new BigDecimal(numeral.group()), it -> {
          StringBuilder written = new StringBuilder(((BigDecimal) it).toPlainString());
          while (written.length() < end - start && written.charAt(0) != '-') written.insert(0, '0');
          return plan.with(slot, slot.value.with(text.substring(0, start) + written + text.substring(end)));
        })
      );
    }
  }

  private static BigDecimal unitOf(Point point) {
    if (!Numbers.isFloating(point.setting)) return point.position.ulp();
    return point.position.abs().movePointLeft(4).max(BigDecimal.valueOf(1, 2));
  }

  private Point at(Knob knob, BigDecimal position) {
    return new Point(knob, Numbers.nearest(position, knob.start.getClass()));
  }

  /** Returns a second point with another gap, or null if the knob seems to have no say in it. */
  private Point slopeFrom(Knob knob, Point start) {
    BigDecimal stride = start.position.abs().divideToIntegralValue(BigDecimal.valueOf(4)).add(BigDecimal.valueOf(101));
    for (BigDecimal step : knob.repeatsCall ? Arrays.asList(BigDecimal.ONE) : Arrays.asList(unitOf(start), stride)) {
      Point other = at(knob, start.position.add(step));
      if (other.gap == null || other.position.compareTo(start.position) == 0) other = at(
        knob,
        start.position.subtract(step)
      );
      if (other.gap != null && other.gap.compareTo(start.gap) != 0) return other;
    }
    return null;
  }

  private Point approach(Knob knob, Point first, Point second, int decimals) {
    Point older = first;
    Point newer = second;
    for (
      int secants = 0, bisections = 0;
      newer.gap.signum() != 0 && secants < MOST_SECANTS && bisections < MOST_BISECTIONS;

    ) {
      boolean isBracketed = older.gap.signum() != newer.gap.signum();
      if (!isBracketed && older.gap.compareTo(newer.gap) == 0) break;
      BigDecimal span = newer.position.subtract(older.position);
      boolean bisects = isBracketed && bisections++ % 3 == 2;
      if (!isBracketed) secants++;
      BigDecimal next = newer.position.subtract(
        bisects
          ? span.divide(BigDecimal.valueOf(2))
          : newer.gap.multiply(span).divide(newer.gap.subtract(older.gap), PRECISION)
      );
      if (knob.start instanceof BigDecimal) {
        if (next.precision() - next.scale() > 40) break;
        next = next.setScale(
          Math.max(((BigDecimal) knob.start).scale(), Math.max(decimals, 0)),
          RoundingMode.HALF_EVEN
        );
      }
      Object setting = Numbers.nearest(next, knob.start.getClass());
      if (setting.equals(newer.setting)) setting = Numbers.neighbour(
        setting,
        next.compareTo(newer.position) < 0 ? -1 : 1
      );
      else if (setting.equals(older.setting)) setting = Numbers.neighbour(setting, span.signum());
      if (setting.equals(newer.setting) || setting.equals(older.setting)) break;
      Point point = new Point(knob, setting);
      if (point.gap == null) break;
      if (!isBracketed || point.gap.signum() != newer.gap.signum()) older = newer;
      newer = point;
    }
    return older.gap.abs().compareTo(newer.gap.abs()) < 0 ? older : newer;
  }

  /**
   * A remainder or a fraction goes round and round, so there only trying one setting after another
   * helps.
   */
  private Point scan(Knob knob, Point start, Point fallback) {
    BigDecimal step = unitOf(start).multiply(BigDecimal.valueOf(dice.oneOf(1, 1, 5, 10, 50)));
    BigDecimal from = start.position.divideToIntegralValue(step).multiply(step);
    for (int i = 1; i <= MOST_SCANNED; i++) {
      Point point = at(
        knob,
        from.add(step.multiply(BigDecimal.valueOf(i))).setScale(Math.max(step.scale(), 0), RoundingMode.HALF_EVEN)
      );
      if (point.gap == null) break;
      if (point.gap.signum() == 0) return point;
    }
    return fallback;
  }
}
