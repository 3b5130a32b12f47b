// Serves a user's module as an adapter, so that its hangs, exits and prints are handled as any adapter's are.
import { writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { Worker } from 'node:worker_threads';
import { MAX_LINE_LENGTH, parseCalls, quote } from '@java-numerics/internal-jdk/calls';
import { warmUp } from '../port/declarations/convention.js';
import { modulePort } from '../port/module.js';
import { answerCalls } from '../port/port.js';
import { loadModule } from './load-module.js';
import { GREETING } from './protocol.js';

const pause = new Int32Array(new SharedArrayBuffer(4));

/** Writes at once: a reply left in a buffer would be lost if the next call hung. */
function send(line: string): void {
  const bytes = Buffer.from(`${line}\n`);
  for (let sent = 0; sent < bytes.length;) {
    try {
      sent += writeSync(1, bytes, sent);
    } catch (error) {
      // A loader that has touched stdout leaves the pipe non-blocking, and it is full for now.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(pause, 0, 0, 1);
    }
  }
}

/** A call that never returns must not outlive a runner that was killed outright, and only another thread can tell. */
function dieWithRunner(): void {
  const watch = `setInterval(() => {
    try { if (process.ppid === ${process.ppid}) return process.kill(process.ppid, 0); } catch {}
    process.kill(process.pid, 'SIGKILL');
  }, 500);`;
  new Worker(watch, { eval: true, execArgv: [], env: {} }).unref();
}

Object.defineProperty(process, 'stdout', { value: process.stderr });
dieWithRunner();
const loaded = await loadModule(process.argv[2]);
if (typeof loaded === 'string') {
  send(`error:${quote(loaded)}`);
  process.exit(2);
}
const port = modulePort(loaded);
// What follows the handshake counts against the time limit of a case.
warmUp();
send('java-conformance\t3\nsupports\t*\nready');

for await (const line of createInterface({ input: process.stdin })) {
  if (line === GREETING) continue;
  const [number, ...fields] = line.split('\t');
  const answer = answerCalls(port, parseCalls(fields));
  const reply = `${number}\t${typeof answer === 'string' ? answer : `error:${quote(answer.fault)}`}`;
  send(reply.length <= MAX_LINE_LENGTH ? reply : `${number}\terror:"its result is too long for a line"`);
}
process.exit(0);
