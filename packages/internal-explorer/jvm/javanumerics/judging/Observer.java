package javanumerics.judging;

import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.calls.JavaType;
import javanumerics.calls.JavaType.Kind;
import javanumerics.calls.Member;
import javanumerics.calls.TokenWriter;
import javanumerics.drafting.Plan.Script;
import javanumerics.drafting.Repertoire;
import javanumerics.guard.Abandoned;
import javanumerics.isolation.Fingerprint;
import javanumerics.isolation.Worlds;
import javanumerics.standins.Chance;

/**
 * Appends the calls that show what a case has done: to its containers, its result, its receiver and
 * its arguments.
 */
final class Observer {

  private interface Look {
    void make() throws ReflectiveOperationException;
  }

  private static final int MOST_CALLS = 80;
  private static final int DEEPEST = 2;
  private static final int ITEMS_SHOWN = 3;
  private static final String TAKEN = "int:8";

  private final Worlds worlds;
  private final Execution execution;
  private final Repertoire repertoire;
  private final Instability instability;
  private final IgnoredExceptions ignored;
  private Script script;
  private int limit;

  /** The members of each container that a call returned, as they were then. */
  private final Map<Execution.Step, List<Object>> returned = new HashMap<>();

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Accessors that may change their object, such as {@code next()}, go after all the rest. */
  private final Queue<Look> postponed = new ArrayDeque<>();

  Observer(
    Worlds worlds,
    Execution execution,
    Repertoire repertoire,
    Instability instability,
    IgnoredExceptions ignored
  ) {
    this.worlds = worlds;
    this.execution = execution;
    this.repertoire = repertoire;
    this.instability = instability;
    this.ignored = ignored;
  }

  /** Runs a script, and then observes. */
  void run(Script script) throws ReflectiveOperationException {
    this.script = script;
    int subjectIndex = script.subjectIndex;
    Map<Integer, Long> objectsBefore = new LinkedHashMap<>();
    for (Call call : script.calls) {
      for (String argument : execution.steps.size() == subjectIndex
        ? call.arguments
        : Collections.<String>emptyList()) {
        if (argument.startsWith("$")) objectsBefore.put(Call.indexOf(argument), fingerprintAt(Call.indexOf(argument)));
      }
      Execution.Step step = worlds.run(execution, call);
      if (!call.isBuiltIn() && holdsMembers(step)) returned.put(step, TokenWriter.membersOf(step.value));
    }
    int acted = execution.steps.size();
    limit = acted + MOST_CALLS;
    for (int i = 0; i < acted - 1; i++) showAgain(i);
    Object result = execution.steps.get(subjectIndex).value;
    boolean isLazy = result instanceof Iterator || result instanceof BaseStream;
    if (!isLazy || subjectIndex == acted - 1) look(subjectIndex, 0);
    // An object that Java left alone is looked at only now and then, in case the port changes it.
    boolean looksAtAll = script.isThorough || acted > subjectIndex + 1 || !execution.steps.get(subjectIndex).hasValue;
    for (int index : objectsBefore.keySet()) {
      if (looksAtAll || fingerprintAt(index) != objectsBefore.get(index)) look(index, 0);
    }
    if (acted - 1 > subjectIndex) look(acted - 1, 1);
    while (!postponed.isEmpty()) postponed.remove().make();
  }

  private long fingerprintAt(int index) throws IllegalAccessException {
    return Fingerprint.of(execution.steps.get(index).value);
  }

  /** A mere iterable may give its members only once. */
  private static boolean holdsMembers(Execution.Step step) {
    if (step.value == null || !step.type.withoutOptional().isContainer()) return false;
    return step.value instanceof Collection || step.value instanceof Map || step.value.getClass().isArray();
  }

  /**
   * A port may well return a copy where Java returns a view, so a result that has changed since is
   * left alone.
   */
  private boolean isChangedView(Execution.Step step) {
    List<Object> before = returned.get(step);
    try {
      if (before == null) return false;
      if (!TokenWriter.write(step.value, step.type).equals(step.token)) return true;
      List<Object> now = TokenWriter.membersOf(step.value);
      return IntStream.range(0, now.size()).anyMatch(
        i -> now.get(i) != before.get(i) && !JavaType.isScalar(now.get(i).getClass())
      );
    } catch (RuntimeException invalid) {
      return true;
    }
  }

  private void showAgain(int index) throws ReflectiveOperationException {
    Execution.Step step = execution.steps.get(index);
    if (holdsMembers(step) && !isChangedView(step)) append(
      Call.observing("value:" + step.type.withoutOptional().name, Call.referenceTo(index))
    );
  }

