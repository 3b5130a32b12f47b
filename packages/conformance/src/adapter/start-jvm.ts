import { delimiter } from 'node:path';
import { compileJavaSide, javaEnvironment, type Jdk, jdkTool, jvmOptions } from '@java-numerics/internal-jdk';
import { packagePath } from '../package-root.js';
import { Adapter } from './adapter.js';

/**
 * Starts a JVM that answers for any public member. Its patterns are the exact signatures of the members of
 * `classNames`. Those in the package `javanumerics` are our own, and are compiled for it.
 */
export function startJvm(jdk: Jdk, classpath: string[], classNames: string[], timeout: number): Promise<Adapter> {
  const own = classNames.filter((name) => name.startsWith('javanumerics.')).map((name) => name.split('$')[0]);
  const classes = compileJavaSide(jdk, {
    folder: packagePath('jvm'),
    classNames: ['javanumerics.Adapter', ...new Set(own)],
  });
  return Adapter.start({
    label: 'the JVM',
    command: jdkTool(jdk.home, 'java'),
    args: [...jvmOptions(), '-cp', [classes, ...classpath].join(delimiter), 'javanumerics.Adapter', ...classNames],
    env: javaEnvironment(),
    captureLog: true,
    timeout,
    startTimeout: 60,
    maxRestarts: 2,
    restartsPerOperation: true,
  });
}
