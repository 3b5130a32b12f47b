package javanumerics.drafting;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javanumerics.calls.Containers;
import javanumerics.calls.JavaType;
import javanumerics.calls.JavaType.Kind;
import javanumerics.calls.TokenReader;
import javanumerics.calls.TokenWriter;

/**
 * An argument in a plan: a scalar, a container of values, or the result of an earlier step. It
 * never changes.
 */
public final class Value {

  public final JavaType type;
  public final Object scalar;

  /** Null unless this is a container. Those of a map are key, value, key, value... */
  public final List<Value> members;

  /** The name of the step whose result this is, or null. */
  final Object source;

  final boolean usesSteps;
  private String token;

  private Value(JavaType type, Object scalar, List<Value> members, Object source, String token) {
    this.type = type;
    this.scalar = scalar;
    this.members = members;
    this.source = source;
    this.token = token;
    usesSteps =
      source != null || (members != null && !type.isFlatArray() && members.stream().anyMatch(it -> it.usesSteps));
  }

  public static Value scalar(JavaType type, Object scalar) {
    return new Value(type, scalar, null, null, null);
  }

  static Value container(JavaType type, List<Value> members) {
    return new Value(type, null, members, null, null);
  }

  static Value resultOf(Object stepName, JavaType type) {
    return new Value(type, null, null, stepName, null);
  }

  /** Returns the value of a token. Only a scalar or a flat array can be varied afterwards. */
  public static Value of(JavaType declared, String token) {
    JavaType type = declared.withoutOptional();
    if (type.kind == Kind.SCALAR || token.equals("null")) return scalar(type, TokenReader.readPlain(token));
    if (!type.isFlatArray()) return new Value(type, null, null, null, token);
    Object array = TokenReader.readPlain(token);
    List<Value> members = new ArrayList<>();
    for (int i = 0; i < Array.getLength(array); i++) members.add(scalar(type.member(0), Array.get(array, i)));
    return container(type, members);
  }

  boolean isNull() {
    return scalar == null && members == null && source == null && (token == null || token.equals("null"));
  }

  /** Returns the length of a string, the number of a container's members or entries, or else -1. */
  public int length() {
    if (members != null) return members.size() / width();
    return scalar instanceof String ? ((String) scalar).length() : -1;
  }

  int width() {
    return type.kind == Kind.MAP ? 2 : 1;
  }

  public Value with(Object otherScalar) {
    return scalar(type, otherScalar);
  }

  Value numbered(int number) {
    if (scalar instanceof String) return with((String) scalar + number);
    if (scalar instanceof Integer) return with((Integer) scalar + number);
    return scalar instanceof Long ? with((Long) scalar + number) : this;
  }

  /**
   * Returns a string or a container cut to a length, or repeated up to it. An empty container stays
   * empty.
   */
  public Value resized(int length) {
    if (members == null) {
      StringBuilder text = new StringBuilder(length() == 0 ? "1" : (String) scalar);
      while (text.length() < length) text.append(text);
      return with(text.substring(0, length));
    }
    List<Value> resized = new ArrayList<>();
    for (int i = 0; i < length * width() && !members.isEmpty(); i++) resized.add(members.get(i % members.size()));
    return container(type, resized);
  }

  void addSourcesTo(Set<Object> names) {
    if (source != null) names.add(source);
    else if (usesSteps) members.forEach(member -> member.addSourcesTo(names));
  }

  String token(Function<Object, String> references) {
    if (source != null) return references.apply(source);
    if (token != null) return token;
    String written = members == null ? TokenWriter.write(scalar, type) : containerToken(references);
    if (!usesSteps) token = written;
    return written;
  }

  private String containerToken(Function<Object, String> references) {
    List<String> tokens = new ArrayList<>();
    if (type.isFlatArray()) {
      for (Value member : members) tokens.add(TokenWriter.body(member.scalar));
      return TokenWriter.flatArray(type, tokens);
    }
    boolean hasKeys = type.kind == Kind.SET || type.kind == Kind.MAP;
    Set<String> keys = new HashSet<>();
    for (int i = 0; i < members.size(); i += width()) {
      Value key = members.get(i);
      // JavaScript's sets and maps have no -0, and tell objects apart by identity where Java's ask
      // equals.
      boolean isUnsafeKey =
        Objects.equals(key.scalar, -0.0) ||
        Objects.equals(key.scalar, -0f) ||
        (i > 0 && key.scalar == null && key.type.kind != Kind.ENUM);
      if (hasKeys && (isUnsafeKey || !keys.add(key.token(references)))) continue;
      for (Value part : members.subList(i, i + width())) tokens.add(part.token(references));
    }
    if (type.kind == Kind.MAP) return Containers.tokenOf("Map", tokens, false);
    return Containers.tokenOf(type.kind == Kind.SET ? "Set" : "List", tokens, false);
  }
}
