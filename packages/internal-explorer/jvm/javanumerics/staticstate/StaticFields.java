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
import javanumerics.isolation.Worlds;

/** Watches the static fields of one world for changes. */
final class StaticFields {

  private final World world;

  private final Worlds worlds;
  private final Map<Field, Long> baseline = new LinkedHashMap<>();

  /** The last glance at each large table that was found unchanged. */
  private final Map<Field, Long> glances = new HashMap<>();

  private int classesSeen;

  StaticFields(World world, Worlds worlds) {
    this.world = world;
    this.worlds = worlds;
    world.afterCall = this::watchNewClasses;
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
    return valueIn(worlds.pristine(0), field);
  }

  private static Object valueIn(World other, Field field) throws ReflectiveOperationException {
    return valueOf(other.loadClass(field.getDeclaringClass().getName()).getDeclaredField(field.getName()));
  }

  Set<Field> watched() {
    return baseline.keySet();
  }

  private void watchNewClasses() throws ReflectiveOperationException {
    while (classesSeen < world.loaded.size()) {
      try {
        for (Field field : world.loaded.get(classesSeen++).getDeclaredFields()) {
          if (canChange(field)) baseline.put(field, baselineOf(field));
        }
      } catch (LinkageError unusable) {
        // If a case needs the class, it will meet this error itself.
      }
    }
  }

  /**
   * The call that loaded a class may already have changed it, so the baseline comes from a world in which no case runs.
   * That will not do for a field that starts otherwise in each world, such as a constant that notes when it was made.
   */
  private long baselineOf(Field field) throws ReflectiveOperationException {
    long now = Fingerprint.of(valueOf(field));
    long initial = Fingerprint.of(initialValueOf(field));
    return now == initial || initial != Fingerprint.of(valueIn(worlds.pristine(1), field)) ? now : initial;
  }

  List<Field> changed() throws ReflectiveOperationException {
    watchNewClasses();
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
