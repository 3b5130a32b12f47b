package javanumerics.calls;

import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A declared type, with its type variables resolved and under its name in a signature. */
public final class JavaType {

  public enum Kind {
    VOID,
    SCALAR,
    ANY,
    ENUM,
    ARRAY,
    LIST,
    SET,
    MAP,
    OPTIONAL,
    OBJECT,
  }

  /** The types that have a token of their own, by its tag. */
  static final Map<String, Class<?>> SCALARS = Stream.<Class<?>>of(
    boolean.class,
    char.class,
    byte.class,
    short.class,
    int.class,
    long.class,
    float.class,
    double.class,
    Boolean.class,
    Character.class,
    Byte.class,
    Short.class,
    Integer.class,
    Long.class,
    Float.class,
    Double.class,
    String.class,
    BigInteger.class,
    BigDecimal.class,
    MathContext.class,
    RoundingMode.class
  ).collect(Collectors.toMap(Class::getSimpleName, type -> type));

  private static final Set<Class<?>> SCALAR_CLASSES = new HashSet<>(SCALARS.values());
  private static final int DEEPEST = 6;

  public static final JavaType ANYTHING = of(Object.class);

  public final Kind kind;
  public final Class<?> raw;

  /**
   * The type of an array's or a collection's members, of an optional's value, or of a map's keys
   * and values.
   */
  public final List<JavaType> members;

  public final String name;

  private JavaType(Kind kind, Class<?> raw, String name, JavaType... members) {
    this.kind = kind;
    this.raw = raw;
    this.name = name;
    this.members = Arrays.asList(members);
  }

  public static JavaType of(Class<?> type) {
    return of(type, Collections.emptyMap(), 0);
  }

  /**
   * Returns a type as it is seen from a class that gives its supertypes' variables these values.
   */
  static JavaType of(Type type, Map<Type, Type> variables, int depth) {
    if (depth > DEEPEST) return ANYTHING;
    if (type instanceof WildcardType) {
      Type[] lower = ((WildcardType) type).getLowerBounds();
      return of(lower.length > 0 ? lower[0] : ((WildcardType) type).getUpperBounds()[0], variables, depth);
    }
    if (type instanceof TypeVariable) {
      return of(variables.getOrDefault(type, ((TypeVariable<?>) type).getBounds()[0]), variables, depth + 1);
    }
    if (type instanceof GenericArrayType) {
      return arrayOf(of(((GenericArrayType) type).getGenericComponentType(), variables, depth));
    }
    if (type instanceof Class) return classify((Class<?>) type);
    ParameterizedType generic = (ParameterizedType) type;
    Stream<JavaType> arguments = Arrays.stream(generic.getActualTypeArguments()).map(it ->
      of(it, variables, depth + 1)
    );
    return classify((Class<?>) generic.getRawType(), arguments.toArray(JavaType[]::new));
  }

  public static JavaType arrayOf(JavaType element) {
    return new JavaType(Kind.ARRAY, Array.newInstance(element.raw, 0).getClass(), element.name + "[]", element);
  }

