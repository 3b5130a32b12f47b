// Finding the build that a folder belongs to. Only from its root does Maven compile a module's siblings, rather than
// take old jars of them from the local repository.
import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { scratchFolder } from '../cache.js';
import { foldersAbove, liesWithin } from '../folders.js';
import { resultOrToolError, ToolError } from '../tool-error.js';
import type { Identity } from './dependencies.js';
import type { Maven } from './launch.js';
import { madeUpPom } from './made-up-pom.js';
import { describeModules, findModule, type Module } from './modules.js';
import { element, escapeText } from './xml.js';

export interface Reactor {
  /** The folder of the POM that Maven is run on. */
  root: string;
  /** What Maven needs in its environment to run there. */
  env?: NodeJS.ProcessEnv;
  modules: Module[];
  /** Those of `modules` that the user's folder stands for. */
  given: Module[];
}

/** A build around or beside the user's folder, or the reason why Maven cannot read it. */
interface NearbyBuild {
  root: string;
  modules: Module[] | ToolError;
}

export function hasPom(folder: string): boolean {
  return existsSync(join(folder, 'pom.xml'));
}

/** Returns the build as a reactor, if the folder is one of its modules. */
function reactorHolding(maven: Maven, folder: string, { root, modules }: NearbyBuild): Reactor | undefined {
  if (modules instanceof ToolError) return undefined;
  // Maven refuses to select a folder that is no module.
  const selected = resultOrToolError(() => describeModules(maven, root, ['-pl', relative(root, folder)]));
  if (selected instanceof ToolError) return undefined;

  const hasSubmodules = selected.some(({ listsModules }) => listsModules);
  const isSubmodule = ({ sourceFolder, classFolder }: Module): boolean =>
    hasSubmodules && (liesWithin(folder, sourceFolder) || liesWithin(folder, classFolder));
  return { root, modules, given: modules.filter((module) => findModule(selected, module) ?? isSubmodule(module)) };
}

/** In a flat layout, the root lies beside its modules, and they name it as their parent. */
function parentFolderOf(folder: string, own: Module[]): string | undefined {
  if (own.length !== 1 || own[0].parentPath === '') return undefined;
  const path = resolve(folder, own[0].parentPath);
  const parent = basename(path) === 'pom.xml' ? dirname(path) : path;
  return hasPom(parent) ? parent : undefined;
}

/** Returns the folder of a made-up POM that has these folders as its modules. */
function joinBuilds(folders: string[]): string {
  const root = realpathSync(scratchFolder());
  const modules = folders.map((folder) => element('module', escapeText(relative(root, folder))));
  const pom = madeUpPom(element('packaging', 'pom'), element('modules', ...modules));
  writeFileSync(join(root, 'pom.xml'), pom);
  return root;
}

function groupOf({ name }: Identity): string {
  return name.split(':')[0];
}

/** For a folder that no nearby build lists. It may still need their modules, as one in an inactive profile does. */
function reactorOfUnlisted(folder: string, own: Module[], nearby: NearbyBuild[]): Reactor {
  const outsideNeeds = own.flatMap(({ needs }) => needs).filter((need) => !findModule(own, need));
  const mayNeedSiblings = outsideNeeds.some((need) => own.some((module) => groupOf(module) === groupOf(need)));
  for (const { root, modules } of nearby) {
    if (modules instanceof ToolError) {
      const message = `${folder} may need modules of the build in ${root}, which Maven cannot read`;
      if (mayNeedSiblings) throw new ToolError(message, modules.output);
    } else if (outsideNeeds.some((need) => findModule(modules, need))) {
      // The settings in the build's `.mvn` folder still hold.
      const env = { MAVEN_BASEDIR: root };
      return { root: joinBuilds([root, folder]), env, modules: [...modules, ...own], given: own };
    }
  }
  return { root: folder, modules: own, given: own };
}

/** Takes the real path of a folder that has a POM. */
export function findReactor(maven: Maven, folder: string): Reactor {
  const nearby: NearbyBuild[] = [];
  const tryRoot = (root: string): Reactor | undefined => {
    const build = { root, modules: resultOrToolError(() => describeModules(maven, root)) };
    nearby.push(build);
    return reactorHolding(maven, folder, build);
  };

  const outermostFirst = foldersAbove(folder).filter(hasPom).reverse();
  for (const root of outermostFirst) {
    const reactor = tryRoot(root);
    if (reactor !== undefined) return reactor;
  }
  const own = describeModules(maven, folder);
  const parent = parentFolderOf(folder, own);
  const isUntried = parent !== undefined && !outermostFirst.includes(parent);
  return (isUntried ? tryRoot(parent) : undefined) ?? reactorOfUnlisted(folder, own, nearby);
}
