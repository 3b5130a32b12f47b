package javanumerics.isolation;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.text.DecimalFormat;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import javanumerics.calls.JavaType;

/**
 * A hash of a value's content, the same in every world. It is taken after each case, so it looks
 * only so far.
 */
public final class Fingerprint {

  private static final int MOST_PARTS = 400;
  private static final int LARGE = 32;
  private static final int DEEPEST = 4;

  private static final ClassValue<List<Field>> FIELDS = new ClassValue<List<Field>>() {
    @Override
    protected List<Field> computeValue(Class<?> type) {
      List<Field> fields = new ArrayList<>();
      for (Class<?> level = type; level.getClassLoader() instanceof World; level = level.getSuperclass()) {
        for (Field field : level.getDeclaredFields()) {
          if (Modifier.isStatic(field.getModifiers()) || field.isSynthetic()) continue;
          field.setAccessible(true);
          fields.add(field);
        }
      }
      return fields;
    }
  };

  private Fingerprint() {}

  public static long of(Object value) throws IllegalAccessException {
    try {
      return of(value, 0, MOST_PARTS);
    } catch (RuntimeException staleView) {
      return -1;
    }
  }

  /**
   * Returns a quick hash of which objects a large table holds, good only within its world. Null for
   * any other value.
   */
  public static Long glanceAt(Object value) {
    if (value == null || value.getClass().getClassLoader() != null) return null;
    Collection<?> members =
      value instanceof Map ? ((Map<?, ?>) value).values() : value instanceof Collection ? (Collection<?>) value : null;
    if (members == null || members.size() < LARGE || members.size() > MOST_PARTS) return null;
    long hash = 0;
    for (Object member : members.toArray()) hash = hash * 31 + System.identityHashCode(member);
    return hash;
  }

  private static long of(Object value, int depth, int parts) throws IllegalAccessException {
    if (value == null) return 0;
    Class<?> type = value.getClass();
    if (value instanceof Long) return (Long) value;
    if (value instanceof Double) return Double.doubleToLongBits((Double) value);
    if (JavaType.isScalar(type) && !type.isEnum()) return value.hashCode() * 2L + 1;
    long hash = value instanceof Enum ? ((Enum<?>) value).name().hashCode() : 1;
    if (depth == DEEPEST) return hash;
    if (type.getClassLoader() instanceof World && !type.isArray()) {
      List<Field> fields = FIELDS.get(type);
      for (Field field : fields) hash = mixed(hash + of(field.get(value), depth + 1, parts / fields.size()));
      return hash;
    }
    if (value instanceof Map) return ofAll(((Map<?, ?>) value).entrySet(), depth, parts);
    if (value instanceof Collection) return ofAll((Collection<?>) value, depth, parts);
    if (value instanceof Map.Entry) {
      return (
        mixed(of(((Map.Entry<?, ?>) value).getKey(), depth, parts / 2)) +
        of(((Map.Entry<?, ?>) value).getValue(), depth, parts / 2)
      );
    }
    if (type.isArray()) {
      int length = Array.getLength(value);
      for (int i = 0; i < length && length <= parts; i++) hash = mixed(
        hash + of(Array.get(value, i), depth + 1, parts / length)
      );
      return hash + length;
    }
    if (value instanceof AtomicReference) return of(((AtomicReference<?>) value).get(), depth + 1, parts);
    if (value instanceof ThreadLocal) return of(((ThreadLocal<?>) value).get(), depth + 1, parts);
    if (value instanceof DecimalFormat) return (
      ((DecimalFormat) value).toPattern() + ((DecimalFormat) value).getRoundingMode()
    ).hashCode();
    boolean showsItself =
      value instanceof Number ||
      value instanceof CharSequence ||
      value instanceof AtomicBoolean ||
      value instanceof BitSet ||
      value instanceof Locale ||
      value instanceof Currency ||
      value instanceof Date ||
      type.getName().startsWith("java.time.");
    return showsItself ? value.toString().hashCode() : hash;
  }

  private static long ofAll(Collection<?> members, int depth, int parts) throws IllegalAccessException {
    long hash = members.size();
    if (hash > parts) return hash;
    for (Object member : members) {
      long own = of(member, depth + 1, parts / members.size());
      hash = members instanceof Set ? hash + mixed(own) : mixed(hash + own);
    }
    return hash;
  }

  private static long mixed(long hash) {
    return Long.rotateLeft(hash * 0x9e3779b97f4a7c15L, 29);
  }
}
