// The JVM that makes up and runs the cases of a user's classes. Explorer.java is the other end.
import { mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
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
import { excerpt, type Operation, parseOperation, quote, unquote } from '@java-numerics/internal-jdk/calls';
import { InputError, messageOf } from '@java-numerics/internal-jdk/input-error';
import { packagePath } from '../package-root.js';

export interface ExplorerOptions {
  jdk: Jdk;
  code: UserCode;
  /** The jars of ASM and JaCoCo, or none. */
  tools: string[];
  seed: number;
  locale: string;
  /** Seconds for each call. */
  timeout: number;
  /** Whether the cases are to be stored, or compared with a module or with an adapter. */
  purpose: 'RECORD' | 'MODULE' | 'ADAPTER';
}

export interface JavaMember {
  operation: Operation;
  /** Empty if the class file has none. */
  parameterNames: string[];
  /** Whether a port need not have it: it is a constant, or javac wrote it for a record or an enum. */
  isOptional: boolean;
  /** Whether its arguments can be built, given a port that lacks nothing. */
  isCallable: boolean;
}

/** A line from the JVM, as its fields. The first says what it is. */
export type Reply = string[];

/** A call hung or ended the JVM. Another JVM has been started, and the member must begin again. */
export class JvmRestarted extends Error {}

/** The user's classes cannot be loaded or run. */
export class JavaProblem extends InputError {}

/** The JVM watches each call itself. This is only for a static initializer that hangs. */
const SECONDS_OF_SILENCE = 120;

function explain(causes: string[], { code, jdk }: ExplorerOptions): string {
  const all = causes.join(', caused by ');
  const missing = /(?:NoClassDefFoundError: |ClassNotFoundException: |TypeNotPresentException: Type )([^\s,]+)/.exec(
    all,
  );
  const name = missing?.[1].replaceAll('/', '.') ?? '';
  if (all.includes('UnsupportedClassVersionError')) {
    return `JDK ${jdk.version} in ${jdk.home} is too old: ${all}. Choose a later one, with JAVA_HOME or --jdk.`;
  }
  if (code.classNames.includes(name)) {
    return `Cannot load ${name}: ${all}. Check where you said it is, and that --class includes the package, as in shop.Invoice or shop.Invoice$Line.`;
  }
  if (missing && !all.includes('Could not initialize')) {
    return `the class ${name} is missing (${causes[0]}). Add what holds it, with --classpath, --source or --maven.`;
  }
  return `cannot run ${code.classNames.join(', ')}: ${all}`;
}

export class Explorer {
  members: JavaMember[] = [];
  /** The signatures that are not ASCII, and so cannot be written in a case. */
  unspeakable: string[] = [];
  /** The calls that hung or ended a JVM, each as the reason and the fields of its case. */
  readonly losses: Reply[] = [];
  private child!: Child;
  /** Settles when the requests so far have been answered. */
  private idle: Promise<unknown> = Promise.resolve();
  private readonly folder = join(scratchFolder(), 'work');
  /** What a new JVM has to be told. */
  private readonly lessons: string[][] = [];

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
    const { jdk, code, tools, seed, locale, timeout, purpose } = this.options;
    const main = 'javanumerics.explore.Explorer';
    const classes = compileJavaSide(jdk, {
      folder: packagePath('jvm'),
      classNames: tools.length > 0 ? [main, 'javanumerics.bytecode.BytecodeTools'] : [main],
      libraries: tools,
    });
    mkdirSync(this.folder, { recursive: true });
    this.child = new Child({
      command: jdkTool(jdk.home, 'java'),
      args: [
        ...jvmOptions(),
        // The classes are loaded afresh for each member, too often for the slower compiler to pay.
        '-XX:TieredStopAtLevel=1',
        `-Djava.io.tmpdir=${this.folder}`,
        ...['-cp', [classes, ...tools].join(delimiter), main],
      ],
      cwd: this.folder,
      env: javaEnvironment(),
      captureLog: true,
    });
    const settings = [seed, locale, timeout, purpose, tools.length > 0].map(String);
    const replies = await this.exchange([
      ['classpath', ...code.classpath.map(quote)],
      ['open', ...settings, ...code.classNames.map(quote)],
      ...this.lessons,
    ]);
    if (replies[1].some(([kind]) => kind === 'unknownLocale')) {
      throw new InputError(`JDK ${jdk.version} knows no locale ${locale}`);
    }
    this.members = replies[1].flatMap(([, signature, names, isOptional, isCallable]) => {
      if (signature.includes('\\')) return [];
      const parameterNames = unquote(names).split(',').filter(Boolean);
      const operation = parseOperation(signature);
      return [{ operation, parameterNames, isOptional: isOptional === 'true', isCallable: isCallable === 'true' }];
    });
    this.unspeakable = replies[1].map(([, signature]) => signature).filter((signature) => signature.includes('\\'));
  }

  private async nextReply(): Promise<Reply> {
    try {
      return (this.child.takeLine() ?? (await this.child.nextLine(SECONDS_OF_SILENCE))).split('\t');
    } catch (error) {
      throw new InputError(`the JVM failed: ${messageOf(error)}`);
    }
  }

  /** Returns the replies to each request. Throws `JvmRestarted`, or a `JavaProblem` such as a missing class. */
  askAll(requests: string[][]): Promise<Reply[][]> {
    const replies = this.idle.then(() => this.exchange(requests));
    this.idle = replies.catch(() => {});
    return replies;
  }

  private async exchange(requests: string[][]): Promise<Reply[][]> {
    if (requests.length > 0) this.child.send(requests.map((fields) => fields.join('\t')));
    const answers: Reply[][] = [[]];
    while (answers.length <= requests.length) {
      const reply = await this.nextReply();
      const [kind, ...fields] = reply;
      if (kind === 'fatal') throw new JavaProblem(explain(fields.map(unquote), this.options));
      if (kind === 'lost') await this.restart(fields);
      if (!/^[a-z][a-zA-Z]+$/.test(kind)) throw new InputError(`the JVM failed: it wrote ${excerpt(reply.join(' '))}`);
      if (kind === 'done') answers.push([]);
      else if (kind !== 'alive') answers[answers.length - 1].push(reply);
    }
    return answers.slice(0, -1);
  }

  async ask(...fields: string[]): Promise<Reply[]> {
    return (await this.askAll([fields]))[0];
  }

  /** Tells the JVM something that also holds for any that follows it. */
  async teach(...fields: string[]): Promise<void> {
    this.lessons.push(fields);
    await this.ask(...fields);
  }

  private async restart(loss: Reply): Promise<never> {
    this.child.kill();
    this.losses.push(loss);
    this.lessons.push(['lost', ...loss]);
    await this.launch();
    throw new JvmRestarted();
  }

  close(): void {
    (this.child as Child | undefined)?.kill();
  }
}
