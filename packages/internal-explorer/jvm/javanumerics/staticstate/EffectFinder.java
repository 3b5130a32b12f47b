package javanumerics.staticstate;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.calls.JavaType.Kind;
import javanumerics.calls.Member;
import javanumerics.calls.Members;
import javanumerics.guard.Abandoned;
import javanumerics.isolation.Fingerprint;
import javanumerics.isolation.World;
import javanumerics.isolation.Worlds;
import javanumerics.values.Scalars;

/**
 * Finds out whose answers a change of static state alters, by running sample cases of all members
 * with and without it.
 */
final class EffectFinder {

  /** A call that changes static fields, and what comes of that. */
  static final class Change {

    Member writer;
    List<Field> fields;
    final Set<Member> readers = new LinkedHashSet<>();
    boolean altersOwnAnswer;

    /** The case up to the writer's call, and the world that it ran in. */
    Execution execution;

    WatchedWorld world;

    /** The objects that its calls gave and that the writer then changed. */
    final List<Object> changedObjects = new ArrayList<>();

    /** A cache or a counter may drift, if its few readers are left out. A setting may not. */
    boolean isTolerable() {
      if (altersOwnAnswer || (writer.result.kind == Kind.VOID && !writer.hasReceiver)) return false;
      boolean counts = fields.stream().allMatch(field -> Number.class.isAssignableFrom(Scalars.boxOf(field.getType())));
      if (writer.isConstructor() || (counts && writer.result.kind == Kind.OBJECT)) return true;
      return readers.stream().allMatch(reader -> reader.parameters.isEmpty() && (counts || !reader.hasReceiver));
    }
  }

  final List<List<Call>> samples = new ArrayList<>();
  private final Worlds worlds;
  private final Members members;
  private List<Execution> clean;
  private List<Execution> cleanAgain;

  EffectFinder(Worlds worlds, Members members) {
    this.worlds = worlds;
    this.members = members;
  }

  /**
   * Runs a case in a new world, up to its first call that changes any of these fields. Returns null
   * if none does.
   */
  Change examine(List<Call> calls, Set<String> fieldNames) throws ReflectiveOperationException {
    WatchedWorld world = new WatchedWorld(worlds, World.Kind.PLAIN);
    Execution execution = worlds.begin(world.world(), true, 0);
    for (Call call : calls) {
      List<Long> before = fingerprintsOf(execution);
      worlds.run(execution, call);
      List<Field> changed = world.fields.changed();
      changed.removeIf(field -> !fieldNames.contains(StaticFields.nameOf(field)));
      if (changed.isEmpty() || call.isBuiltIn()) continue;
      Change change = new Change();
      change.writer = members.find(call.signature);
      change.fields = changed;
      change.world = world;
      change.execution = execution;
      List<Long> after = fingerprintsOf(execution);
      for (int i = 0; i < before.size(); i++) {
        if (!before.get(i).equals(after.get(i))) change.changedObjects.add(execution.steps.get(i).value);
      }
      return change;
    }
    return null;
  }

  /** Finds out whose answers a change alters, its own included. It goes on in the world that was changed. */
  void findEffects(Change change) throws ReflectiveOperationException {
    List<Call> calls = change.execution.calls();
    int last = calls.size() - 1;
    Execution again = worlds.runAll(change.world.world(), calls, 0);
    change.altersOwnAnswer = !again.steps.get(last).token.equals(change.execution.steps.get(last).token);
    // Doing it twice may have undone it.
    if (change.world.fields.changed().isEmpty()) worlds.runAll(change.world.world(), calls, 0);
    findReaders(change.world.world(), change.readers);
  }

  private static List<Long> fingerprintsOf(Execution execution) throws IllegalAccessException {
    List<Long> fingerprints = new ArrayList<>();
    for (Execution.Step step : execution.steps) fingerprints.add(Fingerprint.of(step.value));
    return fingerprints;
  }

  private void findReaders(World changed, Set<Member> readers) throws ReflectiveOperationException {
    if (clean == null) {
      clean = runSamples(worlds.create(World.Kind.PLAIN));
      cleanAgain = runSamples(worlds.create(World.Kind.PLAIN));
    }
    List<Execution> after = runSamples(changed);
    for (int sample = 0; sample < samples.size(); sample++) {
      if (clean.get(sample) == null || cleanAgain.get(sample) == null || after.get(sample) == null) continue;
      for (int i = 0; i < samples.get(sample).size(); i++) {
        Call call = samples.get(sample).get(i);
        String token = clean.get(sample).steps.get(i).token;
        if (call.isBuiltIn() || !token.equals(cleanAgain.get(sample).steps.get(i).token)) continue;
        if (token.equals(after.get(sample).steps.get(i).token)) continue;
        readers.add(members.find(call.signature));
        if (!call.observes) break;
      }
    }
  }

  private List<Execution> runSamples(World world) throws ReflectiveOperationException {
    List<Execution> executions = new ArrayList<>();
    for (List<Call> sample : samples) {
      try {
        executions.add(worlds.runAll(world, sample, 0));
      } catch (Abandoned stopped) {
        executions.add(null);
      }
    }
    return executions;
  }
}
