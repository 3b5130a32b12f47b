package javanumerics.worlds;

import java.util.ArrayList;
import java.util.List;
import javanumerics.calls.Call;
import javanumerics.calls.Channel;
import javanumerics.calls.Execution;
import javanumerics.calls.Text;

/**
 * Tells the runner which call hung, or ended the JVM, where no hook could stop it. A thread cannot
 * be stopped, so the runner starts another JVM, which passes over that call.
 */
public final class Watchdog {
  private static final int TICK_MILLISECONDS = 100;
  private static final int TICKS_A_HEARTBEAT = 20;

  private final Channel channel;
  private volatile Execution execution;
  private volatile Call call;
  private volatile int ticks;

  public Watchdog(Channel channel, String timeoutSeconds) {
    this.channel = channel;
    Runtime.getRuntime().addShutdownHook(new Thread(() -> giveUp("it exits the JVM")));
    Thread thread = new Thread(() -> watch(timeoutSeconds));
    thread.setDaemon(true);
    thread.start();
  }

  void enter(Execution running, Call next) {
    ticks = 0;
    execution = running;
    call = next;
  }

  void leave() {
    call = null;
  }

  private void watch(String timeoutSeconds) {
    double mostTicks = Double.parseDouble(timeoutSeconds) * 1000 / TICK_MILLISECONDS;
    for (int beat = 1; ; beat++) {
      try {
        Thread.sleep(TICK_MILLISECONDS);
      } catch (InterruptedException ignored) {
        continue;
      }
      if (call == null) continue;
      if (ticks++ > mostTicks) giveUp("it gave no answer within " + timeoutSeconds + " s");
      if (beat % TICKS_A_HEARTBEAT == 0) channel.send("alive");
    }
  }

  private void giveUp(String reason) {
    Call culprit = call;
    if (culprit != null) {
      List<Call> calls = new ArrayList<>(execution.calls());
      calls.add(culprit);
      channel.send("lost", Text.quote(reason), Call.format(calls));
    }
    Runtime.getRuntime().halt(1);
  }
}
