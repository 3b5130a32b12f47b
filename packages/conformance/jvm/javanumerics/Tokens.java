package javanumerics;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HexFormat;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Java values to and from the tokens of the vector format. */
final class Tokens {
  private static final HexFormat HEX = HexFormat.of();

  private static final Map<String, Class<?>> TYPES =
      Stream.<Class<?>>of(
              boolean.class, char.class, byte.class, short.class, int.class, long.class, float.class, double.class,
              Boolean.class, Character.class, Byte.class, Short.class, Integer.class, Long.class, Float.class,
              Double.class, String.class, BigInteger.class, BigDecimal.class, MathContext.class, RoundingMode.class,
              CharSequence.class, Number.class, Object.class)
          .collect(Collectors.toMap(Class::getSimpleName, type -> type));

  static String nameOf(Class<?> type) {
    if (type.isArray()) return nameOf(type.getComponentType()) + "[]";
    if (type == void.class || TYPES.get(type.getSimpleName()) == type) return type.getSimpleName();
    // The leading dot keeps a class outside any package apart from the types above.
    return (type.getPackageName().isEmpty() ? "." : "") + type.getName();
  }

  static Object read(String token) {
    if (token.equals("null") || token.startsWith("\"")) return readBody("String", token);
    int colon = token.indexOf(':');
    String tag = token.substring(0, colon);
    String body = token.substring(colon + 1);
    if (!tag.endsWith("[]")) return readBody(tag, body);

    String elementTag = tag.substring(0, tag.length() - 2);
    String[] elements = body.isEmpty() ? new String[0] : body.split(",");
    Object array = Array.newInstance(TYPES.get(elementTag), elements.length);
    for (int i = 0; i < elements.length; i++) Array.set(array, i, readBody(elementTag, elements[i]));
    return array;
  }

  private static Object readBody(String tag, String body) {
    if (body.equals("null")) return null;
    return switch (tag) {
      case "boolean", "Boolean" -> body.equals("true");
      case "char", "Character" -> unquote(body).charAt(0);
      case "byte", "Byte" -> Byte.parseByte(body);
      case "short", "Short" -> Short.parseShort(body);
      case "int", "Integer" -> Integer.parseInt(body);
      case "long", "Long" -> Long.parseLong(body);
      case "float", "Float" -> Float.intBitsToFloat(HexFormat.fromHexDigits(body));
      case "double", "Double" -> Double.longBitsToDouble(HexFormat.fromHexDigitsToLong(body));
      case "String" -> unquote(body);
      case "BigInteger" -> new BigInteger(body);
      case "BigDecimal" -> {
        String[] parts = body.split("e");
        yield new BigDecimal(new BigInteger(parts[0]), (int) -Long.parseLong(parts[1]));
      }
      case "MathContext" -> {
        String[] parts = body.split("/");
        yield new MathContext(Integer.parseInt(parts[0]), RoundingMode.valueOf(parts[1]));
      }
      case "RoundingMode" -> RoundingMode.valueOf(body);
      default -> throw new IllegalArgumentException("unknown type " + tag);
    };
  }

  static String write(Object value, Class<?> declaredType) {
    if (value == null || value instanceof CharSequence) return writeBody(value);
    String tag = nameOf(declaredType.isPrimitive() ? declaredType : value.getClass());
    if (!TYPES.containsKey(tag.replace("[]", ""))) throw new IllegalArgumentException("cannot encode a " + tag);
    if (!value.getClass().isArray()) return tag + ":" + writeBody(value);

    StringJoiner elements = new StringJoiner(",", tag + ":", "");
    for (int i = 0; i < Array.getLength(value); i++) {
      elements.add(writeBody(Array.get(value, i)).replace(",", escape(',')));
    }
    return elements.toString();
  }

  private static String writeBody(Object value) {
    if (value instanceof Double d) return HEX.toHexDigits(Double.doubleToLongBits(d));
    if (value instanceof Float f) return HEX.toHexDigits(Float.floatToIntBits(f));
    if (value instanceof CharSequence || value instanceof Character) return quote(value.toString());
    if (value instanceof BigDecimal d) return d.unscaledValue() + "e" + -(long) d.scale();
    if (value instanceof MathContext c) return c.getPrecision() + "/" + c.getRoundingMode();
    return String.valueOf(value);
  }

  static String write(Throwable thrown) {
    String token = "throws:" + thrown.getClass().getName();
    // The JVM words these itself, differently from one release to the next.
    if (thrown instanceof NullPointerException || thrown instanceof IndexOutOfBoundsException) return token;
    return token + ":" + writeBody(thrown.getMessage());
  }

  static String quote(String text) {
    return '"' + escape(text) + '"';
  }

  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char c : text.toCharArray()) {
      if (c < ' ' || c > '~' || c == '"' || c == '\\') escaped.append(escape(c));
      else escaped.append(c);
    }
    return escaped.toString();
  }

  private static String escape(char c) {
    return "\\u" + HEX.toHexDigits(c);
  }

  private static String unquote(String quoted) {
    StringBuilder text = new StringBuilder();
    for (int i = 1; i < quoted.length() - 1; i++) {
      char c = quoted.charAt(i);
      if (c == '\\') {
        c = (char) HexFormat.fromHexDigits(quoted, i + 2, i + 6);
        i += 5;
      }
      text.append(c);
    }
    return text.toString();
  }
}
