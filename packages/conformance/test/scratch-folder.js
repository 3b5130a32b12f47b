import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { scratchFolder as plainFolder } from '../../internal-jdk/test/scratch-folder.js';

export const COMMAND = fileURLToPath(new URL('../bin/java-conformance.js', import.meta.url));

/** A folder for the tests of one file, and the built command run inside it. */
export function scratchFolder() {
  const folder = plainFolder();
  const cli = (...args) => spawnSync(process.execPath, [COMMAND, ...args], { cwd: folder.path, encoding: 'utf8' });
  return { ...folder, cli };
}
