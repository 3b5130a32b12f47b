package javanumerics.standins;

import java.util.BitSet;

/** Which calls of one case have used chance, by their index. */
public final class ChanceUse {

  /** Those that read a clock, an identity hash or a generator. */
  public final BitSet any = new BitSet();

  /** Those that drew from a generator which the case has not seeded. */
  public final BitSet draws = new BitSet();
}
