import { printable } from '@java-numerics/internal-jdk/calls';

const QUIET_MILLISECONDS = 5000;

/** Says on stderr what a long run is doing, every few seconds. A short run says nothing. */
export class Progress {
  private readonly startedAt = Date.now();
  private spokeAt = this.startedAt;
  private activity = '';
  // The timer speaks while the JVM is awaited. The translation itself is synchronous, so there `show` must.
  private readonly timer = setInterval(() => this.speakIfDue(), 1000).unref();

  show(activity: string): void {
    this.activity = activity;
    this.speakIfDue();
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private speakIfDue(): void {
    const now = Date.now();
    if (now - this.spokeAt < QUIET_MILLISECONDS) return;
    this.spokeAt = now;
    process.stderr.write(`${Math.round((now - this.startedAt) / 1000)} s ${printable(this.activity)}\n`);
  }
}
