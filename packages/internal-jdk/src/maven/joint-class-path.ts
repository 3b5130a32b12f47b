// One JVM runs all the classes, so several modules must share one class path.
import { classesIn } from '../class-path.js';
import { isFolder } from '../folders.js';
import { InputError } from '../input-error.js';
import type { BuiltModule } from './build.js';

/** Says where a module takes each library from, and each class that is not in a jar. */
function originsOf({ classpath }: BuiltModule): Map<string, string> {
  const origins = new Map<string, string>();
  for (const { name, version, path } of classpath) {
    origins.set(name, `version ${version}`);
    for (const className of isFolder(path) ? classesIn(path) : []) {
      if (!origins.has(className)) origins.set(className, `the one of ${name}`);
    }
  }
  return origins;
}

function checkAgreement(modules: BuiltModule[]): void {
  const firstUses = new Map<string, { user: string; origin: string }>();
  for (const built of modules) {
    const user = built.module.name;
    for (const [thing, origin] of originsOf(built)) {
      const first = firstUses.get(thing) ?? { user, origin };
      firstUses.set(thing, first);
      if (first.origin === origin) continue;
      throw new InputError(
        `two modules disagree on ${thing}: ${first.user} uses ${first.origin}, and ${user} uses ${origin}. ` +
          "Check each module's classes in a run of its own, and give --project that module's folder.",
      );
    }
  }
}

/** Throws an `InputError` if sharing it would give a module another library or class than its own. */
export function jointClassPath(modules: BuiltModule[]): string[] {
  if (modules.length > 1) checkAgreement(modules);
  return [...new Set(modules.flatMap(({ classpath }) => classpath.map(({ path }) => path)))];
}
