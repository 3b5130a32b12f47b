package javanumerics.search;

import static javanumerics.search.SearchWeights.*;

import javanumerics.guard.Abandoned;

/** How the inputs of one member have fared. */
public final class Tally {

  public final Omissions omissions;
  public final int wanted;

  /** The made-up cases so far, and how many of them returned. */
  public int cases;

  public int returned;

  /** How many of the user's own inputs returned. */
  public int givenReturned;

  /** How many cases were dropped for an exception that the user ignores. */
  public int ignored;

  /** The inputs that asked for too much, and those that gave no answer for any other reason. */
  int oversized;

  int refused;

  private long probes;
  private long probesThatReturned;

  public Tally(String signature, int wanted) {
    this.wanted = wanted;
    omissions = new Omissions(signature);
  }

  /** Returns whether this was the first probe to return. */
  boolean countProbe(boolean hasReturned) {
    probes++;
    return hasReturned && probesThatReturned++ == 0;
  }

  void countAbandoned(Abandoned stopped) {
    if (stopped.isOversized()) oversized++;
    else refused++;
  }

  boolean hasReturned() {
    return probesThatReturned + returned > 0;
  }

  /** Whether one more case may throw. A telling one takes a path that no other has. */
  public boolean allowsThrow(boolean isTelling) {
    if (probesThatReturned == 0 && probes > PATIENCE_WITH_THROWS) return true;
    long thrown = cases - returned;
    return isTelling ? (thrown + 1) * CASES_A_TELLING_THROW < wanted : thrown * CASES_A_THROW < cases;
  }
}
