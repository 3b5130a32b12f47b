// A console prints only whole lines. So text waits for the end of its line, or else until the running code has returned.

/** `java.io.PrintStream`, for text. */
export interface PrintStream {
  print(text: string): void;
  println(text?: string): void;
}

type Level = 'log' | 'error';

function streamFor(level: Level): PrintStream {
  let unfinished = '';
  const write = (line: string): void =>
    (globalThis as unknown as { console: Record<Level, (line: string) => void> }).console[level](line);
  const flush = (): void => {
    if (unfinished !== '') write(unfinished);
    unfinished = '';
  };
  const print = (text: string): void => {
    const wasFinished = unfinished === '';
    const lines = (unfinished + text).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) write(line);
    if (wasFinished && unfinished !== '') void Promise.resolve().then(flush);
  };
  return { print, println: (text = '') => print(`${text}\n`) };
}

/** `System.out` and `System.err`, for a program that prints parts of lines. */
export const StandardStreams = {
  /** `System.out`. */
  out: /* @__PURE__ */ streamFor('log'),
  /** `System.err`. */
  err: /* @__PURE__ */ streamFor('error'),
};
