// A project of a stranger's, outside the checkout.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { output, pageInChromium } from '../programs.js';

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const VITE = 'vite@8.3.4';
/** Spares each install its requests for an audit, and for what npm has in its cache. */
const QUICKLY = ['--no-audit', '--no-fund', '--prefer-offline'];

interface Vite {
  preview(config: object): Promise<{ resolvedUrls: { local: string[] }; close(): Promise<void> }>;
}

export class Consumer {
  readonly folder = mkdtempSync(join(tmpdir(), 'java-numerics-consumer-'));

  write(name: string, text: string): string {
    writeFileSync(join(this.folder, name), text);
    return name;
  }

  read(name: string): string {
    return readFileSync(join(this.folder, name), 'utf8');
  }

  run(command: string, ...args: string[]): Promise<string> {
    return output(command, args, this.folder);
  }

  async install(...specifiers: string[]): Promise<void> {
    this.write('package.json', '{ "private": true }');
    await this.run('npm', 'install', ...QUICKLY, ...specifiers);
  }

  async node(name: string, code: string): Promise<string> {
    return (await this.run(process.execPath, this.write(name, code))).trim();
  }

  /** Checks the code, and the libraries' own declarations, under each kind of resolution. */
  async typeCheck(code: string): Promise<void> {
    const tsc = [TSC, '--ignoreConfig', '--strict', '--noEmit', '--target', 'es2022', '--lib', 'es2022'];
    const files = ['types.mts', 'types.cts'].map((name) => this.write(name, code));
    await this.run(process.execPath, ...tsc, '--module', 'node16', ...files);
    await this.run(process.execPath, ...tsc, '--module', 'esnext', '--moduleResolution', 'bundler', files[0]);
    const node10 = ['--module', 'commonjs', '--moduleResolution', 'node10', '--ignoreDeprecations', '6.0'];
    await this.run(process.execPath, ...tsc, ...node10, files[1]);
  }

  /** Builds a page with Vite, and returns it as Chromium shows it. */
  async page(code: string): Promise<string> {
    await this.run('npm', 'install', ...QUICKLY, VITE);
    this.write('index.html', `<!doctype html><script type="module" src="/${this.write('page.js', code)}"></script>`);
    await this.run('npx', 'vite', 'build');
    const vite = (await import(pathToFileURL(join(this.folder, 'node_modules/vite/dist/node/index.js')).href)) as Vite;
    const server = await vite.preview({ root: this.folder, preview: { host: '127.0.0.1', port: 0 } });
    try {
      return await pageInChromium(server.resolvedUrls.local[0]);
    } finally {
      await server.close();
    }
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
