import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { checkJar } from './jar.js';
import { resolveArtifacts } from './maven/artifacts.js';

export interface Library {
  group: string;
  artifact: string;
  version: string;
}

/** Returns the path of a library's jar, which Maven fetches if need be. */
export function jarOf(library: Library): string {
  return jarsOf([library])[0];
}

function coordinatesOf({ group, artifact, version }: Library): string {
  return `${group}:${artifact}:${version}`;
}

/**
 * Returns the jars of these libraries, which must include all that they depend on. The Maven wrapper of `project` may
 * fetch them.
 */
export function jarsOf(libraries: Library[], project?: string): string[] {
  const usual = libraries.map(({ group, artifact, version }) =>
    join(homedir(), '.m2', 'repository', ...group.split('.'), artifact, version, `${artifact}-${version}.jar`),
  );
  // Maven's settings may put its repository anywhere, and then only Maven can say where.
  return usual.every(existsSync) ? usual.map(checkJar) : resolveArtifacts(libraries.map(coordinatesOf), project);
}
