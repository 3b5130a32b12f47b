// A console prints only whole lines. So text goes straight to the process's stream where there is one, and otherwise
// waits for the end of its line.

/** `java.io.PrintStream`, for text. */
export interface PrintStream {
  print(text: string): void;
  println(text?: string): void;
}

interface Host {
  process?: Partial<Record<'stdout' | 'stderr', { write(text: string): unknown }>>;
  console: Record<'log' | 'error', (line: string) => void>;
}

function streamFor(stream: 'stdout' | 'stderr', level: 'log' | 'error'): PrintStream {
  let unfinished = '';
  const print = (text: string): void => {
    const host = globalThis as unknown as Host;
    const direct = host.process?.[stream];
    if (direct) return void direct.write(text);
    const lines = (unfinished + text).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) host.console[level](line);
  };
  return { print, println: (text = '') => print(`${text}\n`) };
}

/** `System.out` and `System.err`, for a program that prints parts of lines. */
export const StandardStreams = {
  /** `System.out`. */
  out: /* @__PURE__ */ streamFor('stdout', 'log'),
  /** `System.err`. */
  err: /* @__PURE__ */ streamFor('stderr', 'error'),
};
