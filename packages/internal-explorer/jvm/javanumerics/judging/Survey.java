package javanumerics.judging;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.drafting.Plan.Script;
import javanumerics.guard.Abandoned;
import javanumerics.staticstate.StaticState;

/** Learns from a few cases of each member which are unstable, and what changes static state, before any is trusted. */
public final class Survey {

  /** Each costs a new world, and a member's first few show which fields it writes. */
  private static final int WRITING_SAMPLES_A_MEMBER = 3;

  private final Referee referee;
  private final StaticState staticState;

  /** The samples that gave an answer, by whether they changed static fields. */
  private final List<Script> writing = new ArrayList<>();

  private final List<Script> reading = new ArrayList<>();

  /** The calls of the samples, as they ran, by whether their member ever changed static fields. */
  private final List<List<Call>> callsOfWriters = new ArrayList<>();

  private final List<List<Call>> callsOfReaders = new ArrayList<>();

  public Survey(Referee referee) {
    this.referee = referee;
    staticState = referee.staticState;
  }

  public void run(List<List<Script>> samplesByMember) throws ReflectiveOperationException {
    referee.world.renew();
    for (List<Script> samples : samplesByMember) sort(samples);
    // A setter among the first samples would hide the change that is being examined.
    staticState.addSamples(callsOfReaders);
    staticState.addSamples(callsOfWriters);
    judgeAll(writing);
    judgeAll(reading);
    staticState.isSurveyed = true;
  }

  private void sort(List<Script> samples) throws ReflectiveOperationException {
    int writes = 0;
    List<List<Call>> answered = new ArrayList<>();
    for (Script sample : samples) {
      Execution execution = answerTo(sample);
      boolean hasWritten = noteWrites(sample);
      if (execution != null) {
        (hasWritten ? writing : reading).add(sample);
        if (sample.calls.stream().noneMatch(Survey::isStaticVoid)) answered.add(execution.calls());
      }
      if (hasWritten && ++writes == WRITING_SAMPLES_A_MEMBER) break;
    }
    (writes > 0 ? callsOfWriters : callsOfReaders).addAll(answered);
  }

  /** Returns the sample as it ran, or null if it gave no answer. */
  private Execution answerTo(Script sample) throws ReflectiveOperationException {
    try {
      return referee.runObserved(sample);
    } catch (Abandoned stopped) {
      return null;
    }
  }

  /** Returns whether the sample changed static fields, and then starts a new world. */
  private boolean noteWrites(Script sample) throws ReflectiveOperationException {
    Set<String> written = staticState.changesIn(referee.world);
    if (written.isEmpty()) return false;
    staticState.noteWrites(sample.calls.get(sample.subjectIndex).signature, written);
    referee.world.renew();
    return true;
  }

  private static boolean isStaticVoid(Call call) {
    return call.signature.endsWith(":void") && !call.signature.contains("#");
  }

  private void judgeAll(List<Script> samples) throws ReflectiveOperationException {
    for (Script sample : samples) {
      try {
        referee.judge(sample, true);
      } catch (Abandoned stopped) {
        // What the referee has learnt is all that is wanted here.
      }
    }
  }
}
