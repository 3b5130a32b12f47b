// The JVM in which javac attributes the sources: what it is asked, and what it replies.
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Jdk, scratchFolder, ToolError } from '@java-numerics/internal-jdk';
import { MAX_CHAIN_LENGTH, MAX_FILE_SIZE, MAX_HEAP_MEGABYTES, MAX_NESTING, MAX_TOTAL_SIZE } from './limits.js';
import type { OfferedFile } from './offered-files.js';
import { MAIN_CLASS, readerCode } from './reader-jar.js';
import type { Refusal } from './refusals.js';
import { runJava } from './run-java.js';
import type { SourcesJar } from './sources-jars.js';

export interface Request {
  askedClasses: string[];
  /** Each as the class that its name promises. */
  askedFiles: string[];
  /** Of two sources for one class, the earlier is taken, and a file before a jar. */
  files: OfferedFile[];
  jars: SourcesJar[];
  /** For the files of jars that are not valid UTF-8. */
  encoding: string;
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

const LIMITS = { fileSize: MAX_FILE_SIZE, totalSize: MAX_TOTAL_SIZE, nesting: MAX_NESTING, chain: MAX_CHAIN_LENGTH };

const JVM_OPTIONS = [
  // Most runs end before an optimising compiler or a parallel collector would pay.
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  '-XX:-UsePerfData',
  '-Xmn128m',
  `-Xmx${MAX_HEAP_MEGABYTES}m`,
  // javac's errors are read from what it prints.
  '-Duser.language=en',
  '-Duser.country=US',
];

/** Starts the JVM before it returns. They talk through files, so the JVM goes on while this thread is busy. */
export async function askReader(request: Request, jdk: Jdk): Promise<Reply> {
  const folder = scratchFolder();
  const [requestFile, replyFile] = ['request.json', 'reply.json'].map((name) => join(folder, name));
  writeFileSync(requestFile, JSON.stringify({ ...request, limits: LIMITS }));
  const { classpath, archive } = readerCode(jdk);

  const ask = async (options: string[]): Promise<Reply> => {
    const args = [...JVM_OPTIONS, ...options, '-cp', classpath, MAIN_CLASS, requestFile, replyFile];
    const { hasSucceeded, log } = await runJava(jdk, args);
    if (!hasSucceeded) throw new ToolError(`javac ${jdk.version} failed on the sources`, log);
    return JSON.parse(readFileSync(replyFile, 'utf8')) as Reply;
  };
  if (archive === undefined) return ask([]);
  try {
    return await (existsSync(archive)
      ? ask([`-XX:SharedArchiveFile=${archive}`, '-XX:+VerifySharedSpaces'])
      : askAndArchive(ask, archive));
  } catch (error) {
    // The archive only saves time, and some JVMs cannot write one.
    if (error instanceof ToolError) return ask([]);
    throw error;
  }
}

/** Other runs see the archive only once it is whole. One from a refusal would hold too little of javac. */
async function askAndArchive(ask: (options: string[]) => Promise<Reply>, archive: string): Promise<Reply> {
  const draft = `${archive}.${randomUUID()}`;
  try {
    const reply = await ask([`-XX:ArchiveClassesAtExit=${draft}`]);
    if (!('refusal' in reply)) putInPlace(draft, archive);
    return reply;
  } finally {
    rmSync(draft, { force: true });
  }
}

function putInPlace(draft: string, archive: string): void {
  try {
    renameSync(draft, archive);
  } catch {
    // The JVM wrote none, or on Windows another run is using its own.
  }
}
