package javanumerics.messages;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import javanumerics.calls.Text;

/**
 * Reads what {@code JSON.stringify} writes, which has no blanks between its parts, and writes JSON in ASCII. The JDK has
 * no JSON of its own, and a Java side must also run where Maven can fetch no library.
 */
final class Json {

  private static final String ESCAPE_LETTERS = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private final String text;
  private int at;

  private Json(String text) {
    this.text = text;
  }

  static String write(Object value) {
    if (value instanceof String) return Text.quote((String) value);
    if (value instanceof Number || value instanceof Boolean) return value.toString();
    if (value instanceof Message) {
      StringJoiner object = new StringJoiner(",", "{", "}");
      ((Message) value).fields.forEach((name, field) -> object.add(write(name) + ":" + write(field)));
      return object.toString();
    }
    StringJoiner array = new StringJoiner(",", "[", "]");
    for (Object item : (Collection<?>) value) array.add(write(item));
    return array.toString();
  }

  static Object read(String text) {
    return new Json(text).value();
  }

  private boolean take(String wanted) {
    boolean isNext = text.startsWith(wanted, at);
    if (isNext) at += wanted.length();
    return isNext;
  }

  private Object value() {
    if (take("\"")) return restOfString();
    if (take("{")) return restOfObject();
    if (take("[")) return restOfArray();
    if (take("true")) return true;
    if (take("false")) return false;
    if (take("null")) return null;
    int start = at;
    while (at < text.length() && ",]}".indexOf(text.charAt(at)) < 0) at++;
    return new BigDecimal(text.substring(start, at));
  }

  private Message restOfObject() {
    Message message = new Message();
    while (!take("}")) {
      String name = (String) value();
      take(":");
      message.with(name, value());
      take(",");
    }
    return message;
  }

  private List<Object> restOfArray() {
    List<Object> items = new ArrayList<>();
    while (!take("]")) {
      items.add(value());
      take(",");
    }
    return items;
  }

  private String restOfString() {
    StringBuilder string = new StringBuilder();
    while (!take("\"")) {
      if (take("\\u")) {
        string.append((char) Integer.parseInt(text.substring(at, at + 4), 16));
        at += 4;
      } else if (take("\\")) {
        string.append(ESCAPED.charAt(ESCAPE_LETTERS.indexOf(text.charAt(at++))));
      } else {
        string.append(text.charAt(at++));
      }
    }
    return string.toString();
  }
}
