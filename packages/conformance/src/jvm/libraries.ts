import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../input-error.js';
import { checkJar } from './jar.js';
import { resolveArtifacts } from './maven.js';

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
export function jarOf(library: Library): string {
  return jarsOf([library])[0];
}

function coordinatesOf({ group, artifact, version }: Library): string {
  return `${group}:${artifact}:${version}`;
}

/** Returns the jars of these libraries, which must include all that they depend on. */
export function jarsOf(libraries: Library[]): string[] {
  const usual = libraries.map(({ group, artifact, version }) =>
    join(homedir(), '.m2', 'repository', ...group.split('.'), artifact, version, `${artifact}-${version}.jar`),
  );
  // Maven's settings may put its repository anywhere, and then only Maven can say where.
  return usual.every(existsSync) ? usual.map(checkJar) : resolveArtifacts(libraries.map(coordinatesOf));
}

const JACOCO_VERSION = '0.8.14';
const ASM_VERSION = '9.9';

/** What aims the inputs and measures the coverage. */
export const BYTECODE_TOOLS: Library[] = [
  ...['core', 'report'].map((part) => ({
    group: 'org.jacoco',
    artifact: `org.jacoco.${part}`,
    version: JACOCO_VERSION,
  })),
  ...['asm', 'asm-commons', 'asm-tree'].map((artifact) => ({ group: 'org.ow2.asm', artifact, version: ASM_VERSION })),
];
