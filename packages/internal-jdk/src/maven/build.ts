// Compiling some modules of a build.
import { existsSync } from 'node:fs';
import { type Dependency, listDependencies } from './dependencies.js';
import type { Maven } from './launch.js';
import { findModule, type Module } from './modules.js';
import type { Reactor } from './reactor.js';

export interface BuiltModule {
  module: Module;
  /** Its own classes, and then what it needs to compile and to run. */
  classpath: Dependency[];
}

/** No test is compiled, but only after this phase can Maven resolve a dependency on a sibling's tests. */
const COMPILE = ['test-compile', '-Dmaven.test.skip=true'];

/** Maven does not notice that the encoding has changed. This makes each class seem 24 days older than it is. */
const RECOMPILE = '-DlastModGranularityMs=-2147483648';

/** Returns the options of Maven's JVM. Its default encoding holds for just the modules that declare none. */
function mavenOptions(defaultEncoding = 'UTF-8'): string {
  return `${process.env.MAVEN_OPTS ?? ''} -Dfile.encoding=${defaultEncoding}`;
}

/** Compiles the chosen modules and the siblings that they need. Nothing is packaged or installed. */
export function buildModules(maven: Maven, reactor: Reactor, chosen: Module[], encoding?: string): BuiltModule[] {
  const env = { ...maven.env, MAVEN_OPTS: mavenOptions(encoding) };
  return runBuild({ ...maven, env }, reactor, chosen, encoding === undefined ? [] : [RECOMPILE]);
}

/** Has Maven generate the modules' sources and list what they need, and compiles nothing. */
export function prepareModules(maven: Maven, reactor: Reactor, chosen: Module[]): BuiltModule[] {
  return runBuild(maven, reactor, chosen, ['-Dmaven.main.skip=true']);
}

function runBuild(maven: Maven, reactor: Reactor, chosen: Module[], options: string[]): BuiltModule[] {
  const names = chosen.map(({ name }) => name);
  const args = ['-pl', names.join(','), '-am', ...COMPILE, ...options];
  const lists = listDependencies({ ...maven, env: { ...maven.env, ...reactor.env } }, reactor.root, args, names);

  const asClassFolder = (dependency: Dependency): Dependency => ({
    ...dependency,
    path: findModule(reactor.modules, dependency)?.classFolder ?? dependency.path,
  });
  return chosen.map((module, at) => {
    const own = { name: module.name, version: module.version, path: module.classFolder };
    // A module without sources gets no class folder.
    return { module, classpath: [own, ...lists[at].map(asClassFolder)].filter(({ path }) => existsSync(path)) };
  });
}
