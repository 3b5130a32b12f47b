import { atRelease, type Operation } from '@java-numerics/internal-jdk/calls';
import { caseId } from '../format/case-id.js';
import type { Suite } from '../format/vector-file.js';

/** Whether any filter is a piece of the signature. `Double.toString` also finds the instance method. */
export function matchesFilters({ signature }: Pick<Operation, 'signature'>, filters: readonly string[]): boolean {
  const dotted = signature.replace('#', '.');
  return filters.length === 0 || filters.some((filter) => signature.includes(filter) || dotted.includes(filter));
}

/** Keeps the operations that a filter matches, and the cases whose id is a filter. */
export function filterSuites(suites: Suite[], filters: readonly string[]): Suite[] {
  const ids = new Set(filters.map((filter) => filter.toLowerCase()).filter((filter) => /^[\da-f]{16}$/.test(filter)));
  return suites.flatMap((suite) => {
    if (matchesFilters(suite.operation, filters)) return [suite];
    const cases =
      ids.size === 0 ? [] : suite.cases.filter(({ args }) => ids.has(caseId(suite.operation.signature, args)));
    return cases.length === 0 ? [] : [{ ...suite, cases }];
  });
}

/** Returns the default suites, with the answers of `release` put in wherever its stored cases differ. */
export function overlayRelease(suites: Suite[], release: string): Suite[] {
  const differences = new Map(
    suites
      .filter(({ operation }) => operation.release === release)
      .map((suite) => [atRelease(suite.operation, undefined).signature, suite]),
  );
  return suites
    .filter(({ operation }) => operation.release === undefined)
    .flatMap((suite) => {
      const own = differences.get(suite.operation.signature);
      if (!own) return [suite];
      const replaced = new Set(own.cases.map(({ args }) => args.join('\t')));
      const shared = suite.cases.filter(({ args }) => !replaced.has(args.join('\t')));
      return [
        { ...suite, cases: shared },
        { ...own, operation: suite.operation },
      ];
    });
}
