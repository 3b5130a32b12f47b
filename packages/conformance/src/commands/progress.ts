const REDRAW_MILLISECONDS = 100;

/** One line on stderr that redraws itself. It shows only on a terminal. */
export class Progress {
  private drawnAt = 0;

  show(text: string): void {
    if (!process.stderr.isTTY || Date.now() - this.drawnAt < REDRAW_MILLISECONDS) return;
    this.drawnAt = Date.now();
    this.clear();
    process.stderr.write(text.slice(0, (process.stderr.columns || 80) - 1));
  }

  clear(): void {
    if (!process.stderr.isTTY) return;
    process.stderr.cursorTo(0);
    process.stderr.clearLine(1);
  }
}
