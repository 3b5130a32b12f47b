import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { cachePath, scratchFolder } from './cache.js';
import { excerpt } from './calls/text.js';
import { InputError } from './input-error.js';
import { checkJar } from './jar.js';
import { ToolError } from './tool-error.js';

const CLASSPATH_FILE = 'target/java-conformance.classpath';
const COORDINATES = /^([\w.-]+):([\w.-]+):([\w.+-]+)(?::([\w.-]+))?$/;

/** Returns Maven's path. It is sought here because on Windows a shell starts it, and would hide that it is missing. */
export function findMaven(wanted: string, path = process.env.PATH ?? '', platform = process.platform): string {
  const [separator, names] = platform === 'win32' ? [';', ['mvn.cmd', 'mvn.bat', 'mvn.exe']] : [':', ['mvn']];
  const folders = path.split(separator).filter(Boolean);
  const found = folders.flatMap((folder) => names.map((name) => resolve(folder, name))).find(existsSync);
  if (found !== undefined) return found;
  throw new InputError(`this needs ${wanted}. Install Maven, which fetches it, and put mvn on PATH.`);
}

function runMaven(folder: string, goals: string[], wanted: string, javaHome?: string): void {
  const isWindows = process.platform === 'win32';
  const words = [findMaven(wanted), '-q', '-B', ...goals];
  const [command, ...args] = isWindows ? [words.map((word) => `"${word}"`).join(' ')] : words;
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd: folder,
    encoding: 'utf8',
    shell: isWindows,
    env: { ...process.env, ...(javaHome && { JAVA_HOME: javaHome }) },
    maxBuffer: Infinity,
  });
  if (error) throw new InputError(`cannot run Maven for ${wanted}: ${error.message}`);
  if (status !== 0) throw new ToolError(`Maven could not supply ${wanted}`, stripVTControlCharacters(stdout + stderr));
}

const LIST_CLASSPATH = ['dependency:build-classpath', `-Dmdep.outputFile=${CLASSPATH_FILE}`];

function takeClasspath(folder: string): string[] {
  const file = join(folder, CLASSPATH_FILE);
  const entries = existsSync(file) ? readFileSync(file, 'utf8').trim().split(delimiter).filter(Boolean) : [];
  rmSync(file, { force: true });
  return entries;
}

function dependencyOn(coordinates: string): string {
  const parts = COORDINATES.exec(coordinates);
  if (!parts) throw new InputError(`expected group:artifact:version, found ${excerpt(coordinates)}`);
  const tags = ['groupId', 'artifactId', 'version', 'classifier'];
  return `<dependency>${tags.map((tag, at) => (parts[at + 1] ? `<${tag}>${parts[at + 1]}</${tag}>` : '')).join('')}</dependency>`;
}

/** Returns the jars of these artifacts, and then those that they depend on. Maven is asked only the first time. */
export function resolveArtifacts(artifacts: string[]): string[] {
  const dependencies = artifacts.map(dependencyOn).join('');
  const memo = cachePath('classpath', artifacts);
  const isSettled = existsSync(memo) && !/SNAPSHOT|LATEST|RELEASE</.test(dependencies);
  const remembered = isSettled ? readFileSync(memo, 'utf8').split('\n') : [];
  if (remembered.length > 0 && remembered.every((jar) => existsSync(jar))) return remembered.map(checkJar);

  const folder = scratchFolder();
  const identity = '<groupId>java-conformance</groupId><artifactId>wanted</artifactId><version>0</version>';
  writeFileSync(
    join(folder, 'pom.xml'),
    `<project><modelVersion>4.0.0</modelVersion>${identity}<dependencies>${dependencies}</dependencies></project>`,
  );
  runMaven(folder, LIST_CLASSPATH, artifacts.join(', '));
  const jars = takeClasspath(folder).map(checkJar);
  writeFileSync(memo, jars.join('\n'));
  return jars;
}

/** Returns a project's folder, and those of its modules. */
function modulesOf(folder: string): string[] {
  const pom = join(folder, 'pom.xml');
  if (!existsSync(pom)) return [];
  const names = [...readFileSync(pom, 'utf8').matchAll(/<module>\s*([^<]+?)\s*<\/module>/g)].map(([, name]) => name);
  return [
    folder,
    ...names.flatMap((name) => (resolve(folder, name) === folder ? [] : modulesOf(resolve(folder, name)))),
  ];
}

/** Compiles a Maven project, and returns its class path and its folders of sources. */
export function buildProject(path: string, javaHome: string): { classpath: string[]; sources: string[] } {
  const modules = modulesOf(resolve(path));
  if (modules.length === 0) throw new InputError(`${path} is no Maven project: it has no pom.xml`);
  runMaven(modules[0], ['compile', ...LIST_CLASSPATH], `the class path of ${path}`, javaHome);
  const classpath = [...modules.map((module) => join(module, 'target', 'classes')), ...modules.flatMap(takeClasspath)];
  return { classpath: [...new Set(classpath)], sources: modules.map((module) => join(module, 'src', 'main', 'java')) };
}
