package javanumerics.calls;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.StringJoiner;
import javanumerics.calls.JavaType.Kind;

/** Writes Java values as tokens, in their canonical spelling. */
public final class TokenWriter {

  public static final class TooLong extends RuntimeException {

    private static final long serialVersionUID = 1;

    TooLong() {
      super("the result is too long to record");
    }
  }

  private static final int MOST_MEMBERS = 100_000;
  private static final int DEEPEST = 16;

  private TokenWriter() {}

  public static String write(Object value, JavaType declared) {
    return write(value, declared, true, 0);
  }

  /** Writes an argument. Its sets and maps have an order only because that is how arguments are built. */
  static String writeWithoutOrder(Object value, JavaType declared) {
    return write(value, declared, false, 0);
  }

  private static String write(Object wrapped, JavaType declared, boolean showsOrder, int depth) {
    if (depth > DEEPEST) throw new IllegalArgumentException("the result is nested too deep to record");
    JavaType type = declared.withoutOptional();
    Object value = withoutOptional(wrapped);
    if (type.kind == Kind.VOID) return "void";
    if (value == null) return "null";
    if (value instanceof String || (value instanceof CharSequence && type.kind == Kind.ANY)) return body(value);
    if (type.kind == Kind.SCALAR) return type.name + ":" + body(value);
    if (JavaType.isScalar(value.getClass())) return value.getClass().getSimpleName() + ":" + body(value);
    if (type.kind == Kind.ENUM) {
      return "enum:" + asciiName(((Enum<?>) value).getDeclaringClass().getName() + "." + ((Enum<?>) value).name());
    }
    if (type.kind == Kind.OBJECT) return "object";

    boolean isArray = value.getClass().isArray();
    if (isArray && type.kind == Kind.ANY) type = JavaType.of(value.getClass());
    if (!isArray && !(value instanceof Collection || value instanceof Map || type.kind == Kind.LIST)) return "object";
    List<String> tokens = new ArrayList<>();
    for (Object member : membersOf(value)) {
      tokens.add(type.isFlatArray() ? body(member) : write(member, type.member(tokens.size()), showsOrder, depth + 1));
    }
    if (type.isFlatArray()) return flatArray(type, tokens);
    String kind = kindOf(value, type);
    return Containers.tokenOf(kind, tokens, showsOrder && !kind.equals("List") && Containers.promisesOrder(value));
  }

  private static String asciiName(String name) {
    if (name.chars().anyMatch(c -> c > '~')) throw new IllegalArgumentException("the name " + name + " is not ASCII");
    return name;
  }

  private static String kindOf(Object container, JavaType type) {
    if (container instanceof Map) return "Map";
    if (!(container instanceof Collection) || container instanceof List || type.name.startsWith("List<")) return "List";
    return container instanceof Set || !Containers.promisesOrder(container) ? "Set" : "List";
  }

  /** Returns the members of an array or an iterable, or a map's key, value, key, value... */
  public static List<Object> membersOf(Object container) {
    List<Object> members = new ArrayList<>();
    if (container instanceof Map) {
      ((Map<?, ?>) container).forEach((key, value) -> Collections.addAll(members, key, value));
    } else if (container instanceof Iterable) {
      Iterator<?> all = ((Iterable<?>) container).iterator();
      while (all.hasNext() && members.size() <= MOST_MEMBERS) members.add(all.next());
    } else {
      for (int i = 0; i < Array.getLength(container) && i <= MOST_MEMBERS; i++) members.add(Array.get(container, i));
    }
    if (members.size() > MOST_MEMBERS) throw new TooLong();
    return members;
  }

  public static String flatArray(JavaType type, List<String> bodies) {
    StringJoiner token = new StringJoiner(",", type.name + ":", "");
    for (String body : bodies) token.add(body.indexOf(',') < 0 ? body : body.replace(",", Text.escape(',')));
    return token.toString();
  }

  /** Returns a scalar's token without its tag. */
  public static String body(Object value) {
    if (value instanceof Double) return Text.hex(Double.doubleToLongBits((Double) value), 16);
    if (value instanceof Float) return Text.hex(Float.floatToIntBits((Float) value), 8);
    if (value instanceof CharSequence || value instanceof Character) return Text.quote(value.toString());
    if (value instanceof BigDecimal) return (
      ((BigDecimal) value).unscaledValue() + "e" + -((long) ((BigDecimal) value).scale())
    );
    if (value instanceof MathContext) return (
      ((MathContext) value).getPrecision() + "/" + ((MathContext) value).getRoundingMode()
    );
    return String.valueOf(value);
  }

  static Object withoutOptional(Object value) {
    if (value instanceof Optional) return withoutOptional(((Optional<?>) value).orElse(null));
    if (value instanceof OptionalInt) return ((OptionalInt) value).isPresent()
      ? ((OptionalInt) value).getAsInt()
      : null;
    if (value instanceof OptionalLong) return ((OptionalLong) value).isPresent()
      ? ((OptionalLong) value).getAsLong()
      : null;
    if (!(value instanceof OptionalDouble)) return value;
    return ((OptionalDouble) value).isPresent() ? ((OptionalDouble) value).getAsDouble() : null;
  }

  static String write(Throwable thrown) {
    String token = "throws:" + asciiName(thrown.getClass().getName());
    // The JVM words these itself, differently from one release to the next.
    boolean isJvmWorded =
      thrown instanceof NullPointerException ||
      thrown instanceof IndexOutOfBoundsException ||
      thrown instanceof ClassCastException;
    return isJvmWorded ? token : token + ":" + body(thrown.getMessage());
  }
}
