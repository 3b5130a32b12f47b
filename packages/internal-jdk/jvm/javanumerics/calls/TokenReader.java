package javanumerics.calls;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.TreeSet;
import javanumerics.calls.JavaType.Kind;

/** Builds Java values from tokens. */
public final class TokenReader {

  interface Results {
    Object at(int index, JavaType type) throws ReflectiveOperationException;
  }

  private final Members members;
  private final Results earlierResults;

  TokenReader(Members members, Results earlierResults) {
    this.members = members;
    this.earlierResults = earlierResults;
  }

  Object read(String token, JavaType type) throws ReflectiveOperationException {
    List<String> words = isContainer(token) ? Arrays.asList(token.split(" ")) : Collections.singletonList(token);
    return read(words.iterator(), type);
  }

  private static boolean isContainer(String token) {
    return token.startsWith("List:") || token.startsWith("Set:") || token.startsWith("Map:");
  }

  private Object read(Iterator<String> words, JavaType type) throws ReflectiveOperationException {
    if (type.kind == Kind.OPTIONAL) return optional(read(words, type.member(0)), type.raw);
    String word = words.next();
    if (word.startsWith("$")) return conformed(earlierResults.at(Call.indexOf(word), type), type);
    if (word.startsWith("enum:")) {
      int dot = word.lastIndexOf('.');
      for (Object constant : members.load(word.substring("enum:".length(), dot)).getEnumConstants()) {
        if (((Enum<?>) constant).name().equals(word.substring(dot + 1))) return constant;
      }
      throw new IllegalArgumentException("there is no " + word);
    }
    if (!isContainer(word)) return readPlain(word);

    boolean isMap = word.startsWith("Map:");
    int count = Integer.parseInt(word.substring(word.indexOf(':') + 1)) * (isMap ? 2 : 1);
    List<Object> items = new ArrayList<>();
    for (int i = 0; i < count; i++) items.add(read(words, type.member(i)));
    if (isMap) {
      Map<Object, Object> map = new LinkedHashMap<>();
      for (int i = 0; i < count; i += 2) map.put(items.get(i), items.get(i + 1));
      return conformed(map, type);
    }
    if (type.kind == Kind.ARRAY) return conformed(items.toArray(), type);
    // Linked, so that Java meets the members in the same order as a port does.
    return conformed(word.startsWith("Set:") ? new LinkedHashSet<>(items) : items, type);
  }

  /** Returns a container itself if it is of the declared class, and otherwise a copy that is. */
  @SuppressWarnings({ "unchecked", "rawtypes" })
  private static Object conformed(Object value, JavaType type) throws ReflectiveOperationException {
    if (value == null || !type.isContainer() || type.raw.isInstance(value)) return value;
    if (type.kind == Kind.ARRAY) {
      Object array = Array.newInstance(type.raw.getComponentType(), Array.getLength(value));
      for (int i = 0; i < Array.getLength(value); i++) Array.set(
        array,
        i,
        conformed(Array.get(value, i), type.member(0))
      );
      return array;
    }
    Object copy;
    if (type.raw == EnumSet.class) copy = EnumSet.noneOf((Class) type.member(0).raw);
    else if (type.raw == EnumMap.class) copy = new EnumMap(type.member(0).raw);
    else if (!type.raw.isInterface()) copy = type.raw.getConstructor().newInstance();
    else copy = type.kind == Kind.MAP ? new TreeMap<>() : type.kind == Kind.SET ? new TreeSet<>() : new LinkedList<>();
    if (copy instanceof Map) ((Map) copy).putAll((Map) value);
    else ((Collection) copy).addAll((Collection) value);
    return copy;
  }

  private static Object optional(Object value, Class<?> type) {
    if (type == OptionalInt.class) return value == null ? OptionalInt.empty() : OptionalInt.of((Integer) value);
    if (type == OptionalLong.class) return value == null ? OptionalLong.empty() : OptionalLong.of((Long) value);
    if (type == OptionalDouble.class) return value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) value);
    return Optional.ofNullable(value);
  }

  /** Reads a token of version 1: a scalar, an array of scalars, or null. */
  public static Object readPlain(String token) {
    if (token.equals("null") || token.startsWith("\"")) return readBody("String", token);
    int colon = token.indexOf(':');
    String tag = token.substring(0, colon);
    String body = token.substring(colon + 1);
    if (!tag.endsWith("[]")) return readBody(tag, body);

    String elementTag = tag.substring(0, tag.length() - 2);
    String[] elements = body.isEmpty() ? new String[0] : body.split(",");
    Object array = Array.newInstance(JavaType.SCALARS.get(elementTag), elements.length);
    for (int i = 0; i < elements.length; i++) Array.set(array, i, readBody(elementTag, elements[i]));
    return array;
  }

  private static Object readBody(String tag, String body) {
    if (body.equals("null")) return null;
    switch (tag) {
      case "boolean":
      case "Boolean":
        return body.equals("true");
      case "char":
      case "Character":
        return Text.unquote(body).charAt(0);
      case "byte":
      case "Byte":
        return Byte.parseByte(body);
      case "short":
      case "Short":
        return Short.parseShort(body);
      case "int":
      case "Integer":
        return Integer.parseInt(body);
      case "long":
      case "Long":
        return Long.parseLong(body);
      case "float":
      case "Float":
        return Float.intBitsToFloat(Integer.parseUnsignedInt(body, 16));
      case "double":
      case "Double":
        return Double.longBitsToDouble(Long.parseUnsignedLong(body, 16));
      case "String":
        return Text.unquote(body);
      case "BigInteger":
        return new BigInteger(body);
      case "BigDecimal":
        String[] digitsAndExponent = body.split("e");
        return new BigDecimal(new BigInteger(digitsAndExponent[0]), (int) -Long.parseLong(digitsAndExponent[1]));
      case "MathContext":
        String[] precisionAndMode = body.split("/");
        return new MathContext(Integer.parseInt(precisionAndMode[0]), RoundingMode.valueOf(precisionAndMode[1]));
      case "RoundingMode":
        return RoundingMode.valueOf(body);
      default:
        throw new IllegalArgumentException("unknown type " + tag);
    }
  }
}