  private static JavaType classify(Class<?> raw, JavaType... arguments) {
    if (raw.isArray()) return arrayOf(of(raw.getComponentType()));
    if (raw == void.class) return new JavaType(Kind.VOID, raw, "void");
    if (isScalar(raw)) return new JavaType(Kind.SCALAR, raw, raw.getSimpleName());
    if (raw == Object.class || raw == Number.class || raw == CharSequence.class) {
      return new JavaType(Kind.ANY, raw, raw.getSimpleName());
    }
    if (raw.isEnum()) return new JavaType(Kind.ENUM, raw, "Enum<" + raw.getName() + ">");
    if (raw == OptionalInt.class) return generic(Kind.OPTIONAL, raw, "Optional", of(int.class));
    if (raw == OptionalLong.class) return generic(Kind.OPTIONAL, raw, "Optional", of(long.class));
    if (raw == OptionalDouble.class) return generic(Kind.OPTIONAL, raw, "Optional", of(double.class));

    JavaType first = arguments.length > 0 ? arguments[0] : ANYTHING;
    if (raw == Optional.class) return generic(Kind.OPTIONAL, raw, "Optional", first);
    if (raw == Iterable.class) return generic(Kind.LIST, raw, "Iterable", first);
    if (raw.getName().startsWith("java.util.")) {
      if (Map.class.isAssignableFrom(raw)) {
        return generic(Kind.MAP, raw, "Map", first, arguments.length > 1 ? arguments[1] : ANYTHING);
      }
      if (Set.class.isAssignableFrom(raw)) return generic(Kind.SET, raw, "Set", first);
      boolean isOrdered = List.class.isAssignableFrom(raw) || Deque.class.isAssignableFrom(raw);
      if (Collection.class.isAssignableFrom(raw)) return generic(
        Kind.LIST,
        raw,
        isOrdered ? "List" : "Collection",
        first
      );
    }
    // The leading dot keeps a class outside any package apart from the types above.
    return new JavaType(Kind.OBJECT, raw, (raw.getName().contains(".") ? "" : ".") + raw.getName(), arguments);
  }

  public static JavaType listOf(JavaType element) {
    return generic(Kind.LIST, List.class, "List", element);
  }

  private static JavaType generic(Kind kind, Class<?> raw, String name, JavaType... members) {
    String list = Arrays.stream(members)
      .map(member -> member.name)
      .collect(Collectors.joining(",", "<", ">"));
    return new JavaType(kind, raw, name + list, members);
  }

  /**
   * Returns the type of a built-in call. It is read from a name, so it knows no class but the
   * scalars'.
   */
  static JavaType named(String name) {
    if (name.endsWith("[]")) return arrayOf(named(name.substring(0, name.length() - 2)));
    if (SCALARS.containsKey(name)) return of(SCALARS.get(name));
    int open = name.indexOf('<');
    if (open < 0) return name.contains(".") ? new JavaType(Kind.OBJECT, Object.class, name) : ANYTHING;
    if (name.startsWith("Enum<")) return new JavaType(Kind.ENUM, Object.class, name);

    List<JavaType> members = new ArrayList<>();
    for (int at = open + 1, start = at, depth = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      if (depth == 0 && (c == ',' || c == '>')) {
        members.add(named(name.substring(start, at)));
        start = at + 1;
      }
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
    }
    String head = name.substring(0, open);
    Class<?> raw = Stream.<Class<?>>of(List.class, Set.class, Map.class, Optional.class)
      .filter(type -> type.getSimpleName().equals(head))
      .findFirst()
      .orElse(Collection.class);
    return classify(raw, members.toArray(new JavaType[0]));
  }

  public static boolean isScalar(Class<?> type) {
    return SCALAR_CLASSES.contains(type);
  }

  /**
   * Returns the type of the member at an index of a token. Those of a map are key, value, key,
   * value...
   */
  public JavaType member(int index) {
    return members.isEmpty() || kind == Kind.OBJECT ? ANYTHING : members.get(index % members.size());
  }

  public JavaType withoutOptional() {
    return kind == Kind.OPTIONAL ? member(0).withoutOptional() : this;
  }

  /** Whether this is an array that is written as {@code int[]:1,2} is. */
  public boolean isFlatArray() {
    return kind == Kind.ARRAY && member(0).kind == Kind.SCALAR;
  }

  public boolean isContainer() {
    return kind == Kind.ARRAY || kind == Kind.LIST || kind == Kind.SET || kind == Kind.MAP;
  }

  /** Whether version 1 of the format has tokens for all its values. */
  public boolean isPlain() {
    return kind == Kind.SCALAR || isFlatArray() || (kind == Kind.ANY && raw != Object.class);
  }
}
