package javanumerics.calls;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TokenWriterTest {

  private static String write(Object value, Class<?> declared) {
    return TokenWriter.write(value, JavaType.of(declared));
  }

  @Test
  void theDeclaredTypeTellsAPrimitiveFromItsBox() {
    assertEquals("int:-5", write(-5, int.class));
    assertEquals("Integer:-5", write(-5, Integer.class));
    assertEquals("Long:5", write(5L, Object.class));
    assertEquals("BigDecimal:150e-2", write(new BigDecimal("1.50"), Number.class));
  }

  @Test
  void floatingValuesAreBitsWithOneNaN() {
    assertEquals("double:0000000000000001", write(Double.MIN_VALUE, double.class));
    assertEquals("float:80000000", write(-0f, float.class));
    assertEquals("double:7ff8000000000000", write(Double.longBitsToDouble(0xfff8000000000123L), double.class));
  }

  @Test
  void textIsAsciiAndNeverSplitsItsContainer() {
    assertEquals("\"\\u0022\\u005c\\u00e9\\u000a ,\"", write("\"\\\u00e9\n ,", String.class));
    assertEquals("String[]:\"a\\u002c b\",null", write(new String[] { "a, b", null }, String[].class));
    assertEquals("List:1 \"a,\\u0020b\"", write(List.of("a, b"), List.class));
  }

  @Test
  void aHashTableIsSortedByItsText() {
    assertEquals("Set:2 Integer:10 Integer:2", write(new HashSet<>(List.of(2, 10)), Set.class));
    Map<String, Object> map = new HashMap<>(Map.of("q", List.of(2, 1), "b", 1L));
    assertEquals("Map:2 \"b\" Long:1 \"q\" List:2 Integer:2 Integer:1", write(map, Map.class));
    assertEquals("Set:2 Long:1 Long:2", write(new HashMap<>(Map.of("a", 2L, "b", 1L)).values(), Collection.class));
  }

  @Test
  void anOrderThatJavaPromisesIsKept() {
    assertEquals(
      "OrderedSet:2 Integer:2 Integer:10",
      write(Collections.unmodifiableSet(new TreeSet<>(List.of(10, 2))), Set.class)
    );
    Map<String, Long> linked = new LinkedHashMap<>(Map.of("z", 1L));
    assertEquals("Map:1 \"z\" Long:1", write(linked, Map.class));
    linked.put("a", 2L);
    assertEquals("OrderedMap:2 \"z\" Long:1 \"a\" Long:2", write(linked, Map.class));
    assertEquals("Map:2 \"a\" Long:2 \"z\" Long:1", TokenWriter.writeWithoutOrder(linked, JavaType.of(Map.class)));
  }

  @Test
  void otherValuesHaveTheirOwnWords() {
    assertEquals("enum:java.time.DayOfWeek.MONDAY", write(DayOfWeek.MONDAY, DayOfWeek.class));
    assertEquals("object", write(new Random(1), Random.class));
    assertEquals("null", write(Optional.empty(), Optional.class));
    assertEquals("long:3", write(OptionalLong.of(3), OptionalLong.class));
    assertEquals("void", write(null, void.class));
  }

  @Test
  void aMessageThatTheJvmWordsIsLeftOut() {
    assertEquals(
      "throws:java.lang.ArithmeticException:\"/ by zero\"",
      TokenWriter.write(new ArithmeticException("/ by zero"))
    );
    assertEquals("throws:java.lang.Error:null", TokenWriter.write(new Error()));
    assertEquals(
      "throws:java.lang.ArrayIndexOutOfBoundsException",
      TokenWriter.write(new ArrayIndexOutOfBoundsException(3))
    );
  }

  @Test
  void whatHasNoEndIsRefused() {
    Iterable<Integer> endless = () -> Stream.iterate(0, n -> n + 1).iterator();
    assertThrows(TokenWriter.TooLong.class, () -> write(endless, Iterable.class));
    List<Object> circle = new ArrayList<>();
    circle.add(circle);
    assertThrows(IllegalArgumentException.class, () -> write(circle, List.class));
  }
}
