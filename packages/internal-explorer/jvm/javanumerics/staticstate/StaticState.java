package javanumerics.staticstate;

import java.lang.reflect.Field;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.calls.Member;
import javanumerics.drafting.Repertoire;
import javanumerics.guard.Abandoned;
import javanumerics.guard.Reason;
import javanumerics.isolation.Worlds;
import javanumerics.judging.Instability;

/**
 * Keeps each case from affecting the next, here and in a port. A change of static fields is set back by further calls.
 * Failing that, it is let be if it is a cache or a counter, and otherwise its case is left out.
 */
public final class StaticState {

  public final Settings settings;

  /** Settings are learnt only in the survey, so that a member's cases do not depend on which were sought before. */
  public boolean isSurveyed;

  /** How often a change could not be set back, so that the world had to be renewed. */
  public int spoiltWorlds;

  private final Repertoire repertoire;
  private final Instability instability;
  private final Restorer restorer;
  private final EffectFinder effects;
  private final SharedObjects shared = new SharedObjects();

  /** The names of the fields that may drift. */
  private final Set<String> tolerated = new HashSet<>();

  /** The signatures whose changes can be neither set back nor let be. */
  private final Map<String, Reason> harmful = new HashMap<>();

  public StaticState(Worlds worlds, Repertoire repertoire, Instability instability, List<Member> subjects) {
    this.repertoire = repertoire;
    this.instability = instability;
    worlds.veto = shared::veto;
    restorer = new Restorer(worlds, subjects);
    effects = new EffectFinder(worlds, repertoire.members);
    settings = new Settings(subjects, it -> repertoire.canCall(it) && !instability.always.containsKey(it.signature));
  }

  /** Returns the names of the changed fields, but for those that may drift. */
  public Set<String> changesIn(WatchedWorld world) throws ReflectiveOperationException {
    Set<String> names = new TreeSet<>();
    for (Field field : world.fields.changed()) {
      if (tolerated.contains(StaticFields.nameOf(field))) world.fields.ignore(field);
      else names.add(StaticFields.nameOf(field));
    }
    return names;
  }

  public void noteWrites(String signature, Set<String> fieldNames) {
    restorer.writes.computeIfAbsent(signature, key -> new HashSet<>()).addAll(fieldNames);
  }

  /** Adds cases that are run after a change, to see whose answers it alters. */
  public void addSamples(List<List<Call>> samples) {
    effects.samples.addAll(samples);
  }

  /** Whether a port's state is touched, so that a port which has gone wrong had better be started again. */
  public boolean isEverSetBack() {
    return restorer.hasSucceeded;
  }

  /**
   * Sets back what these calls changed, and returns the calls that did it. Where none can, it renews the world and
   * throws {@link Abandoned}.
   */
  public List<Call> settle(WatchedWorld world, List<Call> calls) throws ReflectiveOperationException {
    try {
      Set<String> changed = changesIn(world);
      if (changed.isEmpty()) return Collections.emptyList();
      List<Call> restoring = restorer.restore(world.world(), world.fields, calls, repertoire.avoided);
      if (restoring == null) {
        changed.retainAll(changesIn(world));
        throw verdictOn(calls, changed);
      }
      if (!isSurveyed) learnSetting(calls, changed);
      return restoring;
    } catch (Abandoned unsettled) {
      // Each lesson about a shared object comes only once, so it is no sign that more worlds will be spoilt.
      if (unsettled.reason != Reason.CHANGES_SHARED) spoiltWorlds++;
      world.renew();
      throw unsettled;
    }
  }

  private void learnSetting(List<Call> calls, Set<String> changed) throws ReflectiveOperationException {
    EffectFinder.Change change = effects.examine(calls, changed);
    if (change == null) return;
    effects.findEffects(change);
    settings.add(change.writer, change.readers);
  }

  /** Learns from a change that cannot be set back, and returns why its case is given up. */
  private Abandoned verdictOn(List<Call> calls, Set<String> changed) throws ReflectiveOperationException {
    for (Call call : calls) {
      if (harmful.containsKey(call.signature)) return refusalOf(call.signature);
    }
    EffectFinder.Change change = effects.examine(calls, changed);
    if (change == null) {
      // No call changes them in a new world, so they fill by some history, as a cache does.
      tolerated.addAll(changed);
      return Abandoned.forAnotherTry();
    }
    String source = avoidSharedObject(change);
    if (source != null) return Abandoned.replaced(Reason.CHANGES_SHARED).blaming(source);
    effects.findEffects(change);
    if (change.isTolerable()) {
      tolerate(change);
      return Abandoned.forAnotherTry();
    }
    repertoire.avoid(change.writer.signature);
    harmful.put(change.writer.signature, Reason.changesState(changed, change.altersOwnAnswer));
    return refusalOf(change.writer.signature);
  }

  /**
   * If the writer changed an object that a static field holds, keeps later cases from doing so, and returns the signature
   * that gave the object. A singleton is an exception, since no other object could stand in for it.
   */
  private String avoidSharedObject(EffectFinder.Change change) throws IllegalAccessException {
    Execution execution = change.execution;
    List<String> arguments = execution.steps.get(execution.steps.size() - 1).call.arguments;
    for (Object object : change.changedObjects) {
      Call source = SharedObjects.sourceOf(object, execution);
      Member member = repertoire.members.find(source.signature);
      if (
        member == null || member.isConstructor() || repertoire.isOnlyBuilder(source.signature, Collections.emptySet())
      ) continue;
      for (Field field : change.fields) {
        if (!SharedObjects.holds(field, object)) continue;
        for (int i = 0; i < arguments.size(); i++) {
          boolean isIt = execution.referredTo(arguments.get(i)) == object;
          if (isIt && shared.learn(field, change.writer.signature, i)) return source.signature;
        }
        // The writer got at it through another object, which no veto can foresee.
        if (!member.hasReceiver && repertoire.avoid(source.signature)) return source.signature;
      }
    }
    return null;
  }

  private Abandoned refusalOf(String signature) {
    return Abandoned.skipped(harmful.get(signature)).blaming(signature);
  }

  /** Lets fields drift from now on, and leaves out the members that read them. */
  private void tolerate(EffectFinder.Change change) {
    List<String> names = change.fields.stream().map(StaticFields::nameOf).collect(Collectors.toList());
    tolerated.addAll(names);
    for (Member reader : change.readers) instability.always.putIfAbsent(reader.signature, Reason.readsHistory(names));
  }
}
