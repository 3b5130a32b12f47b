package javanumerics.calls;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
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
    if (type.kind == Kind.OPTIONAL) return optional(read(token, type.member(0)), type.raw);
    if (token.startsWith("$")) return conformed(earlierResults.at(Call.indexOf(token), type), type);
    if (token.startsWith("enum:")) return readConstant(token);
    String kind = Containers.kindOf(token);
    if (kind == null) return readPlain(token);

    List<Object> items = new ArrayList<>();
    for (String member : Containers.membersOf(token)) items.add(read(member, type.member(items.size())));
    // Sets and maps are linked, so that Java meets the members in the same order as a port does.
    if (kind.equals("Map")) {
      Map<Object, Object> map = new LinkedHashMap<>();
      for (int i = 0; i < items.size(); i += 2) map.put(items.get(i), items.get(i + 1));
      return conformed(map, type);
    }
    if (type.kind == Kind.ARRAY) return conformed(items.toArray(), type);
    return conformed(kind.equals("Set") ? new LinkedHashSet<>(items) : items, type);
  }

  private Object readConstant(String token) throws ClassNotFoundException {
    int dot = token.lastIndexOf('.');
    for (Object constant : members.load(token.substring("enum:".length(), dot)).getEnumConstants()) {
      if (((Enum<?>) constant).name().equals(token.substring(dot + 1))) return constant;
    }
    throw new IllegalArgumentException("there is no " + token);
  }

  /** For a parameter such as a {@code TreeMap}, returns its token in Java's order, so that a port gets it in that order too. */
  String inJavasOrder(String token, JavaType type) throws ReflectiveOperationException {
    String kind = Containers.kindOf(token);
    if (kind == null || kind.equals("List") || Containers.sizeOf(token) < 2) return token;
    Object container = read(token, type);
    if (!Containers.sortsItself(container)) return token;

    int width = Containers.widthOf(kind);
    List<String> members = Containers.membersOf(token);
    Map<Object, List<String>> entries = new HashMap<>();
    for (int i = 0; i < members.size(); i += width) entries.put(
      read(members.get(i), type.member(0)),
      members.subList(i, i + width)
    );
    List<String> sorted = new ArrayList<>();
    for (Object key : kind.equals("Map") ? ((Map<?, ?>) container).keySet() : (Set<?>) container)
      sorted.addAll(entries.get(key));
    return sorted.equals(members) ? token : Containers.tokenOf(kind, sorted, true);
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
    Object copy = emptyOf(type);
    if (copy instanceof Map) ((Map) copy).putAll((Map) value);
    else ((Collection) copy).addAll((Collection) value);
    return copy;
  }

  @SuppressWarnings({ "unchecked", "rawtypes" })
  private static Object emptyOf(JavaType type) throws ReflectiveOperationException {
    if (type.raw == EnumSet.class) return EnumSet.noneOf((Class) type.member(0).raw);
    if (type.raw == EnumMap.class) return new EnumMap(type.member(0).raw);
    if (!type.raw.isInterface()) return type.raw.getConstructor().newInstance();
    if (type.kind == Kind.MAP) return new TreeMap<>();
    return type.kind == Kind.SET ? new TreeSet<>() : new LinkedList<>();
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
