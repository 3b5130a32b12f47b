package javanumerics.values;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes up a string that a regular expression is likely to match. It passes over lookarounds and
 * back references.
 */
public final class PatternSampler {

  /**
   * What matches one character: a class, an escape or a literal. Java itself says which characters
   * those are.
   */
  private static final Pattern SINGLE = Pattern.compile(
    "(?s)\\[\\^?]?(?:\\\\.|\\[[^]]*]|[^]])*]|\\\\(?:[pP]\\{\\w+}|u\\w{4}|x\\w{2}|.)|."
  );

  private static final Pattern GROUP_START = Pattern.compile("\\((\\?(<?[=!]|<\\w+>|[\\w-]*:|>|[\\w-]+))?");
  private static final Pattern QUANTIFIER = Pattern.compile("(?:([?*+])|\\{(\\d{1,3})(,(\\d{0,3}))?})[?+]?");
  private static final int LONGEST = 400;

  private final String pattern;
  private final Dice dice;
  private int at;

  private PatternSampler(String pattern, Dice dice) {
    this.pattern = pattern;
    this.dice = dice;
  }

  public static String sample(String pattern, Dice dice) {
    try {
      return new PatternSampler(pattern, dice).alternatives().get();
    } catch (IllegalArgumentException malformed) {
      return pattern;
    }
  }

  private Matcher take(Pattern token) {
    Matcher matcher = token.matcher(pattern).region(at, pattern.length());
    if (!matcher.lookingAt()) return null;
    at = matcher.end();
    return matcher;
  }

  private Supplier<String> alternatives() {
    List<List<Supplier<String>>> choices = new ArrayList<>();
    choices.add(new ArrayList<>());
    while (at < pattern.length() && pattern.charAt(at) != ')') {
      if (pattern.charAt(at) == '|') {
        at++;
        choices.add(new ArrayList<>());
      } else {
        choices.get(choices.size() - 1).add(repeated(atom()));
      }
    }
    return () -> {
      StringBuilder text = new StringBuilder();
      for (Supplier<String> part : dice.pick(choices)) text.append(part.get());
      return text.toString();
    };
  }

  private Supplier<String> atom() {
    Matcher group = take(GROUP_START);
    if (group != null) {
      Supplier<String> inner = alternatives();
      at = Math.min(at + 1, pattern.length());
      return group.group().endsWith("=") || group.group().endsWith("!") ? () -> "" : inner;
    }
    Matcher single = Pattern.compile(take(SINGLE).group()).matcher("");
    StringBuilder fitting = new StringBuilder();
    for (char c = '\t'; c <= '~'; c++) if (
      single.reset(String.valueOf(c)).matches() && (c >= ' ' || c <= '\n')
    ) fitting.append(c);
    return () -> dice.text(Math.min(1, fitting.length()), fitting.toString());
  }

  private Supplier<String> repeated(Supplier<String> atom) {
    Matcher count = take(QUANTIFIER);
    if (count == null) return atom;
    String sign = count.group(1);
    int least = sign == null ? Integer.parseInt(count.group(2)) : sign.equals("+") ? 1 : 0;
    boolean isOpen = sign == null ? "".equals(count.group(4)) : !sign.equals("?");
    int most = isOpen
      ? least + 4
      : sign != null
        ? 1
        : count.group(3) == null
          ? least
          : Integer.parseInt(count.group(4));
    return () -> {
      StringBuilder text = new StringBuilder();
      int times = isOpen && dice.chance(0.1) ? dice.between(least, least + 20) : dice.between(least, most);
      for (; times > 0 && text.length() < LONGEST; times--) text.append(atom.get());
      return text.toString();
    };
  }
}
