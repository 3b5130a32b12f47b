import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { FailureKind, Specimen } from '../specimen.js';

export interface PortRun {
  /** The traces of the calls that returned. */
  readonly traces: string[];
  /** Why the next call did not. */
  readonly stop?: { kind: FailureKind; detail: string };
}

const MOST_MEGABYTES = 512;

/** Runs ports in a thread, which it replaces when one of them hangs or runs out of memory. */
export class PortRunner {
  private worker: Worker | undefined;

  constructor(private readonly timeout: number) {}

  async run(entry: string, { name, calls }: Specimen): Promise<PortRun> {
    const worker = (this.worker ??= new Worker(new URL('port-worker.js', import.meta.url), {
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES },
    }));
    const signal = AbortSignal.timeout(this.timeout);
    worker.postMessage({ url: pathToFileURL(entry).href, name, calls });
    try {
      const [result] = (await once(worker, 'message', { signal })) as [PortRun];
      return result;
    } catch (error) {
      const detail = signal.aborted ? `no answer in ${this.timeout} ms` : String(error);
      await this.close();
      return { traces: [], stop: { kind: 'crash', detail } };
    }
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }
}
