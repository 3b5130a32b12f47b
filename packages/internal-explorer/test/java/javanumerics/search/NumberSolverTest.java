package javanumerics.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javanumerics.calls.Member;
import javanumerics.calls.Members;
import javanumerics.drafting.Plan;
import javanumerics.drafting.Planner;
import javanumerics.drafting.Value;
import javanumerics.values.Dice;
import javanumerics.values.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberSolverTest {

  /** Only the signatures matter. Each test says by a function what the comparison makes of the arguments. */
  public static final class Subjects {

    public static void ofInt(int value) {}

    public static void ofLongs(long first, long second) {}

    public static void ofDouble(double value) {}

    public static void ofDecimal(BigDecimal value) {}

    public static void ofText(String value) {}
  }

  private static Plan planOf(String name, String... tokens) {
    Members members = new Members(Subjects.class.getClassLoader());
    Member member = members
      .of(Subjects.class)
      .stream()
      .filter(it -> it.name.equals(name))
      .findFirst()
      .get();
    List<Value> values = new ArrayList<>();
    for (String token : tokens) values.add(Value.of(member.parameters.get(values.size()), token));
    Planner.Context context = new Planner.Context();
    return new Planner(member, context, new Dice("plan")).around(values);
  }

  private static List<Object> argumentsOf(Plan plan) {
    return plan.steps
      .get(0)
      .arguments.stream()
      .map(value -> value.scalar)
      .toList();
  }

  /** Returns the arguments of each plan that the solver gives, for a comparison of {@code left} with {@code right}. */
  private static List<List<Object>> solve(Plan plan, Function<List<Object>, Number> left, String right, boolean scans) {
    Function<Plan, BigDecimal> leftOf = it -> Numbers.exact(left.apply(argumentsOf(it)));
    BigDecimal goal = new BigDecimal(right);
    NumberSolver solver = new NumberSolver(new Dice("solver"), it ->
      leftOf.apply(it) == null ? null : leftOf.apply(it).subtract(goal)
    );
    return solver.solve(plan, leftOf.apply(plan), goal, scans).stream().map(NumberSolverTest::argumentsOf).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = { "int:0", "int:-70000", "int:99999999" })
  void meetsALineAndGivesBothNeighbours(String start) {
    assertEquals(
      List.of(List.of(2500), List.of(2499), List.of(2501)),
      solve(planOf("ofInt", start), it -> 3 * (int) it.get(0) + 7, "7507", false)
    );
  }

  @Test
  void meetsACurve() {
    assertEquals(
      List.of(1234),
      solve(planOf("ofInt", "int:900"), it -> (long) (int) it.get(0) * (int) it.get(0), "1522756", false).get(0)
    );
  }

  @Test
  void turnsOnlyTheArgumentThatMatters() {
    assertEquals(
      List.of(5L, 1L << 60),
      solve(planOf("ofLongs", "long:5", "long:1"), it -> (long) it.get(1), "1152921504606846976", false).get(0)
    );
  }

  @Test
  void theNeighboursOfADoubleAreOneUlpAway() {
    assertEquals(
      List.of(List.of(2.5), List.of(Math.nextDown(2.5)), List.of(Math.nextUp(2.5))),
      solve(planOf("ofDouble", "double:3ff0000000000000"), it -> 4 * (double) it.get(0), "10", false)
    );
  }

  @Test
  void aDecimalGetsTheDecimalsOfItsGoal() {
    assertEquals(
      List.of(new BigDecimal("49.99")),
      solve(planOf("ofDecimal", "BigDecimal:3e0"), it -> (BigDecimal) it.get(0), "49.99", false).get(0)
    );
  }

  @Test
  void comesNearestWhereTheSidesCannotMeet() {
    List<List<Object>> found = solve(planOf("ofInt", "int:1"), it -> 10 * (int) it.get(0), "1003", false);
    assertTrue(found.containsAll(List.of(List.of(100), List.of(101))), found::toString);
  }

  @Test
  void turnsALength() {
    assertEquals(
      37,
      (
        (String) solve(planOf("ofText", "\"ab\""), it -> ((String) it.get(0)).length(), "37", false)
          .get(0)
          .get(0)
      ).length()
    );
  }

  @Test
  void scansForARemainder() {
    Function<List<Object>, Number> scrambled = it -> Math.floorMod((int) it.get(0) * (int) it.get(0) * 17L, 23);
    assertEquals(0, scrambled.apply(solve(planOf("ofInt", "int:1000"), scrambled, "0", true).get(0)).intValue());
  }

  @Test
  void givesNothingIfNoArgumentHasASay() {
    assertEquals(List.of(), solve(planOf("ofInt", "int:1"), it -> 4, "5", true));
  }
}
