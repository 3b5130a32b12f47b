package javanumerics.explore;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.*;
import java.util.stream.Collectors;
import javanumerics.calls.*;
import javanumerics.hooks.Abandoned;
import javanumerics.hooks.Guard;
import javanumerics.inputs.ClassPath;
import javanumerics.plans.Plan.Script;
import javanumerics.worlds.Watchdog;

/**
 * Makes up and runs the cases of a user's classes. It speaks only to src/explore/explorer.ts: each
 * request is a line, and is answered by any number of lines and then {@code done}. Free text is
 * quoted.
 */
public final class Explorer {
  private static final long STACK_BYTES = 16 << 20;

  private final Channel channel = new Channel();
  private ClassPath classPath;
  private Session session;
  private MemberCases current;
  private int lessonsAtStart;

  private Explorer() {}

  public static void main(String[] none) {
    refuseRemoteUrls();
    new Thread(null, new Explorer()::serve, "explorer", STACK_BYTES).start();
  }

  /**
   * The guard stops the user's own code from using the network. This stops the JDK from fetching a
   * URL for it.
   */
  private static void refuseRemoteUrls() {
    URL.setURLStreamHandlerFactory(
        protocol ->
            protocol.matches("file|jar|jrt")
                ? null
                : new URLStreamHandler() {
                  @Override
                  protected URLConnection openConnection(URL url) {
                    throw Guard.refusal("it uses the network");
                  }

                  @Override
                  protected InetAddress getHostAddress(URL url) {
                    return null;
                  }
                });
  }

  private void serve() {
    try {
      for (List<String> fields; (fields = channel.receive()) != null; channel.send("done")) {
        answer(fields.get(0), fields.subList(1, fields.size()));
      }
    } catch (Throwable problem) {
      reportFatal(problem);
    }
    Runtime.getRuntime().halt(0);
  }

  private void reportFatal(Throwable problem) {
    List<String> fields = new ArrayList<>(Collections.singleton("fatal"));
    for (Throwable cause = problem; cause != null && fields.size() < 8; cause = cause.getCause()) {
      if (!(cause instanceof InvocationTargetException)) fields.add(Text.quote(cause.toString()));
    }
    boolean isOurs =
        problem instanceof RuntimeException && !(problem instanceof TypeNotPresentException);
    if (isOurs) fields.add(Text.quote(Arrays.toString(problem.getStackTrace())));
    channel.send(fields.toArray(new String[0]));
  }

  private static List<String> unquoted(List<String> fields) {
    return fields.stream().map(Text::unquote).collect(Collectors.toList());
  }

  private void answer(String request, List<String> fields)
      throws ReflectiveOperationException, IOException {
    switch (request) {
      case "classpath":
        classPath = new ClassPath(unquoted(fields));
        break;
      case "open":
        open(fields);
        break;
      case "avoid":
        session.context.repertoire.avoid(fields.get(0));
        break;
      case "lost":
        noteLoss(Text.unquote(fields.get(0)), Call.parse(fields.subList(1, fields.size())));
        break;
      case "values":
        session.context.bounds.addValues(
            fields.get(0), Integer.parseInt(fields.get(1)), fields.subList(2, fields.size()));
        break;
      case "range":
        session.context.bounds.addRange(
            fields.get(0),
            Integer.parseInt(fields.get(1)),
            new BigDecimal(fields.get(2)),
            new BigDecimal(fields.get(3)));
        break;
      case "begin":
        begin(fields.get(0), Integer.parseInt(fields.get(1)));
        break;
      case "given":
        given(fields);
        break;
      case "more":
        more(Integer.parseInt(fields.get(0)));
        break;
      case "run":
        run(Call.parse(fields), false);
        break;
      case "replay":
        run(Call.parse(fields), true);
        break;
      case "end":
        end();
        break;
      case "credit":
        session.tools.keepMember();
        break;
      case "coverage":
        session.tools.sendCoverage(channel);
        break;
      case "html":
        session.tools.writeCoverage(
            new ClassPath(unquoted(fields.subList(1, fields.size()))),
            new File(Text.unquote(fields.get(0))));
        break;
      default:
        throw new IllegalArgumentException(request);
    }
  }

