import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { javaEnvironment } from './environment.js';
import { InputError } from './input-error.js';

/** The JDK whose answers the packages give. */
export const REFERENCE_JDK = 25;

/** The oldest JDK that can compile and run our JVM side. */
export const OLDEST_JDK = 8;

export interface Jdk {
  home: string;
  /** Such as `25.0.3`. */
  version: string;
  feature: number;
}

export function jdkTool(home: string, name: string): string {
  return join(home, 'bin', process.platform === 'win32' ? `${name}.exe` : name);
}

function installFolders(): string[] {
  const programs = process.env.ProgramFiles;
  const vendors = ['Java', 'Eclipse Adoptium', 'Microsoft', 'Zulu', 'Amazon Corretto'];
  return [
    ...['/usr/lib/jvm', '/usr/java', '/opt/java', '/Library/Java/JavaVirtualMachines'],
    ...['.sdkman/candidates/java', '.jdks', 'Library/Java/JavaVirtualMachines'].map((path) => join(homedir(), path)),
    ...(programs ? vendors.map((vendor) => join(programs, vendor)) : []),
  ].filter(existsSync);
}

function candidateHomes(): string[] {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => [join(folder, 'javac'), join(folder, 'javac.exe')])
    .filter(existsSync)
    .map((javac) => dirname(dirname(realpathSync(javac))));
  const installed = installFolders()
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .flatMap((home) => [home, join(home, 'Contents', 'Home')]);
  return [...(process.env.JAVA_HOME ? [process.env.JAVA_HOME] : []), ...onPath, ...installed];
}

function inspect(home: string): Jdk[] {
  const { stderr } = spawnSync(jdkTool(home, 'java'), ['-version'], {
    encoding: 'utf8',
    timeout: 30_000,
    env: javaEnvironment(),
  });
  const version = /version "([\w.+-]+)"/.exec(stderr ?? '')?.[1];
  return version ? [{ home, version, feature: parseInt(version.replace(/^1\./, '')) }] : [];
}

/**
 * Returns the JDKs from `oldest` to `newest`, in the order `JAVA_HOME`, `PATH`, the usual install folders. With
 * `home`, only that one is considered. Throws if there is none.
 */
export function findJdks(wanted: { oldest: number; newest?: number; home?: string }): Jdk[] {
  const { oldest, newest = Infinity, home } = wanted;
  const homes = (home === undefined ? candidateHomes() : [home]).filter((it) => existsSync(jdkTool(it, 'javac')));
  const found = [...new Set(homes.map((it) => realpathSync(it)))].flatMap(inspect);
  const fitting = found.filter(({ feature }) => feature >= oldest && feature <= newest);
  if (fitting.length > 0) return fitting;

  const seen = found.map((jdk) => `JDK ${jdk.version} in ${jdk.home}`).join(', ');
  throw new InputError(
    `this needs JDK ${oldest}${newest === oldest ? '' : ' or later'}, but found ` +
      `${seen || `no JDK${home === undefined ? '' : ` in ${home}`}`}. ` +
      `Install JDK ${Math.min(newest, REFERENCE_JDK)} (Eclipse Temurin, for one), then set JAVA_HOME or pass --jdk with its folder.`,
  );
}

/**
 * Returns the JDKs that a command may use, the first choice first. If the user named one, with `--jdk` or in
 * `JAVA_HOME`, that is the only one. Throws if it is too old, or if there is none.
 */
export function allowedJdks(oldest: number, flag: string | undefined): Jdk[] {
  const home = flag ?? (process.env.JAVA_HOME || undefined);
  try {
    return findJdks({ oldest, home });
  } catch (error) {
    if (home === flag || !(error instanceof InputError)) throw error;
    throw new InputError(`JAVA_HOME chooses the JDK, and ${error.message}`);
  }
}
