package javanumerics.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes strings so that Java's methods and their JavaScript namesakes disagree about them. */
public final class AwkwardText {

  /**
   * No two of {@code trim}, {@code strip}, {@code \s} and JavaScript's {@code trim} take the same of these for blanks, and
   * the two languages end a line at different ones.
   */
  static final String BLANKS = "\t\n\r\0\u0001\u000b\u001c\u001f\u0085\u00a0\u2003\u2007\u2028\u202f\u3000\ufeff";

  /** Letters and digits beyond ASCII, some with a case that changes their number, and the ends of some encodings. */
  static final String OTHERS =
    "\u007f\u00b5\u00df\u00e9\u00ff\u0130\u0131\u017f\u01c5\u03c2\u0663\u20ac\u212a\u4e2d\uff17\uffff";

  /** {@code equalsIgnoreCase} and a comparison after {@code toLowerCase} or {@code toUpperCase} disagree on each pair. */
  private static final String[][] CASE_PAIRS = {
    { "i", "\u0131" },
    { "i", "\u0130" },
    { "s", "\u017f" },
    { "k", "\u212a" },
    { "ss", "\u00df" },
    { "fi", "\ufb01" },
    { "\u03c3", "\u03c2" },
    { "\u00b5", "\u03bc" },
    { "\u00df", "\u1e9e" },
  };

  /** One unit sorts after a pair of surrogates but is the smaller code point, and the last is a letter with a case. */
  private static final List<String> WIDE = Arrays.asList("\ud83d\ude00", "\uff21", "\ud835\udfd7", "\ud801\udc00");

  /** The zeros of other scripts, whose digits {@code parseInt} and {@code isDigit} take. */
  private static final String ZEROS = "\u0660\u0966\uff10";

  /** A JavaScript object takes the first two for keys of its own, and sorts whole numbers. A replacement expands a dollar. */
  private static final List<String> WORDS = Arrays.asList(
    "__proto__",
    "constructor",
    "0",
    "2",
    "10",
    "$&",
    "$$",
    "$1",
    "a.b"
  );

  private static final Pattern WORD = Pattern.compile("\\w+");

  private final Dice dice;
  private final List<UnaryOperator<String>> changes = Arrays.asList(
    text -> blanks(),
    text -> blanks() + text,
    text -> text + blanks(),
    this::withOtherBlank,
    this::withOtherCase,
    this::withOtherCase,
    this::withOtherDigit,
    this::withOtherCharacter,
    this::withOtherWords,
    text -> anyWord()
  );

  public AwkwardText(Dice dice) {
    this.dice = dice;
  }

  public String changed(String text) {
    return dice.pick(changes).apply(text);
  }

  /** Returns a text with a second field, or with a separator put in twice. Java's split drops the empty fields at the end. */
  public String withMoreOf(String separator, String text) {
    if (dice.chance(0.4)) return withSecondField(text, separator);
    String changed = text;
    for (int i = 0; i < 2; i++) {
      int anywhere = dice.between(0, changed.length());
      changed = replaced(changed, dice.oneOf(anywhere, anywhere, changed.length()), 0, separator);
    }
    return changed;
  }

  /** Returns a text with a second field like its first, for code that splits it at a separator. */
  public String withSecondField(String text, String separator) {
    return withOtherWords(text) + separator + withOtherWords(text);
  }

  private String anyWord() {
    return dice.pick(WORDS);
  }

  private String withOtherWords(String text) {
    StringBuffer changed = new StringBuffer();
    Matcher word = WORD.matcher(text);
    while (word.find())
      word.appendReplacement(changed, Matcher.quoteReplacement(dice.chance(0.5) ? anyWord() : word.group()));
    return word.appendTail(changed).toString();
  }

  /** Returns two strings that are the same but for the case of one letter. */
  public List<String> pairAround(String text) {
    String[] pair = CASE_PAIRS[dice.below(CASE_PAIRS.length)];
    int at = dice.between(0, text.length());
    int first = dice.below(2);
    return Arrays.asList(replaced(text, at, 0, pair[first]), replaced(text, at, 0, pair[1 - first]));
  }

  private static String replaced(String text, int at, int length, String piece) {
    return text.substring(0, at) + piece + text.substring(at + length);
  }

  private String blanks() {
    return dice.text(1, BLANKS) + dice.text(dice.oneOf(0, 0, 1), " ");
  }

  private String withOtherBlank(String text) {
    int at = text.indexOf(' ');
    return at < 0 ? replaced(text, dice.between(0, text.length()), 0, blanks()) : replaced(text, at, 1, blanks());
  }

  /** Replaces a letter by one that only some ways of ignoring case take for it. */
  public String withOtherCase(String text) {
    List<String> changed = new ArrayList<>();
    for (String[] pair : CASE_PAIRS) {
      for (int at = 0; at < text.length() && changed.size() < CASE_PAIRS.length * 4; at++) {
        if (text.regionMatches(true, at, pair[0], 0, pair[0].length())) changed.add(
          replaced(text, at, pair[0].length(), pair[1])
        );
      }
    }
    return changed.isEmpty() ? withOtherCharacter(text) : dice.pick(changed);
  }

  private String withOtherDigit(String text) {
    char zero = ZEROS.charAt(dice.below(ZEROS.length()));
    for (int tries = 0; tries < text.length(); tries++) {
      int at = dice.below(text.length());
      int digit = text.charAt(at) - '0';
      if (digit >= 0 && digit <= 9) return replaced(text, at, 1, String.valueOf((char) (zero + digit)));
    }
    return withOtherCharacter(text);
  }

  /** Puts it first as often as anywhere else, since the first character is often treated apart. */
  private String withOtherCharacter(String text) {
    String other = dice.chance(0.5) ? dice.pick(WIDE) : dice.text(1, OTHERS);
    return replaced(text, dice.oneOf(0, dice.between(0, text.length())), 0, other);
  }
}
