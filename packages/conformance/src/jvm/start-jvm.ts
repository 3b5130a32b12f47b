import { delimiter } from 'node:path';
import { Adapter } from '../adapter/adapter.js';
import { javaEnvironment, jvmOptions } from './environment.js';
import { type Jdk, jdkTool } from './find-jdk.js';
import { compileOwn } from './javac.js';

/**
 * Starts a JVM that answers for any public member. Its patterns are the exact signatures of the members of
 * `classNames`. Those in the package `javanumerics` are our own, and are compiled for it.
 */
export function startJvm(jdk: Jdk, classpath: string[], classNames: string[], timeout: number): Promise<Adapter> {
  const own = classNames.filter((name) => name.startsWith('javanumerics.')).map((name) => name.split('$')[0]);
  const classes = compileOwn(jdk, ['javanumerics.Adapter', ...new Set(own)]);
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
