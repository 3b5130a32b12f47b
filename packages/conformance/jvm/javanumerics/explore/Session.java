package javanumerics.explore;

import java.util.*;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.calls.Member;
import javanumerics.calls.Members;
import javanumerics.inputs.ClassPath;
import javanumerics.inputs.Constants;
import javanumerics.inputs.Dice;
import javanumerics.plans.Plan.Script;
import javanumerics.plans.Planner;
import javanumerics.plans.Repertoire;
import javanumerics.worlds.Referee;
import javanumerics.worlds.Watchdog;
import javanumerics.worlds.World;
import javanumerics.worlds.Worlds;

/** The classes being checked, and all that the searches of their members share. */
final class Session {
  /**
   * Stored cases are kept short. Only a module is sure to speak version 2, which it takes to see
   * that a plain static method leaves its arrays alone.
   */
  enum Purpose {
    RECORD,
    MODULE,
    ADAPTER
  }

  private static final int SAMPLES_A_MEMBER = 8;

  final String seed;
  final Purpose purpose;
  final Tools tools;
  final Worlds worlds;
  final List<Member> subjects;
  final Planner.Context context = new Planner.Context();
  final Referee referee;
  private boolean isSurveyed;

  Session(
      ClassPath classPath,
      List<String> classNames,
      String seed,
      Purpose purpose,
      boolean hasTools,
      Watchdog watchdog)
      throws ReflectiveOperationException {
    this.seed = seed;
    this.purpose = purpose;
    // Plans are made from a copy of the classes that is never initialized.
    Members members = new World(classPath, classPath::bytesOf).members;
    List<Class<?>> named = new ArrayList<>();
    for (String name : classNames) named.add(members.load(name));
    List<Class<?>> classes = Subjects.withNested(members, named);
    subjects = Subjects.of(members, classes, named);

    Set<String> own = new TreeSet<>();
    for (String name : classNames) {
      if (classPath.bytesOf(name) != null) own.add(name);
      own.addAll(classPath.classNames().subSet(name + "$", name + "%"));
    }
    tools =
        hasTools
            ? (Tools)
                Class.forName("javanumerics.bytecode.BytecodeTools")
                    .getConstructor(ClassPath.class, Set.class)
                    .newInstance(classPath, own)
            : new Tools(classPath, own);
    worlds =
        new Worlds(
            classPath,
            name -> tools.bytesOf(name, true),
            name -> tools.bytesOf(name, false),
            watchdog);
    context.repertoire = new Repertoire(members, classPath, classes);
    referee = new Referee(worlds, context.repertoire, subjects);

    Map<Object, Constants> constants = new HashMap<>();
    context.memberConstants =
        member -> constants.computeIfAbsent(member, key -> tools.constantsOf(member));
    context.classConstants =
        type -> constants.computeIfAbsent(type, key -> tools.constantsOf(type));
    context.staticBefore = referee.staticState::writersFor;
    context.staticAfter = referee.staticState::readersAfter;
  }

  /** Returns why a member gets no cases, or null if it may. */
  String obstacleTo(Member member) {
    String obstacle = context.repertoire.obstacleTo(member);
    if (obstacle == null) obstacle = worlds.whyGivenUp(member.signature);
    return obstacle == null ? referee.instability.always.get(member.signature) : obstacle;
  }

  /** Surveys all members, whatever the filter, since a case must hold after those of any other. */
  void survey() throws ReflectiveOperationException {
    if (isSurveyed) return;
    isSurveyed = true;
    worlds.allowance = Tally.STEPS_A_CALL;
    List<List<Script>> samples = new ArrayList<>();
    for (Member member : subjects) {
      if (obstacleTo(member) != null) continue;
      // The same for every seed, so that a member which is left out once is left out each time.
      Planner planner = new Planner(member, context, new Dice(member.signature));
      planner.experience.noteOversized(worlds.lossesTo(member.signature) > 0 ? 1_000_000 : 20);
      Map<String, Script> distinct = new LinkedHashMap<>();
      for (int i = 0; i < SAMPLES_A_MEMBER; i++) {
        Script script = planner.fresh().script(true);
        if (context.bounds.allow(script.calls)) distinct.put(Call.format(script.calls), script);
      }
      samples.add(new ArrayList<>(distinct.values()));
    }
    referee.survey(samples);
  }

  MemberCases begin(Member member, int wanted) throws ReflectiveOperationException {
    tools.beginMember();
    tools.beginCase();
    referee.beginMember(member);
    tools.keepCase(); // the static initializer has run
    return new MemberCases(this, member, wanted);
  }

  static String lineOf(Execution execution) {
    return Call.format(execution.calls()) + "\t=>\t" + execution.results();
  }
}
