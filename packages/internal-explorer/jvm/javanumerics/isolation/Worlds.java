package javanumerics.isolation;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.calls.TokenWriter;
import javanumerics.guard.Abandoned;
import javanumerics.guard.Guard;
import javanumerics.guard.Reason;
import javanumerics.standins.Chance;

/** Makes worlds, and runs calls in them under the guard and the watchdog. */
public final class Worlds {

  private static final int MOST_LOSSES = 3;

  private final ClassPath classPath;
  private final BiFunction<String, World.Kind, byte[]> classFiles;
  private final Watchdog watchdog;

  /** The calls that earlier JVMs were lost to, each with the reason, by their signature. */
  private final Map<String, Map<List<String>, Reason>> losses = new HashMap<>();

  private final Map<Integer, World> pristine = new HashMap<>();

  /** Returns why a call must not be made next, or null if it may. */
  public BiFunction<Execution, Call, Abandoned> veto = (execution, call) -> null;

  /** How many steps a call may take. */
  public long allowance;

  /** How many steps all calls have taken so far. */
  public long stepsTaken;

  public Worlds(ClassPath classPath, BiFunction<String, World.Kind, byte[]> classFiles, Watchdog watchdog) {
    this.classPath = classPath;
    this.classFiles = classFiles;
    this.watchdog = watchdog;
  }

  public World create(World.Kind kind) {
    return new World(classPath, name -> classFiles.apply(name, kind));
  }

  /** Runs a class's static initializer outside any case. */
  public void initialize(World world, String className, int era) throws ClassNotFoundException {
    Thread.currentThread().setContextClassLoader(world);
    Guard.allow(Guard.UNLIMITED);
    Chance.begin(era);
    Class.forName(className, true, world);
  }

  /** Returns one of the worlds in which no case ever runs. */
  public World pristine(int number) {
    return pristine.computeIfAbsent(number, key -> create(World.Kind.PLAIN));
  }

  public void addLoss(Call call, Reason reason) {
    losses.computeIfAbsent(call.signature, key -> new HashMap<>()).put(call.arguments, reason);
  }

  public int lossesTo(String signature) {
    return losses.getOrDefault(signature, Collections.emptyMap()).size();
  }

  /** Returns why a member is never called again, or null if it still is. */
  public Reason whyGivenUp(String signature) {
    if (lossesTo(signature) < MOST_LOSSES) return null;
    return Reason.lostTooOften(MOST_LOSSES, losses.get(signature).values().iterator().next());
  }

  public Execution begin(World world, boolean keepsTokens, int era) {
    Thread.currentThread().setContextClassLoader(world);
    Chance.begin(era);
    return new Execution(world.members, keepsTokens);
  }

  /**
   * Makes a call. Throws {@link Abandoned} if it gives no answer, and a {@link LinkageError} if a
   * class is missing.
   */
  public Execution.Step run(Execution execution, Call call) throws ReflectiveOperationException {
    Reason loss = losses.containsKey(call.signature) ? losses.get(call.signature).get(call.arguments) : null;
    if (loss != null) throw Abandoned.skipped(loss).blaming(call.signature);
    Abandoned refusal = veto.apply(execution, call);
    if (refusal != null) throw refusal;
    Execution.Step step = runGuarded(execution, call);
    // Loading a class there may read the clock, which the case has not done.
    Chance.aside(((World) execution.loader()).afterCall);
    return step;
  }

  private Execution.Step runGuarded(Execution execution, Call call) throws ReflectiveOperationException {
    watchdog.enter(execution, call);
    Chance.beginCall(execution.steps.size());
    Guard.allow(allowance);
    try {
      Execution.Step step = execution.run(call);
      // The JDK's own work on a string is not seen, but for what comes of it.
      if (step.value instanceof String) Guard.allocate(((String) step.value).length());
      if (call.signature.startsWith("java.util.")) Chance.seeded(step.value); // only seeded generators are ever built
      Guard.confirm();
      return step;
    } catch (Abandoned stopped) {
      throw stopped.blaming(call.signature);
    } catch (StackOverflowError exhausted) {
      throw Abandoned.oversized(Reason.STACK_OVERFLOW).blaming(call.signature);
    } catch (VirtualMachineError exhausted) {
      throw Abandoned.oversized(Reason.OUT_OF_MEMORY).blaming(call.signature);
    } catch (TokenWriter.TooLong endless) {
      throw Abandoned.oversized(Reason.RESULT_TOO_LONG).blaming(call.signature);
    } catch (RuntimeException unwritable) {
      throw Abandoned.skipped(Reason.unwritable(unwritable)).blaming(call.signature);
    } finally {
      watchdog.leave();
      stepsTaken += Guard.stepsTaken();
      Guard.allow(Guard.UNLIMITED);
    }
  }

  public Execution runAll(World world, List<Call> calls, int era) throws ReflectiveOperationException {
    Execution execution = begin(world, true, era);
    for (Call call : calls) run(execution, call);
    return execution;
  }
}
