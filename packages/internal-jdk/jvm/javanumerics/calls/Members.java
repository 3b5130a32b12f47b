package javanumerics.calls;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The public members of the classes of one class loader, inherited ones included. */
public final class Members {

  public final ClassLoader loader;
  private final Map<Class<?>, Map<String, Member>> byClass = new HashMap<>();
  private final Map<String, Member> bySignature = new HashMap<>();

  public Members(ClassLoader loader) {
    this.loader = loader;
  }

  /** Loads a class without running its initializer. */
  public Class<?> load(String className) throws ClassNotFoundException {
    return Class.forName(className, false, loader);
  }

  /** Returns the members in the order of their signatures. */
  public Collection<Member> of(Class<?> type) {
    return byClass.computeIfAbsent(type, Members::list).values();
  }

  /** Returns the protected and package-private methods that a class declares, in the order of their signatures. */
  public static List<Member> hiddenMethodsOf(Class<?> type) {
    List<Member> hidden = new ArrayList<>();
    for (Method method : type.getDeclaredMethods()) {
      boolean isHidden = (method.getModifiers() & (Modifier.PUBLIC | Modifier.PRIVATE | Modifier.ABSTRACT)) == 0;
      if (isHidden && !method.isSynthetic()) hidden.add(new Member(type, method, Collections.emptyMap()));
    }
    hidden.sort(Comparator.comparing(member -> member.signature));
    return hidden;
  }

  /** Returns the member with this signature, or null. */
  public Member find(String signature) {
    Member member = bySignature.get(signature);
    if (member != null) return member;
    String head = signature.split("[(:]", 2)[0];
    try {
      Class<?> type = load(head.substring(0, Math.max(0, Math.max(head.lastIndexOf('.'), head.lastIndexOf('#')))));
      for (Member each : of(type)) bySignature.put(each.signature, each);
    } catch (ClassNotFoundException unknown) {
      return null;
    }
    return bySignature.get(signature);
  }

  private static Map<String, Member> list(Class<?> type) {
    List<java.lang.reflect.Member> found = new ArrayList<>();
    Method[] methods = type.getMethods();
    for (Method method : methods) {
      Class<?> declarer = method.getDeclaringClass();
      if (declarer != Object.class && declarer != Enum.class && !isDuplicate(method, methods)) found.add(method);
    }
    // The constructors that javac writes for a class that is not public are not public either.
    boolean isPublic = Modifier.isPublic(type.getModifiers());
    for (Constructor<?> constructor : isPublic ? type.getConstructors() : type.getDeclaredConstructors()) {
      if (!Modifier.isPrivate(constructor.getModifiers()) && !constructor.isSynthetic()) found.add(constructor);
    }
    for (Field field : type.getFields()) found.add(field);
    // Reflection promises no order, and of two members with one signature the same must win each
    // time.
    found.sort(Comparator.comparing(Object::toString));

    Map<Type, Type> variables = new HashMap<>();
    bindVariables(type, variables);
    Map<String, Member> members = new TreeMap<>();
    for (java.lang.reflect.Member declaration : found) {
      Member member = new Member(type, declaration, variables);
      members.putIfAbsent(member.signature, member);
    }
    return members;
  }

  /**
   * A bridge repeats another method, unless it only makes public what a hidden superclass declares.
   */
  private static boolean isDuplicate(Method method, Method[] all) {
    if (!method.isSynthetic()) return false;
    for (Method other : all) {
      if (other.isSynthetic() || !other.getName().equals(method.getName())) continue;
      if (other.getParameterCount() != method.getParameterCount()) continue;
      boolean isNarrower = true;
      for (int i = 0; i < method.getParameterCount(); i++) {
        isNarrower &= method.getParameterTypes()[i].isAssignableFrom(other.getParameterTypes()[i]);
      }
      if (isNarrower) return true;
    }
    return !method.isBridge();
  }

  private static void bindVariables(Type type, Map<Type, Type> variables) {
    if (type == null) return;
    Class<?> raw = (Class<?>) (type instanceof Class ? type : ((ParameterizedType) type).getRawType());
    if (type instanceof ParameterizedType) {
      Type[] values = ((ParameterizedType) type).getActualTypeArguments();
      for (int i = 0; i < values.length; i++) variables.put(raw.getTypeParameters()[i], values[i]);
    }
    bindVariables(raw.getGenericSuperclass(), variables);
    for (Type parent : raw.getGenericInterfaces()) bindVariables(parent, variables);
  }
}
