package javanumerics.server;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javanumerics.calls.Call;
import javanumerics.guard.Abandoned;
import javanumerics.isolation.World;
import javanumerics.isolation.Worlds;
import javanumerics.messages.Message;
import javanumerics.standins.LastBit;

/**
 * Runs a case as another JVM might that Java allows: with other last bits from {@code Math}, or another order in hash
 * tables. Each such variant has a world of its own, since static tables depend on it too.
 */
final class Replayer {

  /** A loop may converge later on other bits, but must still end. */
  private static final int EXTRA_STEPS = 100;

  private final Worlds worlds;
  private final Map<String, World> worldsByVariant = new HashMap<>();

  Replayer(Worlds worlds) {
    this.worlds = worlds;
  }

  Message replay(Message request) throws ReflectiveOperationException {
    LastBit.Library library = LastBit.Library.valueOf(request.text("library"));
    World.Kind kind = request.flag("isInsertionOrder") ? World.Kind.INSERTION_ORDER : World.Kind.PLAIN;
    if (!request.flag("isRetry")) LastBit.GUESSES.forgetIfFull();
    World world = worldsByVariant.computeIfAbsent(library + " " + kind, key -> worlds.create(kind));
    String results = resultsOf(Call.parse(request.text("calls")), world, library);
    if (results == null) worldsByVariant.values().remove(world);
    return new Message().with("results", results).with("guesses", LastBit.GUESSES.takeUnchecked());
  }

  void correct(List<Message> corrections) {
    for (Message it : corrections) LastBit.GUESSES.correct(it.text("call"), it.text("result"));
    // A wrong guess may have gone into a static field.
    worldsByVariant.keySet().removeIf(variant -> variant.startsWith(LastBit.Library.JAVA_MATH.name()));
  }

  /** Returns null if there is no answer. The search must not notice the replay, so the counts of steps are set back. */
  private String resultsOf(List<Call> calls, World world, LastBit.Library library) throws ReflectiveOperationException {
    long allowance = worlds.allowance;
    long stepsTaken = worlds.stepsTaken;
    worlds.allowance *= EXTRA_STEPS;
    LastBit.library = library;
    try {
      return worlds.runAll(world, calls, 0).results();
    } catch (Abandoned | ExceptionInInitializerError stopped) {
      return null;
    } finally {
      LastBit.library = LastBit.Library.JVM;
      worlds.allowance = allowance;
      worlds.stepsTaken = stepsTaken;
    }
  }
}
