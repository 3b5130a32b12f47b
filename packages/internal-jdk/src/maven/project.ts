// From `--project` and the names of classes, to the class path of their modules.
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { holdsClass, sourcePathOf } from '../class-path.js';
import type { Jdk } from '../find-jdk.js';
import { isFolder } from '../folders.js';
import { InputError } from '../input-error.js';
import { javaFilesIn } from '../javac.js';
import { checkDecoded, type Decoding, readSources } from '../sources/decode.js';
import { utf8View } from '../sources/utf8-view.js';
import { buildModules, type BuiltModule } from './build.js';
import { jointClassPath } from './joint-class-path.js';
import type { Maven } from './launch.js';
import { type Module, withUpstream } from './modules.js';
import { findReactor, hasPom, type Reactor } from './reactor.js';

export interface ProjectRequest {
  /** The folder, as the user gave it. */
  project: string;
  jdk: Jdk;
  /** For the modules that declare none. */
  encoding?: string;
  classNames: string[];
  /** Whether another option supplies a class, which then need not be in the project. */
  isElsewhere: (className: string) => boolean;
}

const GRADLE_FILES = ['build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'];

/** Throws an `InputError` that says what the path is, unless it is the folder of a Maven project. */
export function checkProject(path: string): void {
  if (!existsSync(path)) throw new InputError(`cannot read ${path}: no such folder`);
  if (!isFolder(path)) throw new InputError(`${path} is a file, and --project takes the folder that holds pom.xml`);
  if (hasPom(path)) return;
  if (!GRADLE_FILES.some((name) => existsSync(join(path, name)))) {
    throw new InputError(`${path} is no Maven project: it has no pom.xml`);
  }
  throw new InputError(
    `${path} is a Gradle project, and --project takes only Maven's. Run "gradle classes" there, then give the ` +
      "class folder of the class's module with --classpath, and each library that it needs with --maven, as in: " +
      `--classpath ${join(path, 'build', 'classes', 'java', 'main')} ` +
      '--maven org.apache.commons:commons-lang3:3.20.0 --class shop.Invoice. ' +
      `To have the sources compiled and quoted, give --source ${join(path, 'src', 'main', 'java')} for --classpath.`,
  );
}

function namesOf(modules: Module[]): string {
  return modules.map(({ name }) => name).join(', ');
}

function inSeveralModules(className: string, modules: Module[]): InputError {
  return new InputError(
    `${className} lies in more than one module: ${namesOf(modules)}. Give --project the folder of the one you mean.`,
  );
}

/** Returns the module that has a class's source file. A generated class has none before the build. */
function moduleWithSource(className: string, modules: Module[]): Module | undefined {
  const found = modules.filter(({ sourceFolder }) => existsSync(join(sourceFolder, sourcePathOf(className))));
  if (found.length > 1) throw inSeveralModules(className, found);
  return found[0];
}

/** Returns the modules whose class paths a class may need, where no module has its source file. */
function modulesServing(className: string, built: BuiltModule[], request: ProjectRequest): BuiltModule[] {
  const modules = built.map(({ module }) => module);
  const owners = modules.filter(({ classFolder }) => holdsClass(classFolder, className));
  if (owners.length > 1) throw inSeveralModules(className, owners);
  if (owners.length === 1) return built.filter(({ module }) => module === owners[0]);
  if (request.isElsewhere(className)) return built;

  const users = built.filter(({ classpath }) => classpath.some(({ path }) => holdsClass(path, className)));
  if (users.length > 0) return users;
  throw new InputError(
    `${className} lies in no module of ${request.project} (${namesOf(modules)}), nor in what they depend on. ` +
      'Check that --class includes the package, as in shop.Invoice or shop.Invoice$Line, and is no test class. ' +
      "For a module that the build leaves out, as in an inactive profile, give --project that module's folder.",
  );
}

/** Returns a folder that has the module's sources in UTF-8. */
function utf8SourcesOf({ sourceFolder, encoding }: Module, fallback: Decoding): string {
  const files = isFolder(sourceFolder) ? javaFilesIn(sourceFolder) : [];
  const sources = readSources(files, { jdk: fallback.jdk, encoding: encoding ?? fallback.encoding });
  // Where the POM declares the encoding, what Maven makes of a stray byte is the original.
  if (encoding === undefined) sources.forEach(checkDecoded);
  return utf8View(sources).pathOf(sourceFolder);
}

interface Choice {
  maven: Maven;
  reactor: Reactor;
  /** For each class, the module that has its source file. */
  owners: (Module | undefined)[];
  chosen: Module[];
}

/** Finds the modules that hold the classes, or may do so. */
export function chooseModules(project: string, jdk: Jdk, classNames: string[]): Choice {
  const maven = { wanted: `the class path of ${project}`, project, env: { JAVA_HOME: jdk.home } };
  const reactor = findReactor(maven, realpathSync(project));
  const candidates = reactor.given.filter(({ hasCode }) => hasCode);
  if (candidates.length === 0) {
    throw new InputError(`${project} has no module with classes: its packaging is pom, and it lists no active one`);
  }

  const inReach = withUpstream(candidates, reactor.modules);
  const owners = classNames.map((name) => moduleWithSource(name, candidates) ?? moduleWithSource(name, inReach));
  // Only a build of all the candidates shows where a class without a source is.
  const chosen = [...new Set(owners.flatMap((owner) => owner ?? candidates))];
  return { maven, reactor, owners, chosen };
}

/** Compiles the modules that hold the classes, and returns their class path and their folders of sources. */
export function buildProject(request: ProjectRequest): { classpath: string[]; sources: string[] } {
  const { project, jdk, encoding, classNames } = request;
  const { maven, reactor, owners, chosen } = chooseModules(project, jdk, classNames);

  // The sources are read first, so that Maven never compiles one that it would misread.
  const upstream = withUpstream(chosen, reactor.modules);
  const sourceFolders = new Map(upstream.map((module) => [module, utf8SourcesOf(module, request)]));
  const built = buildModules(maven, reactor, chosen, encoding);

  const needed = classNames.flatMap((className, at) =>
    owners[at] ? built.filter(({ module }) => module === owners[at]) : modulesServing(className, built, request),
  );
  const classpath = jointClassPath([...new Set(needed)]);
  const onClassPath = classpath.flatMap((entry) => upstream.filter(({ classFolder }) => classFolder === entry));
  return { classpath, sources: onClassPath.flatMap((module) => sourceFolders.get(module) ?? []) };
}
