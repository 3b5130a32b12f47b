package javanumerics.standins;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import javanumerics.guard.Guard;
import javanumerics.isolation.World;

/**
 * Stands in for clocks, unseeded generators and orders that Java leaves open. Each era gives its
 * own values, always the same, so a result that depends on them shows by differing between eras.
 */
public final class Chance {

  private static final long FIRST_MOMENT = 1_700_000_000_000L;

  /** Nine years and a bit, so that no field of a date or a time stays the same. */
  private static final long ERA_MILLISECONDS = 287_654_321_987L;

  /** The generators that the case has given a seed. Any other has a seed from chance, or a history from other cases. */
  private static final Set<Object> SEEDED = Collections.synchronizedSet(
    Collections.newSetFromMap(new IdentityHashMap<>())
  );

  private static final ChanceUse ASIDE = new ChanceUse();

  private static int era;
  private static int readings;
  private static int callIndex;
  private static ChanceUse use = new ChanceUse();

  private Chance() {}

  public static void begin(int newEra) {
    era = newEra;
    readings = callIndex = 0;
    use = new ChanceUse();
    if (!SEEDED.isEmpty()) SEEDED.clear();
  }

  public static void beginCall(int index) {
    callIndex = index;
  }

  /** Runs something whose use of chance is no part of the case. */
  public static void aside(World.Action action) throws ReflectiveOperationException {
    ChanceUse ofCase = use;
    use = ASIDE;
    try {
      action.run();
    } finally {
      use = ofCase;
    }
  }

  /** Returns the record of the case that has last begun. */
  public static ChanceUse ofCase() {
    return use;
  }

  /** Notes the use of a source that cannot be replaced. */
  public static synchronized void use() {
    readings++;
    use.any.set(callIndex);
  }

  /** Notes a draw from a generator that cannot be replaced. */
  public static synchronized void draw() {
    use();
    use.draws.set(callIndex);
  }

  public static void seeded(Object generator) {
    if (!Guard.isInitializing()) SEEDED.add(generator);
  }

  public static void drawFrom(Object generator) {
    if (!SEEDED.contains(generator)) draw();
  }

  public static long currentTimeMillis() {
    use();
    long eras = era % 2 == 0 ? -era / 2 : (era + 1) / 2;
    return FIRST_MOMENT + eras * ERA_MILLISECONDS + readings * (1 + 1009L * era);
  }

  public static long nanoTime() {
    return currentTimeMillis() * 1_000_003;
  }

  public static Clock clock() {
    return clockIn(ZoneOffset.UTC);
  }

  public static Clock clockIn(ZoneId zone) {
    return Clock.fixed(Instant.ofEpochMilli(currentTimeMillis()), zone);
  }

  public static long seed() {
    return new SplittableRandom(nanoTime()).nextLong();
  }

  public static double random() {
    draw();
    double any = (seed() >>> 11) * 0x1p-53;
    // The ends of the range show a dependence that is rare.
    return era == 2 ? any * 1e-9 : era == 3 ? 1 - (any + 1) * 1e-9 : any;
  }

  public static int identityHashCode(Object object) {
    use();
    return object == null ? 0 : (0x1234567 * (era + 1)) & Integer.MAX_VALUE;
  }

  /**
   * Returns the result of {@code Set.of}, whose order changes with each start of a JVM, in the
   * order of the era.
   */
  public static <T> Set<T> set(Set<T> members) {
    return Collections.unmodifiableSet(
      new AbstractSet<T>() {
        @Override
        public Iterator<T> iterator() {
          List<T> ordered = new ArrayList<>(members);
          ordered.sort(Comparator.comparing(Chance::sortKey));
          if (era % 2 == 1) Collections.reverse(ordered);
          return ordered.iterator();
        }

        @Override
        public boolean contains(Object member) {
          return members.contains(member);
        }

        @Override
        public int size() {
          return members.size();
        }
      }
    );
  }

  private static String sortKey(Object member) {
    return String.valueOf(member instanceof Map.Entry ? ((Map.Entry<?, ?>) member).getKey() : member);
  }

  /** Does for {@code Map.of} what {@link #set} does for sets. */
  public static <K, V> Map<K, V> map(Map<K, V> entries) {
    return Collections.unmodifiableMap(
      new AbstractMap<K, V>() {
        @Override
        public Set<Entry<K, V>> entrySet() {
          return set(entries.entrySet());
        }

        @Override
        public boolean containsKey(Object key) {
          return entries.containsKey(key);
        }

        @Override
        public V get(Object key) {
          return entries.get(key);
        }
      }
    );
  }
}
