package javanumerics.worlds;

import java.util.*;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.calls.TokenWriter;
import javanumerics.hooks.Abandoned;
import javanumerics.hooks.Chance;
import javanumerics.hooks.Guard;
import javanumerics.inputs.ClassPath;

/** Makes worlds, and runs calls in them under the guard and the watchdog. */
public final class Worlds {
  private static final int MOST_LOSSES = 3;

  private final ClassPath classPath;
  private final World.ClassFiles traced;
  private final World.ClassFiles guarded;
  private final Watchdog watchdog;

  /** The calls that earlier JVMs were lost to, each with the reason, by their signature. */
  private final Map<String, Map<List<String>, String>> losses = new HashMap<>();

  private World pristine;

  /** How many steps a call may take. */
  public long allowance;

  /** How many steps all calls have taken so far. */
  public long stepsTaken;

  public Worlds(
      ClassPath classPath, World.ClassFiles traced, World.ClassFiles guarded, Watchdog watchdog) {
    this.classPath = classPath;
    this.traced = traced;
    this.guarded = guarded;
    this.watchdog = watchdog;
  }

  World create(boolean isTraced) {
    return new World(classPath, isTraced ? traced : guarded);
  }

  /** Runs a class's static initializer outside any case. */
  void initialize(World world, String className, int era) throws ClassNotFoundException {
    Thread.currentThread().setContextClassLoader(world);
    Guard.allow(Guard.UNLIMITED);
    Chance.begin(era);
    Class.forName(className, true, world);
  }

  StaticFields watch(World world) {
    if (pristine == null) pristine = create(false);
    return new StaticFields(world, pristine);
  }

  public void addLoss(Call call, String reason) {
    losses.computeIfAbsent(call.signature, key -> new HashMap<>()).put(call.arguments, reason);
  }

  public int lossesTo(String signature) {
    return losses.getOrDefault(signature, Collections.emptyMap()).size();
  }

  /** Returns why a member is never called again, or null if it still is. */
  public String whyGivenUp(String signature) {
    if (lossesTo(signature) < MOST_LOSSES) return null;
    return "on " + MOST_LOSSES + " inputs " + losses.get(signature).values().iterator().next();
  }

  Execution begin(World world, boolean keepsTokens, int era) {
    Thread.currentThread().setContextClassLoader(world);
    Chance.begin(era);
    return new Execution(world.members, keepsTokens);
  }

  /**
   * Makes a call. Throws {@link Abandoned} if it gives no answer, and a {@link LinkageError} if a
   * class is missing.
   */
  Execution.Step run(Execution execution, Call call) throws ReflectiveOperationException {
    String loss =
        losses.isEmpty()
            ? null
            : losses.getOrDefault(call.signature, Collections.emptyMap()).get(call.arguments);
    if (loss != null) throw Abandoned.skipped(loss).blaming(call.signature);
    watchdog.enter(execution, call);
    Guard.allow(allowance);
    try {
      Execution.Step step = execution.run(call);
      // The JDK's own work on a string is not seen, but for what comes of it.
      if (step.value instanceof String) Guard.allocate(((String) step.value).length());
      Guard.confirm();
      return step;
    } catch (Abandoned stopped) {
      throw stopped.blaming(call.signature);
    } catch (VirtualMachineError exhausted) {
      throw Abandoned.oversized(
              exhausted instanceof StackOverflowError
                  ? "it overflows the stack"
                  : "it runs out of memory")
          .blaming(call.signature);
    } catch (TokenWriter.TooLong endless) {
      throw Abandoned.oversized("its result is too long").blaming(call.signature);
    } catch (RuntimeException unwritable) {
      throw Abandoned.skipped("its result cannot be written down: " + unwritable)
          .blaming(call.signature);
    } finally {
      watchdog.leave();
      stepsTaken += Guard.stepsTaken();
      Guard.allow(Guard.UNLIMITED);
    }
  }

  Execution runAll(World world, List<Call> calls, int era) throws ReflectiveOperationException {
    Execution execution = begin(world, true, era);
    for (Call call : calls) run(execution, call);
    return execution;
  }
}
