/*
 * A licence header, with a line of its own.
 */

import java.util.Objects;

/** Comments, strings and literals stay what they are. */
public class Texts {

  /// A doc comment in Markdown, with */ in it.
  /// @ts-ignore is only a word here.
  static final String QUOTES = "'\"`${x}\\ </script> \u2028 \0 \ud800";

  static final long[] LITERALS = {
    // Signed, as Java reads them.
    0xffff_ffff_ffff_ffffL,
    0xcafebabe,
    017,
    0b101,
    1__000, // the last has two underscores
    Long.MIN_VALUE,
    'a',
  };

  static String joined(Object first /* may be null */, double second) {
    // eslint-disable-next-line and prettier-ignore have no effect.
    return first + "$" + "{" + second + '`'; // after the statement
  }

  public static String run() {
    String block = """
    two\tlines \
    joined
      and "one" more
    """;
    double[] doubles = { 1., .5, 1e3, 5e0, 2d, 0x1p-52, 1e-320, -0.0, 0.1f, 1.0000001788139343f, 0x1.8p1f };
    StringBuilder text = new StringBuilder(QUOTES + block + joined(null, 1) + (char) ('a' + 1) + ('a' + 1) + 1 + 2);
    for (long literal : LITERALS) text.append(' ').append(literal);
    for (double value : doubles) text.append(' ').append(value);
    String nothing = null;
    nothing += 1.0f;
    return text + nothing + Objects.hash(1, 2.0, 'c', null) + 7 / 2d;
    // The end of the method.
  }
}
