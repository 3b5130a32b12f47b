// A project as its sources and its libraries, for a tool that needs no classes of it. It may even fail to compile.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Jdk } from '../find-jdk.js';
import { isFolder } from '../folders.js';
import { prepareModules } from './build.js';
import type { Dependency } from './dependencies.js';
import { jointClassPath } from './joint-class-path.js';
import { type Module, withUpstream } from './modules.js';
import { checkProject, chooseModules } from './project.js';

export interface SourceFolder {
  path: string;
  /** As its module declares it. */
  encoding: string | undefined;
}

export interface ProjectSources {
  folders: SourceFolder[];
  /** With the classes of any earlier build. */
  classpath: string[];
  libraries: Dependency[];
}

function foldersOf({ sourceFolder, buildFolder, encoding }: Module): SourceFolder[] {
  const generated = join(buildFolder, 'generated-sources');
  const generators = isFolder(generated) ? readdirSync(generated).sort() : [];
  const paths = [sourceFolder, ...generators.map((name) => join(generated, name))];
  return paths.filter(isFolder).map((path) => ({ path, encoding }));
}

/** Describes the modules that hold the classes, and the siblings that these need. */
export function projectSources(project: string, jdk: Jdk, classNames: string[]): ProjectSources {
  checkProject(project);
  const { maven, reactor, chosen } = chooseModules(project, jdk, classNames);
  const prepared = prepareModules(maven, reactor, chosen);
  return {
    folders: withUpstream(chosen, reactor.modules).flatMap(foldersOf),
    classpath: jointClassPath(prepared),
    libraries: prepared.flatMap(({ classpath }) => classpath).filter(({ path }) => !isFolder(path)),
  };
}
