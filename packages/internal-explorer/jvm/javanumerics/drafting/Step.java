package javanumerics.drafting;

import java.util.List;
import javanumerics.calls.Member;

/**
 * One call in a plan. Its name stays the same when its arguments are varied, so later steps still
 * find its result.
 */
public final class Step {

  final Object name;
  public final Member member;

  /** The receiver comes first. */
  public final List<Value> arguments;

  Step(Object name, Member member, List<Value> arguments) {
    this.name = name;
    this.member = member;
    this.arguments = arguments;
  }

  Value result() {
    return Value.resultOf(name, member.result.withoutOptional());
  }
}
