package javanumerics.isolation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.guard.Reason;
import javanumerics.messages.Channel;
import javanumerics.messages.Message;

/**
 * Tells the runner which call hung, or ended the JVM, where no hook could stop it. A thread cannot be stopped, so the
 * runner starts another JVM, which passes over that call.
 */
public final class Watchdog {

  private static final int TICK_MILLISECONDS = 100;
  private static final int TICKS_A_HEARTBEAT = 20;

  private final Channel channel;
  private volatile Execution execution;
  private volatile Call call;
  private volatile int ticks;

  /** Whether a call has been running since the last heartbeat. */
  private volatile boolean wasBusy;

  public Watchdog(Channel channel, BigDecimal timeoutSeconds) {
    this.channel = channel;
    Runtime.getRuntime().addShutdownHook(new Thread(() -> giveUp(Reason.EXITS)));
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
    wasBusy = true;
  }

  private void watch(BigDecimal timeoutSeconds) {
    double mostTicks = (timeoutSeconds.doubleValue() * 1000) / TICK_MILLISECONDS;
    for (int beat = 1; ; beat++) {
      try {
        Thread.sleep(TICK_MILLISECONDS);
      } catch (InterruptedException ignored) {
        continue;
      }
      if (call != null && ticks++ > mostTicks) giveUp(Reason.timeout(timeoutSeconds));
      if (beat % TICKS_A_HEARTBEAT == 0 && (wasBusy || call != null)) {
        wasBusy = false;
        channel.send(new Message().with("kind", "alive"));
      }
    }
  }

  private void giveUp(Reason reason) {
    Call culprit = call;
    if (culprit != null) {
      List<Call> calls = new ArrayList<>(execution.calls());
      calls.add(culprit);
      channel.send(new Message().with("kind", "lost").with("reason", reason).with("calls", Call.format(calls)));
    }
    Runtime.getRuntime().halt(1);
  }
}
