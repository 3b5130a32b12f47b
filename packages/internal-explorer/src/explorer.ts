import { mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  Child,
  compileJavaSide,
  javaEnvironment,
  type Jdk,
  jdkTool,
  jvmOptions,
  scratchFolder,
  type UserCode,
} from '@java-numerics/internal-jdk';
import { excerpt, type Operation, parseOperation } from '@java-numerics/internal-jdk/calls';
import { InputError, messageOf } from '@java-numerics/internal-jdk/input-error';
import { JavaProblem } from './java-problem.js';
import type { Loss, MemberDescription, Message, Reply, Request, RequestKind, Settings } from './messages.js';

export interface ExplorerOptions extends Settings {
  jdk: Jdk;
  code: UserCode;
  /** The jars of ASM and JaCoCo, or none. */
  tools: string[];
}

export interface JavaMember extends MemberDescription {
  operation: Operation;
}

/** A call hung or ended the JVM. Another JVM has been started, and the member must begin again. */
export class JvmRestarted extends Error {}

const MAIN_CLASS = 'javanumerics.server.Explorer';
const TOOLS_CLASS = 'javanumerics.bytecode.BytecodeTools';

/** The JVM watches each call itself. This is only for a static initializer that hangs. */
const SECONDS_OF_SILENCE = 120;
/** A reply holds a whole batch of cases. */
const MAX_REPLY_LENGTH = 1 << 28;

function startJvm({ jdk, tools }: ExplorerOptions, workFolder: string): Child {
  const classes = compileJavaSide(jdk, {
    folder: fileURLToPath(new URL('../jvm', import.meta.url)),
    classNames: tools.length > 0 ? [MAIN_CLASS, TOOLS_CLASS] : [MAIN_CLASS],
    libraries: tools,
  });
  mkdirSync(workFolder, { recursive: true });
  return new Child({
    command: jdkTool(jdk.home, 'java'),
    args: [
      ...jvmOptions(),
      // The classes are loaded afresh for each member, too often for the slower compiler to pay.
      '-XX:TieredStopAtLevel=1',
      `-Djava.io.tmpdir=${workFolder}`,
      ...['-cp', [classes, ...tools].join(delimiter), MAIN_CLASS],
    ],
    cwd: workFolder,
    env: javaEnvironment(),
    captureLog: true,
    maxLineLength: MAX_REPLY_LENGTH,
  });
}

/** A signature spells what is not ASCII with escapes, which no case can hold. */
function isAscii({ signature }: MemberDescription): boolean {
  return !signature.includes('\\');
}

/** The JVM that makes up and runs the cases of a user's classes. It is started again whenever a call ends it. */
export class Explorer {
  members: JavaMember[] = [];
  /** The signatures that are not ASCII. */
  unspeakable: string[] = [];
  readonly losses: Loss[] = [];
  private child!: Child;
  /** Settles when the requests so far have been answered. */
  private idle: Promise<unknown> = Promise.resolve();
  private readonly folder = join(scratchFolder(), 'work');
  /** What a new JVM has to be told. */
  private readonly lessons: [RequestKind, Request<RequestKind>][] = [];

  private constructor(readonly options: ExplorerOptions) {}

  static async start(options: ExplorerOptions): Promise<Explorer> {
    const explorer = new Explorer(options);
    try {
      await explorer.launch();
      return explorer;
    } catch (error) {
      explorer.close();
      throw error;
    }
  }

  private async launch(): Promise<void> {
    const { jdk, code, tools, ...settings } = this.options;
    const { classpath, classNames } = code;
    this.child = startJvm(this.options, this.folder);
    const opened = await this.exchange('open', { ...settings, classpath, classNames, hasTools: tools.length > 0 });
    if (!opened.isLocaleKnown) throw new InputError(`JDK ${jdk.version} knows no locale ${settings.locale}`);
    const [unknown] = opened.unknownExceptions;
    if (unknown !== undefined)
      throw new InputError(
        `--ignore-exception ${excerpt(unknown)}: neither the JDK nor your code has such an exception`,
      );
    this.members = opened.members.filter(isAscii).map((it) => ({ ...it, operation: parseOperation(it.signature) }));
    this.unspeakable = opened.members.filter((it) => !isAscii(it)).map(({ signature }) => signature);
    for (const [kind, request] of this.lessons) await this.exchange(kind, request);
  }

  private async nextMessage(): Promise<Message> {
    const line = await this.child.nextLine(SECONDS_OF_SILENCE).catch((error: unknown) => {
      throw new InputError(`the JVM failed: ${messageOf(error)}`);
    });
    try {
      return JSON.parse(line) as Message;
    } catch {
      throw new InputError(`the JVM failed: it wrote ${excerpt(line)}`);
    }
  }

  private async exchange<Kind extends RequestKind>(kind: Kind, request: Request<Kind>): Promise<Reply<Kind>> {
    this.child.send([JSON.stringify({ ...request, kind })]);
    for (;;) {
      const message = await this.nextMessage();
      if (message.kind === 'reply') return message as Reply<Kind>;
      if (message.kind === 'fatal') throw new JavaProblem(message, this.options.code.classNames, this.options.jdk);
      if (message.kind === 'lost') return this.restart(message);
    }
  }

  /** Sends a request once the earlier ones are answered. Throws `JvmRestarted`, or a `JavaProblem` such as a missing class. */
  ask<Kind extends RequestKind>(kind: Kind, request: Request<Kind>): Promise<Reply<Kind>> {
    const reply = this.idle.then(() => this.exchange(kind, request));
    this.idle = reply.catch(() => {});
    return reply;
  }

  /** Tells the JVM something that also holds for any that follows it. */
  async teach<Kind extends 'avoid' | 'bound'>(kind: Kind, request: Request<Kind>): Promise<void> {
    this.lessons.push([kind, request]);
    await this.ask(kind, request);
  }

  private async restart(loss: Loss): Promise<never> {
    this.child.kill();
    this.losses.push(loss);
    this.lessons.push(['lost', loss]);
    await this.launch();
    throw new JvmRestarted();
  }

  close(): void {
    (this.child as Child | undefined)?.kill();
  }
}
