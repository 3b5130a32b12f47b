package javanumerics.calls;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class TokenReaderTest {

  private final Object earlier = new Object();
  private final TokenReader reader = new TokenReader(new Members(getClass().getClassLoader()), (index, type) ->
    index == 2 ? earlier : null
  );

  private Object read(String token, Class<?> declared) throws ReflectiveOperationException {
    return reader.read(token, JavaType.of(declared));
  }

  @Test
  void scalarsKeepTheirClassAndBits() {
    assertEquals((byte) -128, TokenReader.readPlain("byte:-128"));
    assertEquals((short) 7, TokenReader.readPlain("Short:7"));
    assertEquals(Long.MIN_VALUE, TokenReader.readPlain("long:-9223372036854775808"));
    assertEquals(-0.0, TokenReader.readPlain("double:8000000000000000"));
    assertEquals(-1.5f, TokenReader.readPlain("float:bfc00000"));
    assertEquals('"', TokenReader.readPlain("char:\"\\u0022\""));
    assertEquals(new MathContext(7, RoundingMode.HALF_UP), TokenReader.readPlain("MathContext:7/HALF_UP"));
    assertNull(TokenReader.readPlain("null"));
  }

  @Test
  void aDecimalKeepsItsScale() {
    assertEquals(new BigDecimal("1.50"), TokenReader.readPlain("BigDecimal:150e-2"));
    assertEquals(BigDecimal.valueOf(1, Integer.MIN_VALUE), TokenReader.readPlain("BigDecimal:1e2147483648"));
  }

  @Test
  void aStringMayHoldWhatSeparatesTokens() throws Exception {
    assertEquals("a:b \t\ud800", TokenReader.readPlain("\"a:b \\u0009\\ud800\""));
    assertArrayEquals(
      new String[] { "a,b", null, "" },
      (String[]) TokenReader.readPlain("String[]:\"a\\u002cb\",null,\"\"")
    );
    assertEquals(List.of("a b", "List:1"), read("List:2 \"a\\u0020b\" \"List:1\"", List.class));
  }

  @Test
  void containersNestAndKeepTheirOrder() throws Exception {
    Map<?, ?> map = (Map<?, ?>) read("Map:2 \"z\" List:2 Integer:1 Integer:2 \"a\" List:0", Map.class);
    assertEquals("{z=[1, 2], a=[]}", map.toString());
    assertArrayEquals(
      new int[][] { { 1, 2 }, {}, null },
      (int[][]) read("List:3 int[]:1,2 int[]: null", int[][].class)
    );
  }

  @Test
  void aContainerGetsItsDeclaredClass() throws Exception {
    assertEquals(
      "[2, 10]",
      assertInstanceOf(TreeSet.class, read("Set:2 Integer:10 Integer:2", SortedSet.class)).toString()
    );
    assertInstanceOf(ArrayDeque.class, read("List:0", ArrayDeque.class));
    assertEquals(OptionalInt.of(3), read("int:3", OptionalInt.class));
    assertEquals(Optional.empty(), read("null", Optional.class));
  }

  @Test
  void anArgumentThatSortsItselfIsSpeltInItsOwnOrder() throws Exception {
    String token = "Map:2 Integer:10 $3 Integer:2 List:1 null";
    assertEquals(
      "OrderedMap:2 Integer:2 List:1 null Integer:10 $3",
      reader.inJavasOrder(token, JavaType.of(SortedMap.class))
    );
    assertEquals(token, reader.inJavasOrder(token, JavaType.of(Map.class)));
  }

  @Test
  void aReferenceIsTheVeryObject() throws Exception {
    assertSame(earlier, read("$3", Object.class));
    assertSame(earlier, ((List<?>) read("List:1 $3", List.class)).get(0));
  }

  @Test
  void anEnumConstantMustExist() throws Exception {
    assertSame(DayOfWeek.MONDAY, read("enum:java.time.DayOfWeek.MONDAY", DayOfWeek.class));
    assertThrows(IllegalArgumentException.class, () -> read("enum:java.time.DayOfWeek.NEVER", DayOfWeek.class));
    assertThrows(IllegalArgumentException.class, () -> TokenReader.readPlain("Money:5"));
  }
}
