// The reader's classes, as a jar in the cache. The JVM can archive loaded classes only with a class path of jars.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cachePath, compileJavaSide, javaEnvironment, type Jdk, jdkTool } from '@java-numerics/internal-jdk';

export const MAIN_CLASS = 'javanumerics.translate.Reader';

const JAR_NAME = 'reader.jar';

export interface ReaderCode {
  classpath: string;
  /** Where the JVM's class data belongs, which spares it loading javac anew. None if there is no jar. */
  archive?: string;
}

/** An archive is void once its jar changes, so of runs that race here, only the first may put one in place. */
function pack(jdk: Jdk, classes: string, folder: string): void {
  const draft = mkdtempSync(`${folder}.`);
  try {
    const args = ['--create', '--no-compress', '--file', join(draft, JAR_NAME), '-C', classes, '.'];
    const { status } = spawnSync(jdkTool(jdk.home, 'jar'), args, { env: javaEnvironment(), stdio: 'ignore' });
    if (status === 0) renameSync(draft, folder);
  } catch {
    // Another run got there first.
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

export function readerCode(jdk: Jdk): ReaderCode {
  const sources = fileURLToPath(new URL('../../jvm', import.meta.url));
  const classes = compileJavaSide(jdk, { folder: sources, classNames: [MAIN_CLASS] });
  const folder = cachePath('reader', [classes]);
  const jar = join(folder, JAR_NAME);
  if (!existsSync(jar)) pack(jdk, classes, folder);
  return existsSync(jar) ? { classpath: jar, archive: join(folder, 'classes.jsa') } : { classpath: classes };
}
