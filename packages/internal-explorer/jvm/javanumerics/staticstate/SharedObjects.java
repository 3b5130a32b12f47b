package javanumerics.staticstate;

import java.lang.reflect.Field;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.calls.TokenWriter;
import javanumerics.guard.Abandoned;
import javanumerics.guard.Reason;

/**
 * Keeps cases from changing an object that a static field holds, such as a mutable {@code ZERO}. The constant is still
 * passed to what only reads it, and the methods that would change it are still checked on other objects.
 */
final class SharedObjects {

  /** The fields that hold such objects, from any world. */
  private final Map<String, Field> holders = new HashMap<>();

  /** For a signature, the indexes of the arguments that it has been seen to change. */
  private final Map<String, Set<Integer>> changedArguments = new HashMap<>();

  /** Whether a field's value is this object, or a container that has it as a member. */
  static boolean holds(Field field, Object object) throws IllegalAccessException {
    field.setAccessible(true);
    Object value = field.get(null);
    if (value == object) return true;
    boolean isContainer = value instanceof Object[] || value instanceof Collection || value instanceof Map;
    return (
      isContainer &&
      TokenWriter.membersOf(value)
        .stream()
        .anyMatch(member -> member == object)
    );
  }

  /** Notes that a call changes its argument at an index, which a field holds. Returns whether any of that is news. */
  boolean learn(Field holder, String signature, int index) {
    boolean isNewHolder = holders.put(StaticFields.nameOf(holder), holder) == null;
    return changedArguments.computeIfAbsent(signature, key -> new HashSet<>()).add(index) || isNewHolder;
  }

  /** Returns why a call must not be made next, or null if it may. It blames the call that gave the shared object. */
  Abandoned veto(Execution execution, Call call) {
    for (int index : changedArguments.getOrDefault(call.signature, Collections.emptySet())) {
      Object argument = execution.referredTo(call.arguments.get(index));
      if (argument != null && isShared(argument, execution.loader())) {
        return Abandoned.replaced(Reason.CHANGES_SHARED).blaming(sourceOf(argument, execution).signature);
      }
    }
    return null;
  }

  /** Returns the first call that gave an object. */
  static Call sourceOf(Object object, Execution execution) {
    return execution.steps
      .stream()
      .filter(step -> step.value == object)
      .findFirst()
      .get()
      .call;
  }

  private boolean isShared(Object object, ClassLoader world) {
    try {
      for (Field holder : holders.values()) {
        if (
          holds(world.loadClass(holder.getDeclaringClass().getName()).getDeclaredField(holder.getName()), object)
        ) return true;
      }
      return false;
    } catch (ReflectiveOperationException impossible) {
      throw new IllegalStateException("every world has the same fields", impossible);
    }
  }
}
