package javanumerics.standins;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javanumerics.calls.TokenWriter;
import javanumerics.guard.Guard;
import javanumerics.guard.Reason;
import javanumerics.messages.Message;

/**
 * What JavaMath answers, as far as the JVM knows. To ask the runner at every call would be slow, and the JVM's own answer
 * is nearly always the same. So that is the guess, and a case runs again only if the runner corrects one.
 */
public final class Guesses {

  /** A case with more new calls is given up. */
  private static final int MOST_A_CASE = 50_000;

  private static final int MOST_REMEMBERED = 200_000;

  private static final class Answer {

    double value;
    double strict;
  }

  /** By the call: the function's name and its arguments' bits, with blanks between. */
  private final Map<String, Answer> answers = new HashMap<>();

  private final List<String> unchecked = new ArrayList<>();

  Guesses() {}

  synchronized double answer(String name, double jvm, double strict, double... arguments) {
    StringJoiner call = new StringJoiner(" ").add(name);
    for (double argument : arguments) call.add(TokenWriter.body(argument));
    Answer known = answers.get(call.toString());
    if (known != null) return known.value;
    if (unchecked.size() == MOST_A_CASE) throw Guard.refusal(Reason.tooManySteps(MOST_A_CASE));
    Answer guess = new Answer();
    guess.value = jvm;
    guess.strict = strict;
    answers.put(call.toString(), guess);
    unchecked.add(call.toString());
    return jvm;
  }

  /** Returns the guesses since the last time. They count as right from now on, unless they are corrected. */
  public synchronized List<Message> takeUnchecked() {
    List<Message> guesses = new ArrayList<>();
    for (String call : unchecked)
      guesses.add(new Message().with("call", call).with("result", TokenWriter.body(answers.get(call).value)));
    unchecked.clear();
    return guesses;
  }

  /** Takes JavaMath's answer only if Java allows it, so that a fault in JavaMath is never excused. */
  public synchronized void correct(String call, String bits) {
    Answer answer = answers.get(call);
    long corrected = Long.parseUnsignedLong(bits, 16);
    if (answer == null) return;
    long distance = corrected - Double.doubleToLongBits(answer.strict);
    if (distance >= -1 && distance <= 1) answer.value = Double.longBitsToDouble(corrected);
  }

  /** Keeps the memory bounded. It is safe only before a case's first run. */
  public synchronized void forgetIfFull() {
    if (answers.size() > MOST_REMEMBERED) answers.clear();
  }
}
