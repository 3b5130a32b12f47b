package javanumerics.server;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javanumerics.calls.Call;
import javanumerics.calls.Member;
import javanumerics.drafting.Bounds;
import javanumerics.guard.Abandoned;
import javanumerics.guard.Guard;
import javanumerics.guard.Reason;
import javanumerics.isolation.ClassPath;
import javanumerics.isolation.Watchdog;
import javanumerics.messages.Channel;
import javanumerics.messages.Message;

/**
 * Makes up and runs the cases of a user's classes. Each request and each reply is a line of JSON, and {@code
 * messages.ts} says what they hold.
 */
public final class Explorer {

  private static final long STACK_BYTES = 16 << 20;

  private final Channel channel = new Channel();
  private Session session;
  private MemberCases current;

  private Explorer() {}

  public static void main(String[] none) {
    refuseRemoteUrls();
    new Thread(null, new Explorer()::serve, "explorer", STACK_BYTES).start();
  }

  /** The guard stops the user's own code from using the network. This stops the JDK from fetching a URL for it. */
  private static void refuseRemoteUrls() {
    URLStreamHandler refusing = new URLStreamHandler() {
      @Override
      protected URLConnection openConnection(URL url) {
        throw Guard.refusal(Reason.USES_NETWORK);
      }

      @Override
      protected InetAddress getHostAddress(URL url) {
        return null;
      }
    };
    URL.setURLStreamHandlerFactory(protocol -> protocol.matches("file|jar|jrt") ? null : refusing);
  }

  private void serve() {
    try {
      for (String line; (line = channel.receive()) != null; ) {
        channel.send(answer(Message.parse(line)).with("kind", "reply"));
      }
    } catch (Throwable problem) {
      channel.send(Problem.describe(problem).with("kind", "fatal"));
    }
    Runtime.getRuntime().halt(0);
  }

  private Message answer(Message request) throws ReflectiveOperationException, IOException {
    Message nothing = new Message();
    switch (request.text("kind")) {
      case "open":
        return open(request);
      case "avoid":
        session.context.repertoire.avoid(request.text("signature"));
        return nothing;
      case "lost":
        session.noteLoss(Call.parse(request.text("calls")), new Reason(request.message("reason")));
        return nothing;
      case "bound":
        bound(request);
        return nothing;
      case "begin":
        return begin(request.text("signature"), request.integer("wanted"));
      case "given":
        return given(request.texts("args"));
      case "more":
        return more(request.integer("count"));
      case "end":
        return current.summary();
      case "run":
        return run(request.texts("cases"), request.flag("isStored"));
      case "replay":
        return session.replayer.replay(request);
      case "correct":
        session.replayer.correct(request.list("corrections", Message.class));
        return nothing;
      case "credit":
        session.tools.keepMember();
        return nothing;
      case "coverage":
        return coverage(session.subjectsNamed(request.texts("members")));
      case "html":
        List<Member> members = session.subjectsNamed(request.texts("members"));
        session.tools.writeCoverage(members, new ClassPath(request.texts("sources")), new File(request.text("folder")));
        return nothing;
      case "distrusted":
        return new Message().with("members", session.distrusted());
      case "hidden":
        return hidden();
      default:
        throw new IllegalArgumentException(request.toString());
    }
  }

  private Message open(Message request) throws ReflectiveOperationException, IOException {
    Locale locale = Locale.forLanguageTag(request.text("locale"));
    Locale.setDefault(locale);
    session = new Session(request, new Watchdog(channel, request.number("timeout")));
    List<Message> members = session.subjects.stream().map(this::describe).collect(Collectors.toList());
    return new Message()
      .with("members", members)
      .with("isLocaleKnown", isKnown(locale))
      .with("unknownExceptions", session.ignored.unknown);
  }

  /** Listing the locales is slow, so the usual one is taken on trust. */
  private static boolean isKnown(Locale locale) {
    if (locale.equals(Locale.US)) return true;
    return Arrays.stream(Locale.getAvailableLocales()).anyMatch(it -> it.getLanguage().equals(locale.getLanguage()));
  }

  private Message describe(Member member) {
    return new Message()
      .with("signature", member.signature)
      .with("parameterNames", session.tools.parameterNames(member))
      .with("isOptional", member.isImplicit() || member.isField())
      .with("isCallable", session.context.repertoire.obstacleTo(member) == null);
  }

  private void bound(Message request) {
    Bounds bounds = session.context.bounds;
    String signature = request.text("signature");
    int index = request.integer("index");
    if (request.has("values")) {
      bounds.addValues(signature, index, request.texts("values"));
    } else {
      List<String> ends = request.texts("range");
      bounds.addRange(signature, index, new BigDecimal(ends.get(0)), new BigDecimal(ends.get(1)));
    }
  }

  private Message begin(String signature, int wanted) throws ReflectiveOperationException {
    session.survey();
    Member member = session.subjects
      .stream()
      .filter(it -> it.signature.equals(signature))
      .findFirst()
      .get();
    Reason obstacle = session.obstacleTo(member);
    if (obstacle == null) current = session.begin(member, wanted);
    return new Message().with("obstacle", obstacle);
  }

  private Message given(List<String> tokens) throws ReflectiveOperationException {
    try {
      return current.given(tokens);
    } catch (Abandoned stopped) {
      return refusal(stopped.reason);
    }
  }

  private Message more(int count) throws ReflectiveOperationException {
    List<Message> cases = new ArrayList<>();
    while (cases.size() < count && !current.isOutdated()) {
      Message next = current.next();
      if (next == null) break;
      cases.add(next);
    }
    return new Message().with("cases", cases).with("isOutdated", current.isOutdated());
  }

  private Message run(List<String> cases, boolean isStored) throws ReflectiveOperationException {
    List<Message> answers = new ArrayList<>();
    for (String calls : cases) {
      try {
        answers.add(Session.caseOf(session.run(Call.parse(calls), isStored)));
      } catch (Abandoned stopped) {
        answers.add(refusal(stopped.reason == null ? Reason.UNSTABLE : stopped.reason));
      } catch (NoSuchMethodException | IllegalArgumentException invalid) {
        answers.add(refusal(Reason.invalidCase(invalid)));
      }
    }
    return new Message().with("answers", answers);
  }

  private Message coverage(List<Member> members) throws IOException {
    session.creditLoading(session.tools.measuredClasses(members));
    return new Message().with("coverage", session.tools.coverage(members));
  }

  private Message hidden() {
    Predicate<Member> isReached = session.tools.reachOf(session.subjects);
    List<Message> methods = new ArrayList<>();
    for (Member method : session.hidden) {
      methods.add(new Message().with("signature", method.signature).with("isReached", isReached.test(method)));
    }
    return new Message().with("methods", methods);
  }

  private static Message refusal(Reason reason) {
    return new Message().with("refusal", reason);
  }
}
