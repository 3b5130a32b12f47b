package javanumerics.server;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import javanumerics.calls.JavaType;
import javanumerics.calls.Member;
import javanumerics.calls.Members;

/** Chooses the members to check. */
final class Subjects {

  /** No port has these. */
  private static final List<String> CALLED_BY_THE_JVM = Arrays.asList("readResolve", "writeReplace", "finalize");

  private Subjects() {}

  /**
   * Returns the classes, followed by those nested in them that are public or that their members
   * name.
   */
  static List<Class<?>> withNested(Members members, List<Class<?>> named) {
    List<Class<?>> classes = new ArrayList<>(named);
    for (int i = 0; i < classes.size(); i++) {
      Class<?>[] nested = classes.get(i).getDeclaredClasses();
      Arrays.sort(nested, Comparator.comparing(Class::getName));
      for (Class<?> type : nested) {
        if (Modifier.isPublic(type.getModifiers()) && !Throwable.class.isAssignableFrom(type)) addNested(
          JavaType.of(type),
          classes
        );
      }
      for (Member member : members.of(classes.get(i))) {
        addNested(member.result, classes);
        member.parameters.forEach(type -> addNested(type, classes));
      }
    }
    return classes;
  }

  private static void addNested(JavaType type, List<Class<?>> classes) {
    type.members.forEach(member -> addNested(member, classes));
    boolean isNested =
      (type.kind == JavaType.Kind.OBJECT || type.kind == JavaType.Kind.ENUM) &&
      classes.contains(type.raw.getEnclosingClass());
    if (
      isNested && !type.raw.isInterface() && !Modifier.isPrivate(type.raw.getModifiers()) && !classes.contains(type.raw)
    ) classes.add(type.raw);
  }

  /** Returns the methods that these classes declare as protected or package-private. */
  static List<Member> hiddenIn(Members members, List<Class<?>> classes) {
    List<Member> hidden = new ArrayList<>();
    for (Class<?> type : classes) {
      try {
        if (type.getClassLoader() == members.loader) hidden.addAll(Members.hiddenMethodsOf(type));
      } catch (LinkageError | TypeNotPresentException incomplete) {
        // A class that only a private method names need not be on the class path.
      }
    }
    hidden.removeIf(method -> CALLED_BY_THE_JVM.contains(method.name));
    return hidden;
  }

  private static boolean isConstant(Member field) {
    return field.isPlain() && Modifier.isFinal(field.declaration.getModifiers());
  }

  static List<Member> of(Members members, List<Class<?>> classes, List<Class<?>> named) {
    List<Member> subjects = new ArrayList<>();
    for (Class<?> type : classes) {
      // A class of static methods often has a constructor only because javac wrote one.
      boolean hasInstances =
        !Modifier.isAbstract(type.getModifiers()) &&
        members
          .of(type)
          .stream()
          .anyMatch(it -> it.hasReceiver);
      for (Member member : members.of(type)) {
        boolean isFromJdk =
          type.getClassLoader() != null &&
          member.declaration.getDeclaringClass().getClassLoader() != type.getClassLoader();
        if (type.isEnum() && (member.isConstructor() || (member.isImplicit() && !named.contains(type)))) continue;
        if (
          (member.isField() && !isConstant(member)) ||
          isFromJdk ||
          (member.isConstructor() && !hasInstances && member.parameters.isEmpty())
        ) continue;
        if (!member.isConstructor() || !Modifier.isAbstract(type.getModifiers())) subjects.add(member);
      }
    }
    return subjects;
  }
}
