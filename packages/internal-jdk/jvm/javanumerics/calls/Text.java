package javanumerics.calls;

/** Strings as the vector format spells them. */
public final class Text {

  private Text() {}

  public static String quote(String text) {
    return '"' + escape(text) + '"';
  }

  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char c : text.toCharArray()) {
      if (c < ' ' || c > '~' || c == '"' || c == '\\') escaped.append(escape(c));
      else escaped.append(c);
    }
    return escaped.toString();
  }

  static String escape(char c) {
    return "\\u" + hex(c, 4);
  }

  static String hex(long bits, int digits) {
    char[] text = new char[digits];
    for (int at = digits - 1; at >= 0; at--, bits >>>= 4) text[at] = Character.forDigit((int) bits & 15, 16);
    return new String(text);
  }

  public static String unquote(String quoted) {
    StringBuilder text = new StringBuilder();
    for (int i = 1; i < quoted.length() - 1; i++) {
      char c = quoted.charAt(i);
      if (c == '\\') {
        c = (char) Integer.parseInt(quoted.substring(i + 2, i + 6), 16);
        i += 5;
      }
      text.append(c);
    }
    return text.toString();
  }
}
