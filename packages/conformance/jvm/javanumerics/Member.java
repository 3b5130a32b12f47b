package javanumerics;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A public method, constructor or constant, under its signature in the vector format. */
record Member(String signature, Class<?> resultType, Call call) {
  interface Call {
    /** An instance method takes its receiver first. */
    Object with(Object[] arguments) throws ReflectiveOperationException;
  }

  static List<Member> of(Class<?> type) {
    List<Member> members = new ArrayList<>();
    for (Method method : type.getMethods()) {
      Class<?> owner = method.getDeclaringClass();
      if (method.isSynthetic() || owner == Object.class || owner == Enum.class) continue;
      method.trySetAccessible();
      boolean isStatic = Modifier.isStatic(method.getModifiers());
      String name = (isStatic ? "." : "#") + method.getName() + list(method.getParameterTypes());
      Call call =
          isStatic
              ? arguments -> method.invoke(null, arguments)
              : arguments -> method.invoke(arguments[0], Arrays.copyOfRange(arguments, 1, arguments.length));
      members.add(named(type, name, method.getReturnType(), call));
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      members.add(named(type, ".new" + list(constructor.getParameterTypes()), type, constructor::newInstance));
    }
    for (Field field : type.getFields()) {
      if (!Modifier.isStatic(field.getModifiers())) continue;
      members.add(named(type, "." + field.getName(), field.getType(), arguments -> field.get(null)));
    }
    return members;
  }

  private static Member named(Class<?> type, String name, Class<?> resultType, Call call) {
    return new Member(Tokens.escape(type.getName() + name + ":" + Tokens.nameOf(resultType)), resultType, call);
  }

  private static String list(Class<?>[] types) {
    return Arrays.stream(types).map(Tokens::nameOf).collect(Collectors.joining(",", "(", ")"));
  }
}
