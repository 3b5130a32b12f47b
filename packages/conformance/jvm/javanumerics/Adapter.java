package javanumerics;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.calls.Member;
import javanumerics.calls.Members;
import javanumerics.calls.Text;
import javanumerics.messages.Channel;

/** Speaks the adapter protocol for the public members of the classes that its arguments name. */
public final class Adapter {

  private static final int LONGEST_RESULT = 1_000_000;

  private Adapter() {}

  public static void main(String[] classNames) {
    Members members = new Members(Adapter.class.getClassLoader());
    Set<String> signatures = new TreeSet<>();
    for (String className : classNames) {
      try {
        for (Member member : members.of(members.load(className))) signatures.add(member.signature);
      } catch (ClassNotFoundException | LinkageError | TypeNotPresentException problem) {
        System.err.println("Cannot load " + className + ": " + problem);
        System.exit(2);
      }
    }

    Channel channel = new Channel();
    channel.receive();
    channel.send("java-conformance", "3");
    for (String signature : signatures) channel.send("supports", signature);
    channel.send("ready");
    for (String line; (line = channel.receive()) != null; ) {
      List<String> fields = Arrays.asList(line.split("\t"));
      channel.send(fields.get(0), answer(members, Call.parse(fields.subList(1, fields.size()))));
    }
    Runtime.getRuntime().halt(0);
  }

  private static String answer(Members members, List<Call> calls) {
    Execution execution = new Execution(members, true);
    try {
      for (Call call : calls) execution.run(call);
      String results = execution.results();
      return results.length() > LONGEST_RESULT ? error("the result is too long to record") : results;
    } catch (NoSuchMethodException unknown) {
      // Were this `unsupported`, a misspelt signature would be recorded as an answer.
      return error("there is no " + unknown.getMessage());
    } catch (Throwable problem) {
      return error(problem.toString());
    }
  }

  private static String error(String cause) {
    return "error:" + Text.quote(cause);
  }
}
