package javanumerics.messages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class MessageTest {

  @Test
  void readsWhatJavaScriptWrites() {
    Message message = Message.parse(
      "{\"a\":\"\\t\\\"\\\\u\u00e9\\ud800\",\"b\":[\"]\",\"\"],\"c\":{\"d\":1e-7,\"e\":true},\"f\":null}"
    );
    assertEquals("\t\"\\u\u00e9\ud800", message.text("a"));
    assertEquals(List.of("]", ""), message.texts("b"));
    assertEquals(new BigDecimal("1e-7"), message.message("c").number("d"));
    assertTrue(message.message("c").flag("e"));
    assertFalse(message.has("f"));
  }

  @Test
  void writesAsciiOnOneLine() {
    Message message = new Message().with("a", "\n\u00e9").with("b", List.of(1, new Message())).with("c", null);
    assertEquals("{\"a\":\"\\u000a\\u00e9\",\"b\":[1,{}]}", message.toString());
  }

  @Test
  void namesAFieldThatIsMissingOrOfAnotherType() {
    Message message = Message.parse("{\"count\":\"5\"}");
    assertTrue(
      assertThrows(IllegalArgumentException.class, () -> message.integer("count"))
        .getMessage()
        .startsWith("count")
    );
    assertThrows(IllegalArgumentException.class, () -> message.text("other"));
  }
}
