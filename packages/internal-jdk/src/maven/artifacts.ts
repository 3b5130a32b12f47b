// Having Maven fetch libraries.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cachePath, scratchFolder } from '../cache.js';
import { InputError } from '../input-error.js';
import { checkJar } from '../jar.js';
import { type Artifact, parseCoordinates } from './coordinates.js';
import { type Dependency, listDependencies } from './dependencies.js';
import type { Maven } from './launch.js';
import { MADE_UP_NAME, madeUpPom } from './made-up-pom.js';
import { element } from './xml.js';

/** A version that may mean another jar tomorrow. */
const MOVING_VERSION = /SNAPSHOT$|^LATEST$|^RELEASE$/;

const EXCLUDE_ALL = element('exclusions', element('exclusion', element('groupId', '*'), element('artifactId', '*')));

function dependencyOn({ group, artifact, version, type, classifier }: Artifact, exclusions: string): string {
  const identity = [element('groupId', group), element('artifactId', artifact), element('version', version)];
  return element('dependency', ...identity, element('type', type), element('classifier', classifier), exclusions);
}

function memoOf(dependencies: Dependency[]): string {
  return dependencies.map(({ name, version, path }) => [name, version, path].join('\t')).join('\n');
}

function dependenciesIn(memo: string): Dependency[] {
  return memo.split('\n').map((line) => {
    const [name, version, ...path] = line.split('\t');
    return { name, version, path: path.join('\t') };
  });
}

function checked(dependencies: Dependency[]): Dependency[] {
  for (const { path } of dependencies) checkJar(path);
  return dependencies;
}

/** Returns the jars of a made-up project that depends on the artifacts. Maven is asked only the first time. */
function fetchJars(maven: Maven, artifacts: Artifact[], exclusions = ''): Dependency[] {
  const pom = madeUpPom(element('dependencies', ...artifacts.map((artifact) => dependencyOn(artifact, exclusions))));
  const memo = cachePath('dependencies', [pom]);
  const isSettled = existsSync(memo) && !artifacts.some(({ version }) => MOVING_VERSION.test(version));
  const remembered = isSettled ? dependenciesIn(readFileSync(memo, 'utf8')) : [];
  if (remembered.length > 0 && remembered.every(({ path }) => existsSync(path))) return checked(remembered);

  const folder = scratchFolder();
  writeFileSync(join(folder, 'pom.xml'), pom);
  const [dependencies] = listDependencies(maven, folder, [], [MADE_UP_NAME]);
  writeFileSync(memo, memoOf(checked(dependencies)));
  return dependencies;
}

/** Returns these artifacts, and those that they depend on. The wrapper of `project` may fetch them. */
export function resolveDependencies(coordinates: string[], project?: string): Dependency[] {
  return fetchJars({ wanted: coordinates.join(', '), project }, coordinates.map(parseCoordinates));
}

/** Returns the jars of `resolveDependencies`. */
export function resolveArtifacts(coordinates: string[], project?: string): string[] {
  return resolveDependencies(coordinates, project).map(({ path }) => path);
}

/** Returns the path of an artifact's sources jar. Throws an `InputError` if it has none. */
export function sourcesJarOf(coordinates: string, project?: string): string {
  const artifact = parseCoordinates(coordinates);
  if (artifact.type === 'pom') throw new InputError(`${coordinates} is a POM, which has no sources`);
  const classifier = ['tests', 'test-sources'].includes(artifact.classifier) ? 'test-sources' : 'sources';
  const maven = { wanted: `the sources of ${coordinates}`, project };
  return fetchJars(maven, [{ ...artifact, classifier }], EXCLUDE_ALL)[0].path;
}
