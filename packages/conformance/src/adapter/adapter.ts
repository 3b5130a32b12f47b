import { Child, type Launch } from '@java-numerics/internal-jdk';
import { callsOf, fitsVersion1, type Operation, withoutOrder } from '@java-numerics/internal-jdk/calls';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { type Answer, type Target, unsupported } from '../check/target.js';
import { checkGreeting, formatRequest, GREETING, isCovered, parseReply, parseSupportLine } from './protocol.js';

export interface Patience {
  /** Seconds to wait for each reply. */
  timeout: number;
  maxRestarts: number;
}

export interface AdapterOptions extends Launch, Patience {
  /** What messages call it, such as "the adapter". */
  label: string;
  /** Seconds to wait for the handshake, if longer than `timeout`. */
  startTimeout?: number;
  /** Whether each operation gets its own allowance of restarts. */
  restartsPerOperation?: boolean;
}

const MAX_SUPPORT_LINES = 100_000;

function causeOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  throw error;
}

/** A long-lived child that speaks the line protocol. A fault costs its own case and one restart. */
export class Adapter implements Target {
  /** What the handshake said it supports. */
  patterns: string[] = [];
  private version = 1;
  private child: Child | undefined;
  private requests = 0;
  private readonly faults = new Map<string, number>();
  private restartFailure: string | undefined;

  private constructor(private readonly options: AdapterOptions) {}

  static async start(options: AdapterOptions): Promise<Adapter> {
    const adapter = new Adapter(options);
    await adapter.launch();
    return adapter;
  }

  private async launch(): Promise<void> {
    const { label, timeout, startTimeout = 0 } = this.options;
    const seconds = Math.max(timeout, startTimeout);
    const deadline = Date.now() + seconds * 1000;
    const child = new Child(this.options);
    try {
      child.send([GREETING]);
      this.version = checkGreeting(await child.nextLine(seconds));
      this.patterns = [];
      for (let pattern; (pattern = parseSupportLine(await child.nextLine(seconds))) !== undefined;) {
        if (this.patterns.push(pattern) > MAX_SUPPORT_LINES || Date.now() > deadline) {
          throw new InputError('it never said ready');
        }
      }
      this.child = child;
    } catch (error) {
      child.kill();
      throw new InputError(`${label} did not complete the handshake: ${causeOf(error)}`);
    }
  }

  supports({ signature }: Operation): boolean {
    return this.patterns.some((pattern) => isCovered(signature, pattern));
  }

  async ask(operation: Operation, calls: string[][]): Promise<Answer[]> {
    const { label } = this.options;
    if (!this.supports(operation)) return calls.map(() => unsupported(`${label} does not list it as supported`));
    if (this.version === 3) return this.askAll(operation, calls);
    if (this.version === 2)
      return this.askAll(
        operation,
        calls.map((args) => args.map(withoutOrder)),
      );
    const isSent = calls.map((args) => fitsVersion1(operation, args));
    const answers = await this.askAll(
      operation,
      calls.filter((_, index) => isSent[index]),
    );
    const tooNew = unsupported(`${label} speaks version 1 of the protocol, and the case needs version 2`);
    let next = 0;
    return isSent.map((wasSent) => (wasSent ? answers[next++] : tooNew));
  }

  private async askAll(operation: Operation, calls: string[][]): Promise<Answer[]> {
    const { label, maxRestarts, restartsPerOperation } = this.options;
    const account = restartsPerOperation ? operation.signature : '';
    const answers: Answer[] = [];
    while (answers.length < calls.length) {
      const faults = this.faults.get(account) ?? 0;
      const child = faults > maxRestarts ? undefined : await this.runningChild();
      if (!child) {
        const fault = `not run: ${this.restartFailure ?? `${label} used up its ${maxRestarts} restarts`}`;
        return calls.map((_, index) => answers[index] ?? { fault, abandoned: true });
      }
      try {
        await this.exchange(child, operation, calls.slice(answers.length), answers);
      } catch (error) {
        answers.push({ fault: `${label} failed: ${causeOf(error)}` });
        this.faults.set(account, faults + 1);
        child.kill();
        this.child = undefined;
      }
    }
    return answers;
  }

  private async runningChild(): Promise<Child | undefined> {
    if (!this.child && this.restartFailure === undefined) {
      await this.launch().catch((error: unknown) => (this.restartFailure = causeOf(error)));
    }
    return this.child;
  }

  /** Sends every call at once. Replies come in order, so the first one that is missing marks the case at fault. */
  private async exchange(child: Child, operation: Operation, calls: string[][], answers: Answer[]): Promise<void> {
    const first = this.requests + 1;
    this.requests += calls.length;
    child.send(calls.map((args, index) => formatRequest(first + index, operation.signature, args)));
    for (let index = 0; index < calls.length; index++) {
      const line = child.takeLine() ?? (await child.nextLine(this.options.timeout));
      answers.push(parseReply(line, first + index, callsOf(operation, calls[index]).length));
    }
  }

  close(): void {
    this.child?.close();
    this.child = undefined;
  }
}