  /**
   * The fields are the seed, the locale, the timeout, the purpose, whether there are tools, and the
   * classes.
   */
  private void open(List<String> fields) throws ReflectiveOperationException {
    Locale locale = Locale.forLanguageTag(fields.get(1));
    Locale.setDefault(locale);
    boolean isKnown =
        Arrays.stream(Locale.getAvailableLocales())
            .anyMatch(it -> it.getLanguage().equals(locale.getLanguage()));
    if (!fields.get(1).equals("en-US") && !isKnown) channel.send("unknownLocale");
    session =
        new Session(
            classPath,
            unquoted(fields.subList(5, fields.size())),
            fields.get(0),
            Session.Purpose.valueOf(fields.get(3)),
            Boolean.parseBoolean(fields.get(4)),
            new Watchdog(channel, fields.get(2)));
    for (Member member : session.subjects) {
      String names = Text.quote(String.join(",", session.tools.parameterNames(member)));
      channel.send(
          "member",
          member.signature,
          names,
          String.valueOf(member.isImplicit() || member.isField()),
          String.valueOf(session.context.repertoire.obstacleTo(member) == null));
    }
  }

  private void noteLoss(String reason, List<Call> calls) {
    Call culprit = calls.get(calls.size() - 1);
    session.worlds.addLoss(culprit, reason);
    session.context.repertoire.avoid(culprit.signature);
  }

  private void begin(String signature, int wanted) throws ReflectiveOperationException {
    session.survey();
    Member member =
        session.subjects.stream().filter(it -> it.signature.equals(signature)).findFirst().get();
    String obstacle = session.obstacleTo(member);
    if (obstacle == null) current = session.begin(member, wanted);
    else channel.send("obstacle", Text.quote(obstacle));
    lessonsAtStart = lessons();
  }

  private int lessons() {
    return session.referee.instability.lessons();
  }

  private void given(List<String> tokens) throws ReflectiveOperationException {
    try {
      channel.send("case", current.given(tokens));
    } catch (Abandoned stopped) {
      channel.send("abandoned", Text.quote(stopped.getMessage()));
    }
  }

  private void more(int count) throws ReflectiveOperationException {
    for (int i = 0; i < count && lessons() == lessonsAtStart; i++) {
      String line = current.next();
      if (line == null) break;
      channel.send("case", line);
    }
    // The cases so far may hold a call that has turned out to be unstable.
    if (lessons() != lessonsAtStart) channel.send("again");
  }

  /**
   * Runs calls that the runner wrote. A stored case is replayed without the limits on made-up ones.
   */
  private void run(List<Call> calls, boolean isStored) throws ReflectiveOperationException {
    long allowance = session.worlds.allowance;
    try {
      if (isStored) session.worlds.allowance = Guard.UNLIMITED;
      else if (!session.context.bounds.allow(calls)) return;
      session.tools.beginCase();
      Execution execution = session.referee.judge(Script.of(calls), false);
      if (isStored) session.tools.keepCase();
      channel.send("case", Session.lineOf(execution));
    } catch (Abandoned | NoSuchMethodException | IllegalArgumentException stopped) {
      channel.send(
          "abandoned",
          Text.quote(
              stopped instanceof Abandoned
                  ? String.valueOf(stopped.getMessage())
                  : stopped.toString()));
    } finally {
      session.worlds.allowance = allowance;
    }
  }

  private void end() {
    current.tally.leftOut.forEach(
        (reason, own) ->
            channel.send(
                "leftOut",
                Text.quote(reason),
                String.valueOf(own.inputs.size()),
                own.kind.name(),
                own.example));
    for (String signature : session.referee.instability.always.keySet())
      channel.send("unstable", signature);
    if (current.tally.otherReason != null)
      channel.send("otherReason", Text.quote(current.tally.otherReason));
    channel.send("returned", String.valueOf(current.tally.returned + current.tally.givenReturned));
    if (!current.hasShownValue) channel.send("blind");
    if (current.tally.isTooSlow()) channel.send("slow");
    if (session.referee.staticState.isEverSetBack()) channel.send("stateful");
  }
}
