package javanumerics.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One call of a case: a signature and the tokens of its arguments. */
public final class Call {

  public final String signature;
  public final List<String> arguments;

  /** Whether the call only looks, so that the case still holds for a port that lacks it. */
  public final boolean observes;

  public Call(String signature, List<String> arguments, boolean observes) {
    this.signature = signature;
    this.arguments = arguments;
    this.observes = observes;
  }

  /** Returns a call that only looks. */
  public static Call observing(String signature, String... arguments) {
    return new Call(signature, Arrays.asList(arguments), true);
  }

  /** Returns the token for the result of the call at an index. */
  public static String referenceTo(int index) {
    return "$" + (index + 1);
  }

  public static int indexOf(String reference) {
    return Integer.parseInt(reference.substring(1)) - 1;
  }

  /** Reads calls as {@link #format} writes them. */
  public static List<Call> parse(String line) {
    return parse(Arrays.asList(line.split("\t")));
  }

  public static List<Call> parse(List<String> fields) {
    List<Call> calls = new ArrayList<>();
    for (int start = 0, end = 1; start < fields.size(); start = ++end, end++) {
      while (end < fields.size() && !fields.get(end).equals(";") && !fields.get(end).equals("?")) end++;
      calls.add(
        new Call(fields.get(start), fields.subList(start + 1, end), start > 0 && fields.get(start - 1).equals("?"))
      );
    }
    return calls;
  }

  public static String format(List<Call> calls) {
    StringBuilder line = new StringBuilder();
    for (Call call : calls) {
      if (line.length() > 0) line.append(call.observes ? "\t?\t" : "\t;\t");
      line.append(call.signature);
      for (String argument : call.arguments) line.append('\t').append(argument);
    }
    return line.toString();
  }

  Call withArgument(int index, String token) {
    List<String> changed = new ArrayList<>(arguments);
    changed.set(index, token);
    return new Call(signature, changed, observes);
  }

  public boolean isBuiltIn() {
    return signature.startsWith("value:") || signature.startsWith("item:") || signature.startsWith("take:");
  }
}
