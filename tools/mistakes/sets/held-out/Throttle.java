import java.util.Random;

/** A token bucket that locks out a client who keeps asking, and tells it when to come back. */
public final class Throttle extends Bucket {

  private final Random jitter;
  private int refusalsInARow;
  private long lockedMillis;
  private int granted;
  private int asked;

  public Throttle(int capacity, int tokensPerSecond, long seed) {
    super(capacity, tokensPerSecond);
    jitter = new Random(seed);
  }

  public void elapse(int millis) {
    if (millis < 0) throw new IllegalArgumentException("time runs forwards");
    lockedMillis = Math.max(0, lockedMillis - millis);
    refill(millis);
  }

  public boolean acquire(int tokens) {
    if (tokens < 1) throw new IllegalArgumentException("ask for a token at least");
    asked++;
    if (lockedMillis > 0) return false;
    if (take(tokens)) {
      granted++;
      refusalsInARow = 0;
      return true;
    }
    if (++refusalsInARow >= 5) lockedMillis = 30_000;
    return false;
  }

  public long nextRetryMillis() {
    int backoff = 100 << Math.min(refusalsInARow, 6);
    return lockedMillis + backoff + jitter.nextInt(backoff / 2);
  }

  public int available() {
    return (int) (milliTokens / 1000);
  }

  public boolean isLocked() {
    return lockedMillis > 0;
  }

  public int grantedPercent() {
    return asked == 0 ? 100 : (int) ((granted * 100L) / asked);
  }
}

abstract class Bucket {

  private final long limit;
  private final int tokensPerSecond;
  long milliTokens;

  Bucket(int capacity, int tokensPerSecond) {
    if (capacity < 1 || tokensPerSecond < 1) throw new IllegalArgumentException("capacity and rate must be positive");
    this.tokensPerSecond = tokensPerSecond;
    limit = capacity * 1000L;
    milliTokens = limit;
  }

  final void refill(int millis) {
    milliTokens = Math.min(limit, milliTokens + (long) millis * tokensPerSecond);
  }

  final boolean take(int tokens) {
    if (milliTokens < tokens * 1000L) return false;
    milliTokens -= tokens * 1000L;
    return true;
  }
}
