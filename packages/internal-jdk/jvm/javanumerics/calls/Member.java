package javanumerics.calls;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A method, constructor or field of a class, under its signature in the vector format. */
public final class Member {

  public final Class<?> owner;
  public final java.lang.reflect.Member declaration;
  public final String name;
  public final boolean hasReceiver;
  public final List<JavaType> parameters = new ArrayList<>();

  /** The receiver, if there is one, and then the parameters. */
  public final List<JavaType> arguments = new ArrayList<>();

  public final JavaType result;
  public final String signature;

  Member(Class<?> owner, java.lang.reflect.Member declaration, Map<Type, Type> variables) {
    this.owner = owner;
    this.declaration = declaration;
    name = isConstructor() ? "new" : declaration.getName();
    hasReceiver = !isConstructor() && !Modifier.isStatic(declaration.getModifiers());
    for (Type type : parameterTypes()) parameters.add(JavaType.of(type, variables, 0));
    if (hasReceiver) arguments.add(JavaType.of(owner));
    arguments.addAll(parameters);
    result = JavaType.of(resultType(), variables, 0);
    String list = isField()
      ? ""
      : parameters
          .stream()
          .map(type -> type.name)
          .collect(Collectors.joining(",", "(", ")"));
    signature = Text.escape(owner.getName() + (hasReceiver ? "#" : ".") + name + list + ":" + result.name);
    // A public member of a user's class may be declared by a class that is not public.
    ClassLoader loader = declaration.getDeclaringClass().getClassLoader();
    if (loader != null && loader != ClassLoader.getSystemClassLoader().getParent()) (
      (AccessibleObject) declaration
    ).setAccessible(true);
  }

  private Type[] parameterTypes() {
    if (isField()) return new Type[0];
    Executable executable = (Executable) declaration;
    Type[] generic = executable.getGenericParameterTypes();
    // The generic ones omit the outer object of an inner class's constructor.
    return generic.length == executable.getParameterCount() ? generic : executable.getParameterTypes();
  }

  private Type resultType() {
    if (isConstructor()) return owner;
    return isField() ? ((Field) declaration).getGenericType() : ((Method) declaration).getGenericReturnType();
  }

  public boolean isConstructor() {
    return declaration instanceof Constructor;
  }

  public boolean isField() {
    return declaration instanceof Field;
  }

  /** Whether javac wrote this member for a record or an enum, so that a port need not have it. */
  public boolean isImplicit() {
    if (owner.isEnum()) return !hasReceiver && (name.equals("values") || name.equals("valueOf"));
    boolean isOfRecord = owner.getSuperclass() != null && owner.getSuperclass().getName().equals("java.lang.Record");
    return isOfRecord && Modifier.isFinal(declaration.getModifiers()) && name.matches("equals|hashCode|toString");
  }

  /** Whether this is a static method that version 1 of the format can hold. */
  public boolean isPlain() {
    return !hasReceiver && !isConstructor() && result.isPlain() && parameters.stream().allMatch(JavaType::isPlain);
  }

  Object call(Object[] values) throws ReflectiveOperationException {
    if (isConstructor()) return ((Constructor<?>) declaration).newInstance(values);
    Object receiver = hasReceiver ? values[0] : null;
    if (isField()) return ((Field) declaration).get(receiver);
    return ((Method) declaration).invoke(receiver, hasReceiver ? Arrays.copyOfRange(values, 1, values.length) : values);
  }

  @Override
  public String toString() {
    return signature;
  }
}
