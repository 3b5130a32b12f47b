// Each sources jar costs a run of Maven, and most dependencies are never used. So they are fetched as they prove needed.
import { existsSync } from 'node:fs';
import { type Dependency, jarHoldsAny, parseCoordinates, sourcesJarOf, ToolError } from '@java-numerics/internal-jdk';

export interface SourcesJar {
  path: string;
  /** Its Maven coordinates. */
  library: string;
}

function coordinatesOf({ name, version }: Dependency): string {
  const [group, artifact, classifier] = name.split(':');
  return [group, artifact, ...(classifier ? ['jar', classifier] : []), version].join(':');
}

function isOneOf(coordinates: string[], { name }: Dependency): boolean {
  return coordinates
    .map(parseCoordinates)
    .some(({ group, artifact, classifier }) => name === [group, artifact, classifier].filter(Boolean).join(':'));
}

/** Returns where Maven keeps the sources of a jar. */
function usualPlaceOf({ path }: Dependency): string {
  return path.replace(/(?:\.jar)?$/, '-sources.jar');
}

function holdsAny({ path }: Dependency, classNames: string[]): boolean {
  return jarHoldsAny(
    path,
    classNames.map((name) => `${name.replaceAll('.', '/')}.class`),
  );
}

/** Any dot in the name of a nested class may be the one after its top-level class. */
function possibleTopLevelsOf(className: string): string[] {
  const parts = className.split('$')[0].split('.');
  return parts.map((_, last) => parts.slice(0, last + 1).join('.'));
}

export class SourcesJars {
  private readonly libraries: Dependency[];
  private readonly project: string | undefined;
  /** By coordinates, the path of each jar that has been sought, or why Maven could not supply it. */
  private readonly sought = new Map<string, string | ToolError>();

  /** Takes the libraries in the order of the class path. The wrapper of `project` may fetch their sources. */
  constructor(libraries: Dependency[], project: string | undefined) {
    this.libraries = [...new Map(libraries.map((library) => [library.path, library])).values()];
    this.project = project;
  }

  get found(): SourcesJar[] {
    return this.libraries.map(coordinatesOf).flatMap((library) => {
      const path = this.sought.get(library);
      return typeof path === 'string' ? [{ path, library }] : [];
    });
  }

  /** Fetches those of the libraries that the user named, and takes those of their dependencies that are at hand. */
  fetchNamed(coordinates: string[], withDependencies: Dependency[]): void {
    for (const library of withDependencies) {
      if (isOneOf(coordinates, library) || existsSync(usualPlaceOf(library))) this.fetch(library);
    }
  }

  /** Fetches the sources of these top-level classes, where there are any. Returns whether there is a new jar. */
  fetchUsed(classNames: string[]): boolean {
    if (classNames.length === 0) return false;
    const unsought = this.libraries.filter((library) => !this.sought.has(coordinatesOf(library)));
    const results = unsought.filter((library) => holdsAny(library, classNames)).map((library) => this.fetch(library));
    return results.some((result) => typeof result === 'string');
  }

  /** Like `fetchUsed`, but throws Maven's error if the class is in a library that has no sources. */
  fetchAsked(className: string): boolean {
    const classNames = possibleTopLevelsOf(className);
    if (this.fetchUsed(classNames)) return true;
    const holder = this.libraries.find((library) => holdsAny(library, classNames));
    const result = holder && this.sought.get(coordinatesOf(holder));
    if (result instanceof ToolError) throw result;
    return false;
  }

  private fetch(library: Dependency): string | ToolError {
    const result = this.fetched(library);
    this.sought.set(coordinatesOf(library), result);
    return result;
  }

  private fetched(library: Dependency): string | ToolError {
    // Only Maven can tell whether the sources of a snapshot are as new as its classes.
    const isSettled = !library.version.endsWith('SNAPSHOT') && existsSync(usualPlaceOf(library));
    try {
      return isSettled ? usualPlaceOf(library) : sourcesJarOf(coordinatesOf(library), this.project);
    } catch (error) {
      if (error instanceof ToolError) return error;
      throw error;
    }
  }
}
