package javanumerics.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javanumerics.calls.Call;
import javanumerics.guard.Abandoned;
import javanumerics.guard.Reason;
import javanumerics.messages.Message;

/** The inputs of one member that were left out, by their reason. */
public final class Omissions {

  private static final class Group {

    /** The hashes of the first so many inputs. */
    final Set<Integer> inputs = new HashSet<>();

    Abandoned.Kind kind;
    String shortest;
  }

  private static final int MOST_REASONS = 10;
  private static final int MOST_COUNTED = 1_000;

  /** Why the last input was left out for which another call was at fault, such as a constructor. */
  public Reason otherReason;

  private final String signature;
  private final Map<Reason, Group> groups = new LinkedHashMap<>();

  Omissions(String signature) {
    this.signature = signature;
  }

  void add(List<Call> calls, Abandoned stopped) {
    Reason reason = stopped.reason;
    if (reason == null || (groups.size() == MOST_REASONS && !groups.containsKey(reason))) return;
    if (stopped.culprit != null && !stopped.culprit.equals(signature)) {
      otherReason = Reason.needsCall(stopped.culprit, reason);
      return;
    }
    Group group = groups.computeIfAbsent(reason, key -> new Group());
    String example = Call.format(calls);
    if (group.inputs.size() < MOST_COUNTED) group.inputs.add(example.hashCode());
    if (group.shortest == null || example.length() < group.shortest.length()) group.shortest = example;
    group.kind = stopped.kind;
  }

  void forgetOversized() {
    groups.values().removeIf(group -> group.kind == Abandoned.Kind.OVERSIZED);
  }

  public List<Message> messages() {
    List<Message> messages = new ArrayList<>();
    groups.forEach((reason, group) ->
      messages.add(
        new Message()
          .with("reason", reason)
          .with("count", group.inputs.size())
          .with("isReplaced", group.kind != Abandoned.Kind.SKIPPED)
          .with("example", group.shortest)
      )
    );
    return messages;
  }
}
