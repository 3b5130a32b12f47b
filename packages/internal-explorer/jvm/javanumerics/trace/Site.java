package javanumerics.trace;

import java.util.Arrays;
import java.util.List;

/**
 * A place where the code under test compares, and what has happened there in the search of one
 * member.
 */
public final class Site {

  public enum Kind {
    /** A test that says nothing of how near it came. */
    FLAG,
    NUMBERS,
    /** A number about to be rounded, against the nearest tie. */
    TIE,
    /** Two strings, or any two objects. */
    EQUALITY,
    /** A string against a prefix, a suffix or a piece. */
    PREFIX,
    SUFFIX,
    PIECE,
    /** A string against a regular expression for all of it, or for a piece. */
    PATTERN,
    SEPARATOR,
    /** A key against the labels of a switch, or the members of a collection. */
    LOOKUP,
  }

  static final int LESS = 0;
  static final int EQUAL = 1;
  static final int GREATER = 2;
  static final int UNORDERED = 3;

  static Site[] all = new Site[1024];
  private static int count;

  public final Kind kind;

  /** Whether this lies in the code that is being checked, rather than in a library that it calls. */
  public final boolean isOwn;

  final List<?> labels;

  /**
   * A bit for each outcome seen, and for each power of two that the visits in one case have
   * reached.
   */
  long outcomes;

  int visitCounts;
  int visits;
  int lastPhase;

  /** How often the search has aimed here. */
  public int attempts;

  private Site(Kind kind, boolean isOwn, List<?> labels) {
    this.kind = kind;
    this.isOwn = isOwn;
    this.labels = labels;
  }

  /** Returns the number by which rewritten code names a new site. */
  public static synchronized int register(Kind kind, boolean isOwn, List<?> labels) {
    if (count == all.length) all = Arrays.copyOf(all, count * 2);
    all[count] = new Site(kind, isOwn, labels);
    return count++;
  }

  public static void forgetAll() {
    for (int i = 0; i < count; i++) all[i].outcomes = all[i].visitCounts = all[i].attempts = 0;
  }

  /**
   * Whether the operands have been equal, and also unequal. For a lookup, no such test can say that
   * all was tried.
   */
  public boolean isSettled() {
    return kind != Kind.LOOKUP && (outcomes & (1 << EQUAL)) != 0 && outcomes != 1 << EQUAL;
  }
}
