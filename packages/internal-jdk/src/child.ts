import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { MAX_LINE_LENGTH } from './calls/text.js';
import { InputError } from './input-error.js';

export interface Launch {
  /** A shell command, or a program when there are `args`. */
  command: string;
  args?: string[];
  /** Keep stderr for the message about an exit, instead of passing it through. */
  captureLog?: boolean;
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  /** The longest line that it may write, if that is not the protocol's. */
  maxLineLength?: number;
}

/** Reading pauses at this many unclaimed lines, so that a child that floods its output cannot fill our memory. */
const MAX_WAITING_LINES = 10_000;
/** How long output may still arrive after an exit, when a process that the child started holds the pipe open. */
const DRAIN_MILLISECONDS = 500;

const running = new Set<Child>();

function killAll(): void {
  for (const child of running) child.kill();
}

/** A child process, read line by line. */
export class Child {
  private readonly process: ChildProcess;
  private readonly maxLineLength: number;
  private lines: string[] = [];
  private claimed = 0;
  private partial = '';
  private log = '';
  /** Why no more lines will come. */
  private end: string | undefined;
  private wake: (() => void) | undefined;

  constructor({ command, args, captureLog, cwd, env, maxLineLength = MAX_LINE_LENGTH }: Launch) {
    this.maxLineLength = maxLineLength;
    // A process group of its own lets us stop a shell together with what it started.
    this.process = spawn(command, args ?? [], {
      cwd,
      env,
      shell: args === undefined,
      detached: process.platform !== 'win32',
      stdio: ['pipe', 'pipe', captureLog ? 'pipe' : 'inherit'],
    });
    if (!process.listeners('exit').includes(killAll)) process.on('exit', killAll);
    running.add(this);

    const exited = (code: number | null, signal: string | null): void =>
      this.finish(`it exited with ${signal ?? `code ${code}`}${this.log ? `: ${this.log.trim()}` : ''}`);
    this.process.on('error', (error) => this.finish(`it could not start: ${error.message}`));
    this.process.on('close', exited);
    this.process.on('exit', (code, signal) =>
      setTimeout(() => setImmediate(exited, code, signal), DRAIN_MILLISECONDS).unref(),
    );
    this.process.stdin?.on('error', () => {}); // the exit is reported instead
    this.process.stdout?.setEncoding('utf8').on('data', (chunk: string) => this.receive(chunk));
    this.process.stderr
      ?.setEncoding('utf8')
      .on('data', (chunk: string) => (this.log = (this.log + chunk).slice(-2000)));
  }

  private receive(chunk: string): void {
    if (this.end !== undefined) return;
    const pieces = chunk.split('\n');
    pieces[0] = this.partial + pieces[0];
    if (pieces[0].length > this.maxLineLength) {
      return this.finish(`it wrote a line of over ${this.maxLineLength} characters`);
    }
    this.partial = pieces.pop() ?? '';
    if (pieces.length === 0) return;
    this.lines = this.lines.slice(this.claimed).concat(pieces);
    this.claimed = 0;
    if (this.lines.length > MAX_WAITING_LINES) this.process.stdout?.pause();
    this.wake?.();
  }

  private finish(cause: string): void {
    this.end ??= cause;
    this.wake?.();
  }

  send(lines: string[]): void {
    this.process.stdin?.write(`${lines.join('\n')}\n`);
  }

  /** Returns the next line if it has already arrived. */
  takeLine(): string | undefined {
    return this.claimed < this.lines.length ? this.lines[this.claimed++] : undefined;
  }

  /** Waits for the next line. Throws an `InputError` that says why none came. */
  async nextLine(seconds: number): Promise<string> {
    if (this.claimed === this.lines.length && this.end === undefined) {
      this.process.stdout?.resume();
      await new Promise<void>((resolve) => {
        // The extra turn of the event loop reads output that came while this process was busy.
        const timer = setTimeout(() => setImmediate(resolve), seconds * 1000);
        this.wake = () => {
          clearTimeout(timer);
          resolve();
        };
      });
    }
    const line = this.takeLine();
    if (line === undefined) throw new InputError(this.end ?? `it gave no answer within ${seconds} s`);
    return line;
  }

  kill(): void {
    const { pid, stdio } = this.process;
    if (!running.delete(this) || pid === undefined) return;
    try {
      if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
      else process.kill(-pid, 'SIGKILL');
    } catch {
      // It has already gone.
    }
    for (const stream of stdio) stream?.destroy();
  }

  /** Ends the input and gives the child a moment to leave by itself, as one that writes coverage data must. */
  close(): void {
    this.process.stdin?.end();
    setTimeout(() => this.kill(), 1000).unref();
  }
}
