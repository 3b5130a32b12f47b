package javanumerics.values;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Makes up strings and characters, and changes them a little. */
public final class TextMaker {

  private static final String DIGITS = "0123456789";
  private static final String LOWER = "abcdefghijklmnopqrstuvwxyz";
  private static final String UPPER = LOWER.toUpperCase(Locale.ROOT);
  private static final String PUNCTUATION = " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
  private static final String SEPARATORS = "  ,,--..:/_;|=";

  /** Characters that Java and JavaScript trim, case, class or encode differently. */
  private static final String UNUSUAL = AwkwardText.BLANKS + AwkwardText.OTHERS;

  private static final List<String> WORDS = Arrays.asList("a", "b", "c", "A", "ab", "x1", "Bob");
  private static final List<String> EXTREMES = Arrays.asList(
    "",
    "",
    " ",
    "0",
    "-0",
    "-",
    "+1",
    "007",
    "1.",
    ".5",
    "1e3",
    "0x1F",
    "1d",
    " 12 ",
    "12a",
    "NaN",
    "null",
    "2147483647",
    "2147483648",
    "-2147483648",
    "9007199254740993",
    "9223372036854775808",
    "\ud83d\ude00",
    "$&",
    "constructor"
  );

  private final Dice dice;

  public TextMaker(Dice dice) {
    this.dice = dice;
  }

  char character(Mood mood, List<String> constants) {
    String from = mood == Mood.CONSTANT && !constants.isEmpty() ? dice.pick(constants) : "";
    if (from.isEmpty()) from =
      mood == Mood.EXTREME ? UNUSUAL : dice.pick(Arrays.asList(DIGITS, LOWER, UPPER, PUNCTUATION));
    return mood == Mood.WIDE && dice.chance(0.3) ? (char) dice.below(0x10000) : from.charAt(dice.below(from.length()));
  }

  String make(Mood mood, List<String> constants) {
    if (!constants.isEmpty() && dice.chance(mood == Mood.CONSTANT ? 0.9 : 0.25)) {
      String constant = dice.pick(constants);
      if (dice.chance(0.7)) return constant;
      return dice.chance(0.5) ? changed(constant) : joined(constant, constants);
    }
    if (mood == Mood.SMALL) return dice.chance(0.7) ? dice.pick(WORDS) : dice.text(dice.between(1, 3), DIGITS);
    if (mood == Mood.EXTREME) return dice.chance(0.6)
      ? dice.pick(EXTREMES)
      : changed(dice.text(dice.below(5), UNUSUAL + "aZ7 "));
    String text = dice.chance(constants.isEmpty() ? 0.25 : 0.4) ? joined(piece(), constants) : piece();
    return mood == Mood.WIDE && dice.chance(0.6) ? changed(text) : text;
  }

  /** Returns a text of the sample's characters in no order, so that it passes the same checks but repeats no block. */
  public String longLike(String sample, int length) {
    return dice.text(length, sample.length() > 1 ? sample : LOWER + DIGITS);
  }

  private String piece() {
    switch (dice.below(9)) {
      case 0:
        return dice.text(dice.length(), DIGITS);
      case 1:
        return (dice.chance(0.3) ? "-" : "") + dice.below(dice.oneOf(13, 60, 1_000, 1_000_000));
      case 2:
        return (
          (dice.chance(0.3) ? "-" : "") +
          dice.below(dice.oneOf(10, 10_000)) +
          "." +
          dice.text(dice.between(1, 4), DIGITS + "055")
        );
      case 3:
        return dice.text(dice.length(), UPPER + (dice.chance(0.5) ? DIGITS : ""));
      case 4:
        return dice.text(dice.length(), LOWER + UPPER + DIGITS + PUNCTUATION);
      case 5:
        return dice.text(dice.length(), DIGITS + (dice.chance(0.5) ? "abcdef" : "ABCDEF"));
      case 6:
        return dice.text(1, UPPER) + dice.text(dice.between(1, 7), LOWER);
      default:
        return dice.text(dice.length(), dice.chance(0.7) ? LOWER : "ab ");
    }
  }

  /** Returns a few fields with a separator between them, as a parser would want. */
  private String joined(String first, List<String> constants) {
    String separator =
      !constants.isEmpty() && dice.chance(0.5) ? dice.pick(constants) : dice.text(dice.oneOf(0, 1, 1, 1), SEPARATORS);
    if (dice.chance(0.3)) {
      StringJoiner numbers = new StringJoiner(separator);
      for (int left = dice.between(2, 4); left > 0; left--) numbers.add(
        dice.text(dice.oneOf(1, 2, 2, 2, 3, 4), "00112" + DIGITS)
      );
      return numbers.toString();
    }
    StringBuilder text = new StringBuilder(first);
    for (int left = dice.between(1, 3); left > 0; left--) {
      String field = dice.chance(0.1) ? "" : dice.chance(0.5) ? make(Mood.SMALL, constants) : piece();
      if (dice.chance(0.5)) text.append(separator).append(field);
      else text.insert(0, field + separator);
    }
    return text.toString();
  }

  public String changed(String text) {
    int at = dice.oneOf(0, text.length(), dice.between(0, text.length()), dice.between(0, text.length()));
    String before = text.substring(0, at);
    String rest = text.substring(Math.min(at + 1, text.length()));
    switch (dice.below(9)) {
      case 0:
        return text.equals(text.toLowerCase(Locale.ROOT))
          ? text.toUpperCase(Locale.ROOT)
          : text.toLowerCase(Locale.ROOT);
      case 1:
        return before + rest;
      case 2:
        return before + text.substring(Math.max(0, at - 1));
      case 3:
        return before + dice.text(1, DIGITS) + rest;
      case 4:
        return before + dice.text(1, LOWER + UPPER + PUNCTUATION) + rest;
      case 5:
        return before + (dice.chance(0.15) ? "\ud83d\ude00" : dice.text(1, UNUSUAL)) + text.substring(at);
      case 6:
        return before + dice.text(1, SEPARATORS) + text.substring(at);
      case 7:
        return text.length() < 150 ? text + text : before;
      default:
        return before + dice.text(1, DIGITS + LOWER) + text.substring(at);
    }
  }
}
