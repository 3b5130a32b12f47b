// Serves a user's module as an adapter, so that its hangs, exits and prints are handled as any adapter's are.
import { writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { type Operation, parseOperation } from '../format/operation.js';
import { quote } from '../format/text.js';
import { modulePort } from '../port/module.js';
import { answerWith, type Implementation } from '../port/port.js';
import { GREETING } from './protocol.js';

/** Writes at once: a reply left in a buffer would be lost if the next call hung. */
function send(line: string): void {
  const bytes = Buffer.from(`${line}\n`);
  for (let sent = 0; sent < bytes.length;) sent += writeSync(1, bytes, sent);
}

Object.defineProperty(process, 'stdout', { value: process.stderr });
const port = modulePort((await import(pathToFileURL(process.argv[2]).href)) as object);
send(`${GREETING}\nsupports\t*\nready`);

let current: { operation: Operation; implementation?: Implementation } | undefined;
for await (const line of createInterface({ input: process.stdin })) {
  if (line === GREETING) continue;
  const [number, signature, ...args] = line.split('\t');
  if (current?.operation.signature !== signature) {
    const operation = parseOperation(signature);
    current = { operation, implementation: port(operation) };
  }
  const answer = answerWith(current.implementation, current.operation, args);
  send(`${number}\t${typeof answer === 'string' ? answer : `error:${quote(answer.fault)}`}`);
}
process.exit(0);
