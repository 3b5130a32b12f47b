package javanumerics.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.calls.Member;
import javanumerics.calls.Members;
import javanumerics.drafting.Plan.Script;
import javanumerics.drafting.Planner;
import javanumerics.drafting.Repertoire;
import javanumerics.guard.Abandoned;
import javanumerics.guard.Guard;
import javanumerics.guard.Reason;
import javanumerics.isolation.ClassPath;
import javanumerics.isolation.Watchdog;
import javanumerics.isolation.World;
import javanumerics.isolation.Worlds;
import javanumerics.judging.IgnoredExceptions;
import javanumerics.judging.Referee;
import javanumerics.judging.Survey;
import javanumerics.messages.Message;
import javanumerics.search.Budget;
import javanumerics.standins.LastBit;
import javanumerics.values.Constants;
import javanumerics.values.Dice;

/** The classes being checked, and all that the searches of their members share. */
final class Session {

  /**
   * Stored cases are kept short. Only a module is sure to speak version 2, which it takes to see
   * that a plain static method leaves its arrays alone.
   */
  enum Purpose {
    RECORD,
    MODULE,
    ADAPTER,
  }

  private static final int SAMPLES_A_MEMBER = 8;

  final String seed;
  final Purpose purpose;
  final Tools tools;
  final Worlds worlds;
  final List<Member> subjects;

  /** The methods that are not checked, since they are protected or package-private. */
  final List<Member> hidden;

  final Planner.Context context = new Planner.Context();
  final IgnoredExceptions ignored;
  final Referee referee;
  final Replayer replayer;
  private boolean isSurveyed;

  Session(Message settings, Watchdog watchdog) throws ReflectiveOperationException, IOException {
    seed = settings.number("seed").toPlainString();
    purpose = Purpose.valueOf(settings.text("purpose"));
    ClassPath classPath = new ClassPath(settings.texts("classpath"));
    List<String> classNames = settings.texts("classNames");
    // Plans are made from a copy of the classes that is never initialized.
    Members members = new World(classPath, classPath::bytesOf).members;
    List<Class<?>> named = new ArrayList<>();
    for (String name : classNames) named.add(load(members, name));
    List<Class<?>> classes = Subjects.withNested(members, named);
    subjects = Subjects.of(members, classes, named);
    hidden = Subjects.hiddenIn(members, classes);

    Scope scope = new Scope(classPath, classNames, subjects);
    tools = settings.flag("hasTools") ? bytecodeTools(scope) : new Tools(scope);
    worlds = new Worlds(classPath, tools::bytesOf, watchdog);
    Budget.resetAllowance(worlds);
    replayer = new Replayer(worlds);
    context.repertoire = new Repertoire(members, classPath, classes);
    ignored = new IgnoredExceptions(settings.texts("ignoredExceptions"), members, classPath);
    referee = new Referee(worlds, context.repertoire, subjects, ignored);

    Map<Object, Constants> constants = new HashMap<>();
    context.memberConstants = member -> constants.computeIfAbsent(member, key -> tools.constantsOf(member));
    context.classConstants = type -> constants.computeIfAbsent(type, key -> tools.constantsOf(type));
    context.staticBefore = referee.staticState.settings::writersFor;
    context.staticAfter = referee.staticState.settings::readersAfter;
  }

  private static Class<?> load(Members members, String name) throws ClassNotFoundException {
    try {
      return members.load(name);
    } catch (NoClassDefFoundError error) {
      // With no cause, the file was found but holds another class, as when the name lacks its package.
      if (error.getCause() != null) throw error;
      throw new ClassNotFoundException(name, error);
    }
  }

  /** They are named only by reflection, so that the rest compiles where ASM and JaCoCo are not at hand. */
  private static Tools bytecodeTools(Scope scope) throws ReflectiveOperationException {
    Class<?> type = Class.forName("javanumerics.bytecode.BytecodeTools");
    return (Tools) type.getConstructor(Scope.class).newInstance(scope);
  }

