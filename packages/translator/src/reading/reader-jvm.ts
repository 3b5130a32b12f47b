// Running the JVM in which javac attributes the sources.
import { spawn } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  compileJavaSide,
  javaEnvironment,
  type Jdk,
  jdkTool,
  scratchFolder,
  ToolError,
} from '@java-numerics/internal-jdk';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import {
  MAX_CHAIN_LENGTH,
  MAX_FILE_SIZE,
  MAX_HEAP_MEGABYTES,
  MAX_NESTING,
  MAX_SECONDS,
  MAX_TOTAL_SIZE,
} from './limits.js';
import type { Refusal } from './refusals.js';

export interface OfferedFile {
  /** Such as `shop/Invoice.java`. */
  name: string;
  path: string;
  text: string;
  /** Why it cannot be read, which matters only if javac needs it. */
  fault?: string;
  /** Whether the user named it or its folder. Only then are its classes found under other names than the file's. */
  isNamed: boolean;
}

export interface SourcesJar {
  path: string;
  library: string;
}

export interface Request {
  askedClasses: string[];
  /** Each as the class that its name promises. */
  askedFiles: string[];
  files: OfferedFile[];
  jars: SourcesJar[];
  /** For the files of jars that are not in UTF-8. */
  fallbackEncoding: string;
  classpath: string[];
  javacOptions: string[];
}

export interface Reading {
  table: object[];
  program: object;
  /** The top-level classes that the program uses and that have no source, apart from the JDK's. */
  withoutSource: string[];
}

export type Reply = Reading | { refusal: Refusal };

const MAIN_CLASS = 'javanumerics.translate.Reader';

const LIMITS = { fileSize: MAX_FILE_SIZE, totalSize: MAX_TOTAL_SIZE, nesting: MAX_NESTING, chain: MAX_CHAIN_LENGTH };

const JVM_OPTIONS = [
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  '-XX:-UsePerfData',
  `-Xmx${MAX_HEAP_MEGABYTES}m`,
  '-Duser.language=en',
  '-Duser.country=US',
];

/** Starts the JVM before it returns. They talk through files, so the JVM goes on while this thread is busy. */
export async function askReader(request: Request, jdk: Jdk): Promise<Reply> {
  const folder = scratchFolder();
  const [requestFile, replyFile, logFile] = ['request.json', 'reply.json', 'log'].map((name) => join(folder, name));
  writeFileSync(requestFile, JSON.stringify({ ...request, limits: LIMITS }));
  const classes = compileJavaSide(jdk, {
    folder: fileURLToPath(new URL('../../jvm', import.meta.url)),
    classNames: [MAIN_CLASS],
  });

  const status = await runJava(jdk, [...JVM_OPTIONS, '-cp', classes, MAIN_CLASS, requestFile, replyFile], logFile);
  if (status !== 0) throw new ToolError(`javac ${jdk.version} failed on the sources`, readFileSync(logFile, 'utf8'));
  return JSON.parse(readFileSync(replyFile, 'utf8')) as Reply;
}

function runJava(jdk: Jdk, args: string[], logFile: string): Promise<number | null> {
  const log = openSync(logFile, 'w');
  const jvm = spawn(jdkTool(jdk.home, 'java'), args, { env: javaEnvironment(), stdio: ['ignore', log, log] });
  closeSync(log);
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      jvm.kill('SIGKILL');
      reject(new InputError(`javac did not finish with these sources within ${MAX_SECONDS} s`));
    }, MAX_SECONDS * 1000).unref();
    jvm.on('error', (error) => reject(new InputError(`cannot run java in ${jdk.home}: ${error.message}`)));
    jvm.on('exit', (status) => {
      clearTimeout(timer);
      resolve(status);
    });
  });
}
