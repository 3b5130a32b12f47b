package javanumerics.drafting;

import static javanumerics.drafting.DraftWeights.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javanumerics.calls.JavaType;
import javanumerics.calls.JavaType.Kind;
import javanumerics.calls.Member;
import javanumerics.values.Constants;
import javanumerics.values.Dice;
import javanumerics.values.Scalars;

/** Makes up plans for one member. */
public final class Planner {

  /** What the planners of all members share. */
  public static final class Context {

    public Repertoire repertoire;
    public final Bounds bounds = new Bounds();
    public Function<Member, Constants> memberConstants;
    public Function<Class<?>, Constants> classConstants;

    /** The static methods worth calling before a member, and after it. */
    public Function<Member, List<Member>> staticBefore = member -> Collections.emptyList();

    public Function<Member, List<Member>> staticAfter = member -> Collections.emptyList();
  }

  /** How many objects deep the arguments of the calls after the one being checked may be built. */
  private static final int DEPTH_AFTER = 2;

  final Member subject;
  final Context context;
  final Dice dice;
  final Scalars scalars;
  public final Experience experience;

  public Planner(Member subject, Context context, Dice dice) {
    this.subject = subject;
    this.context = context;
    this.dice = dice;
    scalars = new Scalars(dice);
    experience = new Experience(dice);
  }

  public Plan fresh() {
    return around(Collections.emptyList());
  }

  /**
   * Returns a longer plan over very few values, which is what shows an eviction or a stale cache.
   */
  public Plan cramped() {
    Draft draft = new Draft(this, Collections.emptyList());
    draft.isCramped = true;
    return complete(draft, Collections.emptyList());
  }

  /** Returns a plan whose call has these parameters, or made-up ones if there are none. */
  public Plan around(List<Value> parameters) {
    return complete(new Draft(this, Collections.emptyList()), parameters);
  }

  /** Whether the member belongs to an object that other calls may change. */
  public boolean hasHistory() {
    return (
      subject.hasReceiver &&
      context.repertoire
        .actions(subject.owner)
        .stream()
        .anyMatch(it -> !it.parameters.isEmpty())
    );
  }

  private Plan complete(Draft draft, List<Value> parameters) {
    boolean isMadeUp = parameters.isEmpty();
    if (isMadeUp) addStaticCalls(draft, context.staticBefore.apply(subject), STATIC_CALL_BEFORE);
    Value receiver = subject.hasReceiver ? draft.receiver(subject.arguments.get(0)) : null;
    Step step = isMadeUp ? draft.call(subject, receiver, Repertoire.DEPTH) : draft.add(subject, receiver, parameters);
    return finish(draft, receiver, step);
  }

  /** Adds any calls after the one being checked, and returns the plan. */
  Plan finish(Draft draft, Value receiver, Step step) {
    boolean givesObject = step.result().type.kind == Kind.OBJECT;
    if (givesObject && dice.chance(CALLS_AFTER)) draft.act(step.result(), dice.between(1, 2), DEPTH_AFTER);
    if (receiver != null && receiver.source != null) {
      if (dice.chance(CALLS_AFTER)) draft.act(receiver, dice.between(1, 3), DEPTH_AFTER);
      if (dice.chance(draft.isCramped ? CRAMPED_SWEEP : SWEEP)) draft.sweep(receiver);
    }
    addStaticCalls(draft, context.staticAfter.apply(subject), STATIC_CALL_AFTER);
    return new Plan(draft.steps, step.name);
  }

  private void addStaticCalls(Draft draft, List<Member> members, double chanceOfEach) {
    while (!members.isEmpty() && dice.chance(chanceOfEach)) draft.call(dice.pick(members), null, Repertoire.DEPTH);
  }

  /** Returns the combinations of the parameters' edge values: all of them, or so many at random. */
  public List<Plan> edges(int most) {
    List<List<Value>> edges = new ArrayList<>();
    double combinations = 1;
    for (JavaType type : subject.parameters) {
      edges.add(edgesOf(type));
      combinations *= edges.get(edges.size() - 1).size();
    }
    List<Plan> plans = new ArrayList<>();
    for (int index = 0; index < Math.min(combinations, most); index++) {
      List<Value> parameters = new ArrayList<>();
      int rest = index;
      for (List<Value> own : edges) {
        parameters.add(combinations > most ? dice.pick(own) : own.get(rest % own.size()));
        rest /= own.size();
      }
      plans.add(around(parameters));
    }
    return plans;
  }

  private List<Value> edgesOf(JavaType type) {
    List<Value> edges = new ArrayList<>();
    if (type.kind == Kind.SCALAR) {
      for (Object edge : Scalars.edgesOf(type.raw)) edges.add(Value.scalar(type, edge));
    } else if (type.isContainer()) {
      edges.add(Value.container(type, Collections.emptyList()));
      List<Value> members = type.kind == Kind.MAP ? Collections.emptyList() : edgesOf(type.member(0));
      if (type.member(0).kind == Kind.SCALAR) edges.add(
        Value.container(
          type,
          members
            .stream()
            .filter(it -> !it.isNull())
            .collect(Collectors.toList())
        )
      );
    } else {
      return edges;
    }
    if (!type.raw.isPrimitive() && takesNull(subject)) edges.add(Value.scalar(type, null));
    return edges;
  }

  /**
   * A port's types rule null out, so beyond the plain static methods it is passed only to code that
   * expects it.
   */
  boolean takesNull(Member member) {
    return (member == subject && member.isPlain()) || context.memberConstants.apply(member).testsForNull;
  }
}