  void noteLoss(List<Call> calls, Reason reason) {
    Call culprit = calls.get(calls.size() - 1);
    worlds.addLoss(culprit, reason);
    context.repertoire.avoid(culprit.signature);
  }

  /** Returns why a member gets no cases, or null if it may. */
  Reason obstacleTo(Member member) {
    Reason obstacle = context.repertoire.obstacleTo(member);
    if (obstacle == null) obstacle = worlds.whyGivenUp(member.signature);
    return obstacle == null ? referee.instability.always.get(member.signature) : obstacle;
  }

  /** Surveys all members, whatever the filter, since a case must hold after those of any other. */
  void survey() throws ReflectiveOperationException {
    if (isSurveyed) return;
    isSurveyed = true;
    List<List<Script>> samples = new ArrayList<>();
    for (Member member : subjects) {
      if (obstacleTo(member) != null) continue;
      // The same for every seed, so that a member which is left out once is left out each time.
      Planner planner = new Planner(member, context, new Dice(member.signature));
      if (worlds.lossesTo(member.signature) > 0) planner.experience.forbidLarge();
      else planner.experience.discourageLarge();
      Map<String, Script> distinct = new LinkedHashMap<>();
      for (int i = 0; i < SAMPLES_A_MEMBER; i++) {
        Script script = planner.fresh().script(true);
        if (context.bounds.allow(script.calls)) distinct.put(Call.format(script.calls), script);
      }
      samples.add(new ArrayList<>(distinct.values()));
    }
    new Survey(referee).run(samples);
  }

  MemberCases begin(Member member, int wanted) throws ReflectiveOperationException {
    tools.beginMember();
    tools.beginCase();
    referee.beginMember(member);
    tools.keepCase(); // the static initializer has run
    return new MemberCases(this, member, wanted);
  }

  /** Runs calls that the runner wrote. A stored case is free of the limits on made-up ones, and counts as coverage. */
  Execution run(List<Call> calls, boolean isStored) throws ReflectiveOperationException {
    if (!isStored && !context.bounds.allow(calls)) throw Abandoned.skipped(Reason.OUT_OF_BOUNDS);
    long allowance = worlds.allowance;
    if (isStored) worlds.allowance = Guard.UNLIMITED;
    try {
      tools.beginCase();
      Script script = Script.of(calls);
      script.isLong = true;
      Execution execution = referee.judge(script, false);
      if (isStored) tools.keepCase();
      return execution;
    } finally {
      worlds.allowance = allowance;
    }
  }

  List<Message> distrusted() {
    List<Message> all = new ArrayList<>();
    referee.instability
      .distrusted()
      .forEach((signature, reason) -> all.add(new Message().with("signature", signature).with("reason", reason)));
    return all;
  }

  List<Member> subjectsNamed(List<String> signatures) {
    return subjects
      .stream()
      .filter(it -> signatures.contains(it.signature))
      .collect(Collectors.toList());
  }

  /** Counts what runs while these classes load. Otherwise that would count only where a kept case is the first to use them. */
  void creditLoading(Set<String> classNames) throws IOException {
    tools.beginMember();
    tools.beginCase();
    World world = worlds.create(World.Kind.TRACED);
    for (String name : classNames) {
      try {
        worlds.initialize(world, name, 0);
      } catch (ClassNotFoundException | LinkageError | Abandoned unusable) {
        // No case has needed the class, so it just shows as not reached.
      }
    }
    tools.keepCase();
    tools.keepMember();
  }

  static Message caseOf(Execution execution) {
    return caseOf(execution.calls(), execution.results());
  }

  static Message caseOf(List<Call> calls, String results) {
    return new Message()
      .with("calls", Call.format(calls))
      .with("results", results)
      .with("mayUseMath", LastBit.wasCalled);
  }
}
