import type { Adapter } from '../adapter/adapter.js';
import { type Operation, parseOperation, unencodableType } from '../format/operation.js';
import { InputError, messageOf } from '../input-error.js';
import { findJdks, type Jdk } from './find-jdk.js';
import { startJvm } from './start-jvm.js';

export interface UserClassOptions {
  classpath: string;
  class: string;
  jdk?: string;
  timeout: number;
}

export interface UserClass {
  jdk: Jdk;
  jvm: Adapter;
  /** Its public static methods whose types all have tokens. */
  operations: Operation[];
  /** A line for each other public static method. */
  skipped: string[];
}

function obstacleTo(signature: string): string | undefined {
  if (signature.includes('\\')) return 'its name is not ASCII';
  const operation = parseOperation(signature);
  if (operation.resultType === 'void') return 'it returns nothing';
  const takesAnything = [...operation.argumentTypes, operation.resultType].includes('Object');
  const type = takesAnything ? 'Object' : unencodableType(operation);
  return type === undefined ? undefined : `cannot encode ${type}`;
}

function describe(jdk: Jdk, jvm: Adapter): UserClass {
  const loaded: UserClass = { jdk, jvm, operations: [], skipped: [] };
  for (const signature of jvm.patterns.filter((it) => it.includes('(') && !/#|\.new\(/.test(it))) {
    const obstacle = obstacleTo(signature);
    if (obstacle === undefined) loaded.operations.push(parseOperation(signature));
    else loaded.skipped.push(`skipped ${signature}: ${obstacle}`);
  }
  return loaded;
}

/** Loads the class in the first JDK that is new enough for its class files. */
export async function loadUserClass(options: UserClassOptions): Promise<UserClass> {
  let problem = '';
  for (const jdk of findJdks({ oldest: 17, home: options.jdk })) {
    try {
      return describe(jdk, await startJvm(jdk, [options.classpath], [options.class], options.timeout));
    } catch (error) {
      problem = /Cannot load .*/.exec(messageOf(error))?.[0] ?? '';
      if (problem === '') throw error;
      if (!problem.includes('UnsupportedClassVersionError')) {
        throw new InputError(`${problem}. Check --classpath, and that --class includes the package.`);
      }
    }
  }
  throw new InputError(`${problem}. Install the JDK that compiled it, or a later one.`);
}
