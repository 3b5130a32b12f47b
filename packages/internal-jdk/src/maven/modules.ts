// Having Maven describe the modules of a build, with profiles, parents and properties applied.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scratchFolder } from '../cache.js';
import { InputError } from '../input-error.js';
import type { Identity } from './dependencies.js';
import { type Maven, runMaven } from './launch.js';
import { elementsAt, parseXml, textAt, type XmlElement } from './xml.js';

export interface Module extends Identity {
  /** Whether it has classes of its own, which a parent POM has not. */
  hasCode: boolean;
  listsModules: boolean;
  /** Where its parent's POM is, relative to its folder. Empty unless it says so. */
  parentPath: string;
  sourceFolder: string;
  classFolder: string;
  /** Where plugins put what they make, usually `target`. */
  buildFolder: string;
  /** The encoding that it declares for its sources. */
  encoding: string | undefined;
  /** What it depends on directly, tests aside. */
  needs: Identity[];
}

/** The version is pinned to one that runs on the Maven of an old wrapper too. */
const DESCRIBE_GOAL = 'org.apache.maven.plugins:maven-help-plugin:3.3.0:effective-pom';

function identityOf(element: XmlElement): Identity {
  const name = `${textAt(element, 'groupId')}:${textAt(element, 'artifactId')}`;
  return { name, version: textAt(element, 'version') };
}

function encodingOf(project: XmlElement): string | undefined {
  const compilations = elementsAt(project, 'build/plugins/plugin')
    .filter((plugin) => textAt(plugin, 'artifactId') === 'maven-compiler-plugin')
    .flatMap((plugin) => elementsAt(plugin, 'executions/execution'))
    .filter((execution) => textAt(execution, 'goals/goal') === 'compile');
  const byPrecedence = [
    ...compilations.map((execution) => textAt(execution, 'configuration/encoding')),
    textAt(project, 'properties/encoding'),
    textAt(project, 'properties/project.build.sourceEncoding'),
  ];
  // A property that nothing defines is left as it was written.
  return byPrecedence.find((name) => name !== '' && !name.startsWith('${'));
}

function moduleOf(project: XmlElement): Module {
  return {
    ...identityOf(project),
    hasCode: textAt(project, 'packaging') !== 'pom',
    listsModules: elementsAt(project, 'modules/module').length > 0,
    parentPath: textAt(project, 'parent/relativePath'),
    sourceFolder: resolve(textAt(project, 'build/sourceDirectory')),
    classFolder: resolve(textAt(project, 'build/outputDirectory')),
    buildFolder: resolve(textAt(project, 'build/directory')),
    encoding: encodingOf(project),
    needs: elementsAt(project, 'dependencies/dependency')
      .filter((dependency) => textAt(dependency, 'scope') !== 'test')
      .map(identityOf),
  };
}

/** Returns the modules of the build in `root`, or those that the options in `selection` pick. Nothing is compiled. */
export function describeModules(maven: Maven, root: string, selection: string[] = []): Module[] {
  const file = join(scratchFolder(), 'effective-pom.xml');
  runMaven(maven, root, [...selection, DESCRIBE_GOAL, `-Doutput=${file}`]);
  if (!existsSync(file)) throw new InputError(`Maven ran, but did not describe the project in ${root}`);
  const document = parseXml(readFileSync(file));
  return [...elementsAt(document, 'project'), ...elementsAt(document, 'projects/project')].map(moduleOf);
}

export function findModule(modules: Module[], { name, version }: Identity): Module | undefined {
  return modules.find((module) => module.name === name && module.version === version);
}

/** Returns the chosen modules, and then those of `all` that they need, directly or not. */
export function withUpstream(chosen: Module[], all: Module[]): Module[] {
  const found = new Set(chosen);
  for (const { needs } of found) {
    for (const sibling of needs.flatMap((need) => findModule(all, need) ?? [])) found.add(sibling);
  }
  return [...found];
}
