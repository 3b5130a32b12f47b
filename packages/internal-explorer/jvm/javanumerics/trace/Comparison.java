package javanumerics.trace;

/** One visit to a site, with its operands. */
public final class Comparison {

  public final Site site;

  /** How many visits to the site came before it in the same case. */
  public final int visit;

  /** Whether it happened during the call being checked. */
  public final boolean isInSubject;

  public final Object left;
  public final Object right;

  Comparison(Site site, int visit, boolean isInSubject, Object left, Object right) {
    this.site = site;
    this.visit = visit;
    this.isInSubject = isInSubject;
    this.left = left;
    this.right = right;
  }
}
