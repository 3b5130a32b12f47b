package javanumerics.translate.sources;

import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Collects the errors that javac prints. A `DiagnosticListener` would be plainer, but gets other words than the user
 * knows from the command, with each class under its full name.
 */
final class JavacOutput {

  /** A heading, the line of source and its caret if it has a place, and indented details. */
  private static final Pattern DIAGNOSTIC = Pattern.compile(
    "(?:(?<path>.*?):(?<line>\\d+): (?<level>\\w+): .*\n.*\n(?<indent> *)\\^|(?<unplaced>error: )?.*)\n(?: .*\n)*+",
    Pattern.UNIX_LINES
  );

  /** The line counts from 1, and the column from 0. An error that lies in no file has a null path. */
  record Printed(String path, int line, int column, String text) {}

  private final StringWriter unread = new StringWriter();
  private final List<Printed> errors = new ArrayList<>();

  Writer writer() {
    return unread;
  }

  /** Returns all the errors so far. */
  List<Printed> errors() {
    Matcher diagnostic = DIAGNOSTIC.matcher(unread.toString().replace("\r\n", "\n"));
    unread.getBuffer().setLength(0);
    while (diagnostic.find()) {
      String text = diagnostic.group().stripTrailing();
      if ("error".equals(diagnostic.group("level"))) {
        int line = Integer.parseInt(diagnostic.group("line"));
        errors.add(new Printed(diagnostic.group("path"), line, diagnostic.group("indent").length(), text));
      } else if (diagnostic.group("unplaced") != null) {
        errors.add(new Printed(null, 0, 0, text));
      }
    }
    return errors;
  }
}
