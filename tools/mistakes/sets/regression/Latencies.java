import java.util.Arrays;

/** The response times of a service: the latest in a ring, and statistics of them all. */
public final class Latencies {

  private static final int WINDOW = 24;

  private final int[] ring = new int[WINDOW];
  private final int[] buckets = new int[12];
  private final int limit;
  private int count;
  private long windowSum;
  private float smoothed;
  private int slowInARow;
  private boolean isAlarmed;

  public Latencies(int limit) {
    if (limit <= 0) throw new IllegalArgumentException("limit");
    this.limit = limit;
  }

  public void add(int millis) {
    if (millis < 0) throw new IllegalArgumentException("negative time");
    int slot = count % WINDOW;
    windowSum += millis - ring[slot];
    ring[slot] = millis;
    smoothed = count == 0 ? millis : smoothed + (millis - smoothed) * 0.2f;
    buckets[Math.min(32 - Integer.numberOfLeadingZeros(millis), buckets.length - 1)]++;
    slowInARow = millis > limit ? slowInARow + 1 : 0;
    if (slowInARow >= 5) isAlarmed = true;
    // Old samples fade from the histogram.
    if (++count % 50 == 0) for (int i = 0; i < buckets.length; i++) buckets[i] /= 2;
  }

  public void acknowledge() {
    isAlarmed = false;
    slowInARow = 0;
  }

  public boolean isAlarmed() {
    return isAlarmed;
  }

  public float getSmoothed() {
    return smoothed;
  }

  public double mean() {
    return count == 0 ? 0 : (double) windowSum / Math.min(count, WINDOW);
  }

  public int[] histogram() {
    return buckets.clone();
  }

  /** Oldest first. */
  public int[] latest() {
    int[] samples = new int[Math.min(count, WINDOW)];
    for (int i = 0; i < samples.length; i++) samples[i] = ring[(count - samples.length + i) % WINDOW];
    return samples;
  }

  public int percentile(int percent) {
    if (percent < 1 || percent > 100) throw new IllegalArgumentException("percent");
    int[] sorted = latest();
    if (sorted.length == 0) return 0;
    Arrays.sort(sorted);
    return sorted[(percent * sorted.length + 99) / 100 - 1];
  }
}