  private int append(Call call) throws ReflectiveOperationException {
    try {
      worlds.run(execution, call);
      return execution.steps.size() - 1;
    } catch (Abandoned stopped) {
      if (!call.isBuiltIn()) repertoire.noteTrouble(call.signature);
      throw stopped;
    }
  }

  private void look(int index, int depth) throws ReflectiveOperationException {
    Execution.Step step = execution.steps.get(index);
    if (
      step.value == null || !step.token.contains("object") || step.value instanceof String || !seen.add(step.value)
    ) return;
    JavaType type = step.type.withoutOptional();
    if (type.isContainer()) {
      if (holdsMembers(step) && !isChangedView(step)) lookInside(index, type, depth);
    } else if (
      type.raw.getClassLoader() == null && (step.value instanceof BaseStream || step.value instanceof Iterator)
    ) {
      look(append(Call.observing("take:" + takenType(type), Call.referenceTo(index), TAKEN)), depth + 1);
    } else if (step.token.equals("object")) {
      Class<?> actual = step.value.getClass();
      boolean isVague = type.raw == Object.class || type.raw == Number.class;
      for (Member accessor : inTurn(
        repertoire.accessorsOf(isVague && Modifier.isPublic(actual.getModifiers()) ? actual : type.raw),
        depth
      )) {
        if (Repertoire.isGetter(accessor)) access(accessor, index, depth);
        else postponed.add(() -> access(accessor, index, depth));
      }
    }
  }

  /** Where a class has many accessors, they take turns, so that a case stays short. */
  private List<Member> inTurn(List<Member> accessors, int depth) {
    int most = depth == 0 ? script.mostAccessors : script.mostAccessors / 2;
    if (accessors.size() <= most) return accessors;
    List<Member> chosen = new ArrayList<>();
    for (int i = 0; i < accessors.size(); i++) {
      boolean isDue = Math.floorMod(i - (long) script.turn * most, (long) accessors.size()) < most;
      if (isDue || accessors.get(i).name.equals("toString")) chosen.add(accessors.get(i));
    }
    return chosen;
  }

  private static String takenType(JavaType source) {
    for (String primitive : Arrays.asList("Int", "Long", "Double")) {
      if (source.name.endsWith("." + primitive + "Stream")) return primitive.toLowerCase(Locale.ROOT) + "[]";
    }
    return JavaType.listOf(source.members.isEmpty() ? JavaType.ANYTHING : source.members.get(0)).name;
  }

  private void access(Member accessor, int index, int depth) throws ReflectiveOperationException {
    JavaType result = accessor.result.withoutOptional();
    boolean leadsNowhere =
      result.kind == Kind.OBJECT && (depth >= DEEPEST || (depth > 0 && result.raw == accessor.owner));
    if (leadsNowhere || execution.steps.size() >= limit) return;
    Call call = Call.observing(accessor.signature, Call.referenceTo(index));
    if (!instability.allowsAccessor(call.signature, execution, Chance.ofCase())) return;
    if (worlds.veto.apply(execution, call) != null) return;
    int made = append(call);
    // The case is worth more than one look at its objects.
    if (ignored.covers(execution.steps.get(made).thrown)) execution.steps.remove(made);
    else if (depth < DEEPEST) look(made, depth + 1);
  }

  private void lookInside(int index, JavaType type, int depth) throws ReflectiveOperationException {
    Execution.Step step = execution.steps.get(index);
    List<String> keys = new ArrayList<>();
    if (step.value instanceof Map) {
      if (type.member(0).kind != Kind.SCALAR && type.member(0).kind != Kind.ENUM) return;
      for (Object key : ((Map<?, ?>) step.value).keySet()) keys.add(TokenWriter.write(key, type.member(0)));
      Collections.sort(keys);
    } else if (step.token.startsWith("List:")) {
      for (int i = 0, size = TokenWriter.membersOf(step.value).size(); i < size; i++) keys.add("Integer:" + i);
    }
    if (keys.size() > ITEMS_SHOWN) keys.subList(ITEMS_SHOWN - 1, keys.size() - 1).clear();
    JavaType itemType = type.member(type.members.size() - 1);
    for (String key : keys) {
      if (execution.steps.size() >= limit) return;
      int made = append(Call.observing("item:" + itemType.name, Call.referenceTo(index), key));
      // The type of a built-in call is only a name, and finding the accessors takes the class.
      execution.steps.get(made).type = itemType;
      look(made, Math.max(depth, 1));
    }
  }
}
