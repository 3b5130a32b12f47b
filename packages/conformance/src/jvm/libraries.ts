import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../input-error.js';

export interface Library {
  group: string;
  artifact: string;
  version: string;
}

export const LANG2: Library = { group: 'commons-lang', artifact: 'commons-lang', version: '2.6' };
export const LANG3: Library = { group: 'org.apache.commons', artifact: 'commons-lang3', version: '3.20.0' };
export const LANG3_RELEASES = Array.from({ length: 11 }, (_, index) => `3.${12 + index}.0`);

export function checkRelease(release: string): string {
  if (LANG3_RELEASES.includes(release)) return release;
  throw new InputError(`unknown Commons Lang release ${release}; the known ones are ${LANG3_RELEASES.join(', ')}`);
}

/** Returns the path of a library's jar, which Maven fetches if need be. */
export function jarOf({ group, artifact, version }: Library): string {
  const name = `${artifact}-${version}.jar`;
  const inRepository = join(homedir(), '.m2', 'repository', ...group.split('.'), artifact, version, name);
  if (existsSync(inRepository)) return inRepository;

  // Maven's settings may put its repository anywhere, so ask for a copy.
  const cache = join(homedir(), '.cache', 'java-conformance');
  const coordinates = `${group}:${artifact}:${version}`;
  if (!existsSync(join(cache, name))) {
    const args = ['-q', '-B', 'dependency:copy', `-Dartifact=${coordinates}`, `-DoutputDirectory=${cache}`];
    const isWindows = process.platform === 'win32'; // where mvn is a script, which needs a shell
    const maven = spawnSync('mvn', isWindows ? args.map((arg) => `"${arg}"`) : args, {
      cwd: tmpdir(),
      encoding: 'utf8',
      shell: isWindows,
    });
    if (maven.error)
      throw new InputError(`this needs ${coordinates}. Install Maven, which fetches it, and put mvn on PATH.`);
    if (maven.status !== 0)
      throw new InputError(`Maven could not fetch ${coordinates}: ${maven.stdout.split('\n')[0]}`);
  }
  return join(cache, name);
}
