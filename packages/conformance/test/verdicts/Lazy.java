/** Whichever method first needs a seed takes it from the clock, unless one was given. */
public class Lazy {

  private Long seed;

  public void reseed(long newSeed) {
    seed = newSeed;
  }

  private long seed() {
    if (seed == null) seed = System.nanoTime();
    return seed++;
  }

  public long plus(int n) {
    return seed() + n;
  }

  public long minus(int n) {
    return seed() - n;
  }
}
