package javanumerics.drafting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javanumerics.calls.Call;

/**
 * A case as the search holds it: steps that build objects, the call being checked, and perhaps
 * more. It never changes.
 */
public final class Plan {

  /**
   * Where a value lies: the index of its step, that of the argument, and then those within
   * containers.
   */
  public static final class Slot {

    final int[] path;
    public final Value value;

    Slot(int[] path, Value value) {
      this.path = path;
      this.value = value;
    }

    public boolean isFirst() {
      return path[path.length - 1] == 0;
    }

    /** Returns 0 for an argument, 1 for a member of one, and so on. */
    public int depth() {
      return path.length - 2;
    }
  }

  /** The calls of a plan. */
  public static final class Script {

    public final List<Call> calls = new ArrayList<>();
    public int subjectIndex;

    /** Whether to look afterwards even at the objects that seem unchanged. */
    public boolean isThorough = true;

    /** How many of an object's accessors to call, and how far along their list to begin. */
    public int mostAccessors = Integer.MAX_VALUE;

    public int turn;

    /** Whether the case is meant to be long, and so may take a whole line of a vector file. */
    public boolean isLong;

    /** Returns the script of calls that are already written out. */
    public static Script of(List<Call> calls) {
      Script script = new Script();
      script.calls.addAll(calls);
      return script;
    }
  }

  public final List<Step> steps;
  final Object subjectName;

  Plan(List<Step> steps, Object subjectName) {
    this.steps = steps;
    this.subjectName = subjectName;
  }

  public int subjectIndex() {
    int index = 0;
    while (steps.get(index).name != subjectName) index++;
    return index;
  }

  /** Returns every argument, and every member of one. */
  public List<Slot> slots() {
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) addSlots(new int[] { i }, steps.get(i).arguments, slots);
    return slots;
  }

  private static void addSlots(int[] parent, List<Value> values, List<Slot> slots) {
    for (int i = 0; i < values.size(); i++) {
      int[] path = Arrays.copyOf(parent, parent.length + 1);
      path[parent.length] = i;
      slots.add(new Slot(path, values.get(i)));
      if (values.get(i).members != null) addSlots(path, values.get(i).members, slots);
    }
  }

  public boolean passesNull() {
    return slots()
      .stream()
      .anyMatch(slot -> slot.value.isNull());
  }

  public Plan with(Slot slot, Value value) {
    List<Step> changed = new ArrayList<>(steps);
    Step step = steps.get(slot.path[0]);
    changed.set(slot.path[0], new Step(step.name, step.member, replaced(step.arguments, slot.path, 1, value)));
    return new Plan(changed, subjectName);
  }

  private static List<Value> replaced(List<Value> values, int[] path, int level, Value value) {
    List<Value> copy = new ArrayList<>(values);
    Value old = values.get(path[level]);
    copy.set(
      path[level],
      level == path.length - 1 ? value : Value.container(old.type, replaced(old.members, path, level + 1, value))
    );
    return copy;
  }

  Plan inserting(int index, List<Step> added) {
    List<Step> longer = new ArrayList<>(steps);
    longer.addAll(index, added);
    return new Plan(longer, subjectName);
  }

  /**
   * Returns the plan with a step made so many more times. Each copy may get other strings and
   * integers, as keys must.
   */
  public Plan repeating(int index, int times, boolean varies) {
    Step step = steps.get(index);
    List<Step> copies = new ArrayList<>();
    for (int i = 1; i <= times; i++) {
      List<Value> arguments = new ArrayList<>();
      for (Value argument : step.arguments) arguments.add(varies ? argument.numbered(i) : argument);
      copies.add(new Step(new Object(), step.member, arguments));
    }
    return inserting(index, copies);
  }

  /** Returns the plan without a step, or as it is if that step is needed. */
  public Plan without(int index) {
    Set<Object> used = new HashSet<>(Collections.singleton(subjectName));
    for (Step step : steps) step.arguments.forEach(argument -> argument.addSourcesTo(used));
    List<Step> shorter = new ArrayList<>(steps);
    if (!used.contains(steps.get(index).name)) shorter.remove(index);
    return new Plan(shorter, subjectName);
  }

  /**
   * With {@code namesContainers}, each array or collection gets a call of its own, so that it can
   * be shown afterwards.
   */
  public Script script(boolean namesContainers) {
    Script script = new Script();
    Map<Object, String> references = new HashMap<>();
    for (Step step : steps) {
      List<String> tokens = new ArrayList<>();
      for (Value argument : step.arguments) {
        String token = argument.token(references::get);
        if (namesContainers && argument.type.isContainer() && argument.source == null && !argument.isNull()) {
          script.calls.add(new Call("value:" + argument.type.name, Collections.singletonList(token), false));
          token = Call.referenceTo(script.calls.size() - 1);
        }
        tokens.add(token);
      }
      if (step.name == subjectName) script.subjectIndex = script.calls.size();
      references.put(step.name, Call.referenceTo(script.calls.size()));
      script.calls.add(new Call(step.member.signature, tokens, false));
    }
    return script;
  }
}
