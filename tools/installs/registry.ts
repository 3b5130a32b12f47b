// A Verdaccio on loopback. It has no uplink, so it serves only what is published to it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { Consumer } from './consumer.js';

// The last release that runs on Node 20.
const VERDACCIO = 'verdaccio@6.1.6';
const CONFIG = {
  storage: './storage',
  web: { enable: false },
  max_body_size: '20mb',
  packages: { '@java-numerics/*': { access: '$all', publish: '$all' } },
  log: { type: 'stdout', format: 'json', level: 'info' },
};

export interface Registry {
  /** The lines of an `.npmrc` that sends our scope there. */
  npmrc: string;
  url: string;
  stop(): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function startRegistry(): Promise<Registry> {
  const home = new Consumer();
  await home.install(VERDACCIO);
  const address = `127.0.0.1:${await freePort()}`;
  const config = home.write('config.yaml', JSON.stringify(CONFIG));
  const command = join(home.folder, 'node_modules/verdaccio/bin/verdaccio');
  const server = spawn(process.execPath, [command, '--config', config, '--listen', address], { cwd: home.folder });
  const exited = once(server, 'exit');

  let log = '';
  await new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        log += chunk;
        if (log.includes('http address')) resolve(undefined);
      });
    }
    exited.then(() => reject(new Error(`Verdaccio did not start:\n${log}`)), reject);
  });
  return {
    url: `http://${address}/`,
    // npm will not publish without a token, though this registry asks for none.
    npmrc: `@java-numerics:registry=http://${address}/\n//${address}/:_authToken=none\n`,
    async stop() {
      server.kill();
      await exited;
      home.remove();
    },
  };
}
