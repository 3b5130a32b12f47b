// Having Maven list what a module depends on.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../cache.js';
import { isFolder } from '../folders.js';
import { InputError } from '../input-error.js';
import { type Maven, runMaven } from './launch.js';

export interface Identity {
  /** `group:artifact`, and `:classifier` if there is one. */
  name: string;
  version: string;
}

export interface Dependency extends Identity {
  /** A jar, or the class folder of a module. */
  path: string;
}

/** The version is pinned, since the lines that it writes are read here. It is an old one, for old wrappers. */
const LIST_GOAL = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:list';

/** `group:artifact:type[:classifier]:version:scope:path`, and then perhaps remarks. */
const LISTED = new RegExp(
  String.raw`^\s+(?<name>[^:]+:[^:]+):(?<type>[^:]+)(?<classifier>:[^:]+)??:(?<version>[^:]+)` +
    String.raw`:(?<scope>compile|provided|runtime|system|test):(?<path>.+?)(?: \(optional\))?(?: -- module .*)?$`,
);

/** Returns what a line of the list puts on the class path, if anything. */
function dependencyIn(line: string): Dependency | undefined {
  const fields = LISTED.exec(line)?.groups;
  if (fields === undefined) return undefined;
  const { name, type, classifier = '', version, scope, path } = fields;
  const hasClasses = type === 'jar' || path.endsWith('.jar') || isFolder(path);
  return hasClasses && scope !== 'test' ? { name: name + classifier, version, path } : undefined;
}

function readList(file: string): Dependency[] {
  const lines = readFileSync(file, 'utf8').split(/\r?\n/);
  return lines.flatMap((line) => dependencyIn(line) ?? []);
}

/**
 * Runs Maven with `args`, and returns what each of the named modules needs to compile and to run, in Maven's order.
 * The lists are written outside the project.
 */
export function listDependencies(maven: Maven, folder: string, args: string[], names: string[]): Dependency[][] {
  const lists = scratchFolder();
  // Maven fills these in for each module.
  const fileOfEach = join(lists, '${project.groupId}', '${project.artifactId}');
  runMaven(maven, folder, [...args, LIST_GOAL, '-DoutputAbsoluteArtifactFilename=true', `-DoutputFile=${fileOfEach}`]);
  return names.map((name) => {
    const file = join(lists, ...name.split(':'));
    if (existsSync(file)) return readList(file);
    throw new InputError(
      `Maven did not list the dependencies of ${name}. If its POM sets skip or outputFile for the whole ` +
        'maven-dependency-plugin, move that into an execution, or use --classpath.',
    );
  });
}
