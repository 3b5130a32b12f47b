import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { InputError } from '@java-numerics/internal-jdk/input-error';

/** Returns what a program prints. If it fails, the error shows all of its output. */
export async function output(command: string, args: string[], cwd?: string): Promise<string> {
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  try {
    return (await promisify(execFile)(command, args, { cwd, env, timeout: 600_000, maxBuffer: 1 << 28 })).stdout;
  } catch (error) {
    const { message, stdout } = error as Error & { stdout?: string };
    throw new Error(`${message}\n${stdout?.slice(-5000) ?? ''}`, { cause: error });
  }
}

export function onPath(names: string[], toInstall: string): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (found === undefined) throw new InputError(`found none of ${names.join(', ')} on PATH; install ${toInstall}`);
  return found;
}

/** Returns the HTML of a page once its scripts have run. */
export async function pageInChromium(url: string): Promise<string> {
  const chromium = onPath(['chromium', 'chromium-browser', 'google-chrome'], 'Chromium');
  const profile = mkdtempSync(join(tmpdir(), 'java-numerics-chromium-'));
  const offline = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'];
  // Chromium refuses to start as root with its sandbox on.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  try {
    const flags = [
      '--headless',
      '--disable-gpu',
      '--no-first-run',
      ...offline,
      ...sandbox,
      `--user-data-dir=${profile}`,
    ];
    return await output(chromium, [...flags, '--dump-dom', url]);
  } finally {
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
