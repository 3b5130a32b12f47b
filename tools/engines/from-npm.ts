import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { output } from '../programs.js';
import { ROOT } from '../workspace.js';

/** Each engine's package, its version, and the arguments that come before a script. */
const PACKAGES = {
  node20: ['node', '20.20.2'],
  node22: ['node', '22.23.3'],
  node24: ['node', '24.21.0'],
  node26: ['node', '26.10.0'],
  bun: ['bun', '1.5.0'],
  deno: ['deno', '2.9.6', 'run'],
};

export type NpmEngine = keyof typeof PACKAGES;

export const NPM_ENGINES = Object.keys(PACKAGES) as NpmEngine[];

export interface InstalledEngine {
  binary: string;
  /** What comes before the path of a script. */
  args: string[];
  version: string;
}

/**
 * Returns an engine, which is installed from npm on first use. It stays apart from the workspace, where most people
 * never need it.
 *
 * @throws Error with npm's output if the install fails.
 */
export async function fromNpm(engine: NpmEngine): Promise<InstalledEngine> {
  const [name, version, ...args] = PACKAGES[engine];
  if (name === 'node' && version === process.versions.node && !process.versions.bun && !process.versions.deno) {
    return { binary: process.execPath, args, version };
  }
  const folder = join(ROOT, 'out', 'engines', `${name}-${version}`);
  const binary = join(folder, 'node_modules', '.bin', name);
  if (!existsSync(binary)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies: { [name]: version } }));
    await output('npm', ['install'], folder);
  }
  return { binary, args, version };
}
