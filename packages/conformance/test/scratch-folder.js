import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const COMMAND = fileURLToPath(new URL('../bin/java-conformance.js', import.meta.url));

/** A folder for the tests of one file, and the built command run inside it. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'java conformance '));
  afterAll(() => rmSync(path, { recursive: true, force: true }));
  return {
    path,
    write: (name, text) => writeFileSync(join(path, name), text),
    read: (name) => readFileSync(join(path, name), 'utf8'),
    cli: (...args) => spawnSync(process.execPath, [COMMAND, ...args], { cwd: path, encoding: 'utf8' }),
  };
}
