const REDRAW_MILLISECONDS = 100;
const LOG_MILLISECONDS = 5000;

/** Says on stderr how far a run is: a line that redraws itself on a terminal, and elsewhere a new one now and then. */
export class Progress {
  private readonly startedAt = Date.now();
  private text = '';
  private drawnAt = 0;
  private timer: NodeJS.Timeout | undefined;

  show(text: string): void {
    this.text = text;
    // The timer speaks while a slow port keeps the caller waiting.
    this.timer ??= setInterval(() => this.draw(), process.stderr.isTTY ? 1000 : LOG_MILLISECONDS).unref();
    if (process.stderr.isTTY && Date.now() - this.drawnAt >= REDRAW_MILLISECONDS) this.draw();
  }

  private draw(): void {
    this.drawnAt = Date.now();
    const line = `${Math.round((this.drawnAt - this.startedAt) / 1000)} s ${this.text}`;
    this.erase();
    process.stderr.write(process.stderr.isTTY ? line.slice(0, (process.stderr.columns || 80) - 1) : `${line}\n`);
  }

  private erase(): void {
    if (!process.stderr.isTTY) return;
    process.stderr.cursorTo(0);
    process.stderr.clearLine(1);
  }

  /** Stops until the next `show`. */
  clear(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.erase();
  }
}

const lastWords = new Set<() => void>();

/** Has `report` print the results so far if the user interrupts. Returns a function that takes it back. */
export function onInterrupt(report: () => void): () => void {
  lastWords.add(report);
  return () => lastWords.delete(report);
}

export function interrupted(): void {
  const reports = [...lastWords];
  lastWords.clear();
  for (const report of reports) report();
}
