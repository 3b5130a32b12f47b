import { matchesFilters } from '../check/select.js';
import type { Target } from '../check/target.js';
import { type Operation, parseOperation } from '../format/operation.js';
import type { Jdk } from '../jvm/find-jdk.js';
import { jarOf, LANG2, LANG3 } from '../jvm/libraries.js';
import { startJvm } from '../jvm/start-jvm.js';
import { CLASSES, mirroredClass } from './classes.js';

export interface MirroredJvm {
  jvm: Target;
  /** Every public member that the filters match, with or without vectors. */
  members: Operation[];
}

/** A filter such as `java.lang.Double` needs no jars, and so no Maven. */
function needsLibraries(filters: readonly string[]): boolean {
  const jdkNames = CLASSES.filter(({ library }) => !library).map(({ name }) => name.replace(/^.*\./, ''));
  const startsWithJdkClass = new RegExp(`^(java(\\.|numerics)|(${jdkNames.join('|')})[.#])`);
  return filters.length === 0 || !filters.every((filter) => startsWithJdkClass.test(filter));
}

export async function startMirroredJvm(
  jdk: Jdk,
  { release = LANG3.version, filter = [], timeout }: { release?: string; filter?: string[]; timeout: number },
): Promise<MirroredJvm> {
  const jars = needsLibraries(filter) ? [jarOf({ ...LANG3, version: release }), jarOf(LANG2)] : [];
  const names = CLASSES.filter(({ library }) => !library || jars.length > 0).map(({ name }) => name);
  const jvm = await startJvm(jdk, jars, names, timeout);
  const members = jvm.patterns
    .map(parseOperation)
    .filter(
      (operation) =>
        matchesFilters(operation, filter) && (mirroredClass(operation)?.only?.test(operation.member) ?? true),
    );
  return { jvm, members };
}
