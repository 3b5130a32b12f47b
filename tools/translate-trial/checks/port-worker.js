// Loads a port and makes its calls. It is JavaScript so that Node's own loader, and no other, runs the port.
import { parentPort } from 'node:worker_threads';

function described(error) {
  const place = error instanceof Error ? /[\w.-]+\.js:\d+/.exec(error.stack)?.[0] : undefined;
  return place ? `${error} at ${place}` : `${error}`;
}

parentPort.on('message', async ({ url, name, calls }) => {
  const traces = [];
  let kind = 'load';
  try {
    const entry = (await import(url))[name];
    kind = 'crash';
    for (const args of calls) traces.push(String(entry.run(...args)));
    parentPort.postMessage({ traces });
  } catch (error) {
    parentPort.postMessage({ traces, stop: { kind, detail: described(error) } });
  }
});
