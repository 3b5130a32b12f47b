package javanumerics;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;

/** Speaks the adapter protocol for the public members of the classes that its arguments name. Needs JDK 17. */
public final class Adapter {
  private static final int LONGEST_RESULT = 1_000_000;

  private final Map<String, Member> members = new TreeMap<>();
  private final OutputStream replies = new FileOutputStream(FileDescriptor.out);

  public static void main(String[] classNames) throws IOException {
    Adapter adapter = new Adapter();
    for (String className : classNames) {
      try {
        Class<?> type = Class.forName(className, false, Adapter.class.getClassLoader());
        for (Member member : Member.of(type)) adapter.members.put(member.signature(), member);
      } catch (ClassNotFoundException | LinkageError problem) {
        System.err.println("Cannot load " + className + ": " + problem);
        System.exit(2);
      }
    }
    // A method that never returns must not outlive the runner.
    ProcessHandle.current().parent().ifPresent(runner -> runner.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));

    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    // The methods under test must neither read requests nor write among the replies.
    System.setIn(InputStream.nullInputStream());
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    System.setErr(System.out);
    adapter.serve(requests);
    Runtime.getRuntime().halt(0);
  }

  private void serve(BufferedReader requests) throws IOException {
    requests.readLine();
    send("java-conformance\t1");
    for (String signature : members.keySet()) send("supports\t" + signature);
    send("ready");
    for (String line; (line = requests.readLine()) != null; ) {
      String[] fields = line.split("\t");
      send(fields[0] + "\t" + answer(fields));
    }
  }

  private void send(String line) throws IOException {
    replies.write((line + "\n").getBytes(StandardCharsets.US_ASCII));
  }

  private String answer(String[] fields) {
    Member member = members.get(fields[1]);
    if (member == null) return "unsupported";
    try {
      Object[] arguments = new Object[fields.length - 2];
      for (int i = 0; i < arguments.length; i++) arguments[i] = Tokens.read(fields[i + 2]);
      String result = call(member, arguments);
      return result.length() > LONGEST_RESULT ? error("the result is too long to record") : result;
    } catch (Throwable problem) {
      return error(problem.toString());
    }
  }

  private static String call(Member member, Object[] arguments) throws Throwable {
    try {
      return Tokens.write(member.call().with(arguments), member.resultType());
    } catch (InvocationTargetException wrapper) {
      Throwable thrown = wrapper.getCause();
      // Running out of stack or memory, or a missing class, says something of this JVM and nothing of the method.
      if (thrown instanceof VirtualMachineError || thrown instanceof LinkageError) throw thrown;
      return Tokens.write(thrown);
    }
  }

  private static String error(String cause) {
    return "error:" + Tokens.quote(cause);
  }
}
