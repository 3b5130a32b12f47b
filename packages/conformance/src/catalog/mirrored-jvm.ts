import { findJdks, jarOf, type Jdk } from '@java-numerics/internal-jdk';
import { atRelease, JDK_17, type Operation, parseOperation } from '@java-numerics/internal-jdk/calls';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { startJvm } from '../adapter/start-jvm.js';
import { matchesFilters } from '../check/select.js';
import type { Target } from '../check/target.js';
import { CLASSES, mirroredClass } from './classes.js';
import { LANG3 } from './commons-libraries.js';
import type { MirroredClass } from './rule.js';

export interface MirroredJvm {
  jvm: Target;
  /** Every public member that the filters match, with or without vectors. */
  members: Operation[];
  /** The JDK that answers for the signatures with `@jdk17`, if any are wanted and it was found. */
  jdk17?: Jdk;
  notes: string[];
}

export interface MirrorOptions {
  release?: string;
  filter?: string[];
  classes?: MirroredClass[];
  timeout: number;
}

/** A filter such as `java.lang.Double` needs no jars, and so no Maven. */
function needsLibraries(filters: readonly string[]): boolean {
  const jdkNames = CLASSES.filter(({ library }) => !library).map(({ name }) => name.replace(/^.*\./, ''));
  const startsWithJdkClass = new RegExp(`^(@?${JDK_17}$|java(\\.|numerics)|(${jdkNames.join('|')})[.#])`);
  return filters.length === 0 || !filters.every((filter) => startsWithJdkClass.test(filter));
}

function installedJdk17(): Jdk | undefined {
  try {
    return findJdks({ oldest: 17, newest: 17 })[0];
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

async function serve(jdk: Jdk, classes: MirroredClass[], options: MirrorOptions): Promise<MirroredJvm> {
  const { release = LANG3.version, filter = [], timeout } = options;
  const libraries = [...new Set(classes.flatMap(({ library }) => library ?? []))];
  const jars = libraries.map((library) => jarOf(library === LANG3 ? { ...library, version: release } : library));
  const jvm = await startJvm(
    jdk,
    jars,
    classes.map(({ name }) => name),
    timeout,
  );
  const members = classes.flatMap((own) =>
    jvm.patterns
      .filter((signature) => signature.startsWith(own.name))
      .map((signature) => atRelease(parseOperation(signature), own.release))
      .filter((it) => mirroredClass(it) === own && matchesFilters(it, filter) && (own.only?.test(it.member) ?? true)),
  );
  return { jvm, members, notes: [] };
}

/** Starts the reference JDK for the mirrored classes, and JDK 17 beside it unless the filters do not name `jdk17`. */
export async function startMirroredJvm(jdk: Jdk, options: MirrorOptions): Promise<MirroredJvm> {
  const { filter = [], classes = CLASSES } = options;
  const current = classes.filter(({ library, release }) => !release && (!library || needsLibraries(filter)));
  const older = classes.filter(({ release }) => release === JDK_17);
  const main = await serve(jdk, current, options);
  if (older.length === 0 || (filter.length > 0 && !filter.some((text) => text.includes(JDK_17)))) return main;

  const jdk17 = installedJdk17();
  if (!jdk17) return { ...main, notes: ['No JDK 17 was found, which the jdk17 entries need.'] };
  const second = await serve(jdk17, older, options).catch((error: unknown) => {
    main.jvm.close();
    throw error;
  });
  const route = (operation: Operation): [Target, Operation] =>
    operation.release === JDK_17 ? [second.jvm, atRelease(operation, undefined)] : [main.jvm, operation];
  const jvm: Target = {
    supports(operation) {
      const [target, plain] = route(operation);
      return target.supports(plain);
    },
    ask(operation, cases) {
      const [target, plain] = route(operation);
      return target.ask(plain, cases);
    },
    close: () => [main, second].forEach((it) => it.jvm.close()),
  };
  const notes = [`The jdk17 entries were compared with JDK ${jdk17.version}.`];
  return { jvm, members: [...main.members, ...second.members], jdk17, notes };
}
