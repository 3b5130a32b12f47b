package javanumerics.worlds;

import java.lang.reflect.Field;
import java.util.*;
import java.util.stream.Collectors;
import javanumerics.calls.Call;
import javanumerics.calls.JavaType.Kind;
import javanumerics.calls.Member;
import javanumerics.hooks.Abandoned;
import javanumerics.plans.Repertoire;

/**
 * Keeps each case from affecting the next, here and in a port. A change of static fields is set
 * back by further calls. Failing that, it is let be if it is a cache or a counter, and otherwise
 * its case is left out.
 */
public final class StaticState {
  private final Repertoire repertoire;
  private final Instability instability;
  private final Restorer restorer;
  final StateSurvey survey;
  private final List<Member> subjects;
  private final Set<String> tolerated = new HashSet<>();

  /** The signatures whose changes can be neither set back nor let be, each with that in words. */
  private final Map<String, String> harmful = new HashMap<>();

  /** The members whose changes can be set back, each with the members whose answers they alter. */
  private final Map<Member, Set<Member>> settings = new LinkedHashMap<>();

  /**
   * Settings are learnt only from the samples, so that a member's cases do not depend on which were
   * sought before.
   */
  boolean isSurveyed;

  StaticState(
      Worlds worlds, Repertoire repertoire, Instability instability, List<Member> subjects) {
    this.repertoire = repertoire;
    this.instability = instability;
    this.subjects = subjects;
    restorer = new Restorer(worlds, subjects);
    survey = new StateSurvey(worlds, repertoire.members);
  }

  /** Returns the names of the changed fields, but for those that may drift. */
  Set<String> changesIn(StaticFields fields) throws ReflectiveOperationException {
    Set<String> names = new TreeSet<>();
    for (Field field : fields.changed()) {
      if (tolerated.contains(StaticFields.nameOf(field))) fields.ignore(field);
      else names.add(StaticFields.nameOf(field));
    }
    return names;
  }

  void noteWrites(String signature, Set<String> fieldNames) {
    restorer.writes.computeIfAbsent(signature, key -> new HashSet<>()).addAll(fieldNames);
  }

  /**
   * Sets back what these calls changed, and returns the calls that did it. If it throws, the world
   * is spoilt.
   */
  List<Call> settle(World world, StaticFields fields, List<Call> calls)
      throws ReflectiveOperationException {
    Set<String> changed = changesIn(fields);
    if (changed.isEmpty()) return Collections.emptyList();
    List<Call> restoring = restorer.restore(world, fields, calls, repertoire.avoided);
    if (restoring != null && isSurveyed) return restoring;

    if (restoring == null) changed.retainAll(changesIn(fields));
    for (Call call : restoring == null ? calls : Collections.<Call>emptyList()) {
      if (harmful.containsKey(call.signature))
        throw Abandoned.skipped(harmful.get(call.signature)).blaming(call.signature);
    }
    StateSurvey.Change change = survey.examine(calls, changed);
    if (restoring != null) {
      if (change != null)
        settings
            .computeIfAbsent(change.writer, key -> new LinkedHashSet<>())
            .addAll(change.readers);
      return restoring;
    }
    if (change == null || change.isTolerable()) {
      List<String> names =
          change == null
              ? new ArrayList<>(changed)
              : change.fields.stream().map(StaticFields::nameOf).collect(Collectors.toList());
      tolerated.addAll(names);
      for (Member reader : change == null ? Collections.<Member>emptySet() : change.readers) {
        instability.always.putIfAbsent(
            reader.signature,
            "its answer depends on the calls before it, through " + String.join(", ", names));
      }
      throw Abandoned.skipped(null);
    }
    repertoire.avoid(change.writer.signature);
    String effect =
        change.altersOwnAnswer
            ? "the same call gave different answers: it changes "
            : "it changes ";
    harmful.put(
        change.writer.signature,
        effect + String.join(", ", changed) + ", and no call was found that sets it back");
    throw Abandoned.skipped(harmful.get(change.writer.signature)).blaming(change.writer.signature);
  }

  /**
   * Whether a port's state is touched, so that a port which has gone wrong had better be started
   * again.
   */
  public boolean isEverSetBack() {
    return restorer.hasSucceeded;
  }

  private boolean isSetter(Member member) {
    return settings.containsKey(member)
        || (!member.hasReceiver && member.result.kind == Kind.VOID && member.parameters.isEmpty());
  }

  /** Returns the settings that are worth changing before a member is called. */
  public List<Member> writersFor(Member member) {
    return usable(
        settings.keySet().stream()
            .filter(it -> isSetter(member) || readersOf(it).contains(member))
            .collect(Collectors.toList()));
  }

  /** Returns the members that are worth calling after one that changes a setting. */
  public List<Member> readersAfter(Member member) {
    Set<Member> readers = new LinkedHashSet<>();
    if (isSetter(member)) settings.keySet().forEach(writer -> readers.addAll(readersOf(writer)));
    return usable(readers);
  }

  /**
   * The samples can miss the readers of a setting such as a limit, and then any member may be one.
   */
  private Collection<Member> readersOf(Member writer) {
    return settings.get(writer).isEmpty() ? subjects : settings.get(writer);
  }

  private List<Member> usable(Collection<Member> members) {
    return members.stream()
        .filter(
            it ->
                !it.isField()
                    && repertoire.canCall(it)
                    && !instability.always.containsKey(it.signature))
        .collect(Collectors.toList());
  }
}
