package javanumerics.staticstate;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javanumerics.calls.JavaType;
import javanumerics.isolation.Fingerprint;
import javanumerics.isolation.World;

/** Watches the static fields of one world for changes. */
final class StaticFields {

  private final World world;

  /**
   * A world in which no case ever runs. A class that a case loads may be changed before it is first
   * seen here.
   */
  private final World pristine;

  private final Map<Field, Long> baseline = new LinkedHashMap<>();

  /** The last glance at each large table that was found unchanged. */
  private final Map<Field, Long> glances = new HashMap<>();

  private int classesSeen;

  StaticFields(World world, World pristine) {
    this.world = world;
    this.pristine = pristine;
  }

  static String nameOf(Field field) {
    return field.getDeclaringClass().getName() + "." + field.getName();
  }

  private static boolean canChange(Field field) {
    if (!Modifier.isStatic(field.getModifiers()) || field.isSynthetic()) return false;
    return !Modifier.isFinal(field.getModifiers()) || !JavaType.isScalar(field.getType());
  }

  private static Object valueOf(Field field) throws IllegalAccessException {
    field.setAccessible(true);
    return field.get(null);
  }

  /** Returns the value that a field has before any case. */
  Object initialValueOf(Field field) throws ReflectiveOperationException {
    return valueOf(pristine.loadClass(field.getDeclaringClass().getName()).getDeclaredField(field.getName()));
  }

  Set<Field> watched() {
    return baseline.keySet();
  }

  List<Field> changed() throws ReflectiveOperationException {
    while (classesSeen < world.loaded.size()) {
      try {
        for (Field field : world.loaded.get(classesSeen++).getDeclaredFields()) {
          if (!canChange(field)) continue;
          valueOf(field);
          baseline.put(field, Fingerprint.of(initialValueOf(field)));
        }
      } catch (LinkageError unusable) {
        // If a case needs the class, it will meet this error itself.
      }
    }
    List<Field> changed = new ArrayList<>();
    for (Map.Entry<Field, Long> entry : baseline.entrySet()) {
      Object value = entry.getKey().get(null);
      Long glance = Fingerprint.glanceAt(value);
      if (glance != null && glance.equals(glances.get(entry.getKey()))) continue;
      if (Fingerprint.of(value) != entry.getValue()) changed.add(entry.getKey());
      else glances.put(entry.getKey(), glance);
    }
    return changed;
  }

  /** Stops watching a field whose changes do no harm. */
  void ignore(Field field) {
    baseline.remove(field);
  }
}
