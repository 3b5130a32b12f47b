// Preview features of the language, which both javac and the JVM must be told to allow.
import { readClass } from './class-path.js';
import { inheritedOptions } from './environment.js';
import type { Jdk } from './find-jdk.js';
import { InputError } from './input-error.js';

export const HOW_TO_ENABLE_PREVIEWS = 'Set the environment variable JDK_JAVA_OPTIONS to --enable-preview.';

/** A class file has its minor and major version at these offsets. The minor is all ones if it uses previews. */
const MINOR_VERSION_AT = 4;
const MAJOR_VERSION_AT = 6;
const PREVIEW_MINOR_VERSION = 0xffff;
/** Java 17 writes the major version 61. */
const MAJOR_VERSION_OFFSET = 44;

export function arePreviewsEnabled(): boolean {
  return inheritedOptions().includes('--enable-preview');
}

/** Returns the Java release whose previews a class file uses, if it uses any. */
function previewReleaseOf(classFile: Buffer): number | undefined {
  const hasVersion = classFile.length >= MAJOR_VERSION_AT + 2;
  if (!hasVersion || classFile.readUInt16BE(MINOR_VERSION_AT) !== PREVIEW_MINOR_VERSION) return undefined;
  return classFile.readUInt16BE(MAJOR_VERSION_AT) - MAJOR_VERSION_OFFSET;
}

function findClass(classpath: string[], className: string): Buffer | undefined {
  for (const entry of classpath) {
    const classFile = readClass(entry, className);
    if (classFile !== undefined) return classFile;
  }
  return undefined;
}

/** Throws an `InputError` if a class needs previews that the JVM will refuse, as if it were too old for the class. */
export function checkPreviews(className: string, classpath: string[], jdk: Jdk): void {
  const classFile = findClass(classpath, className);
  const release = classFile && previewReleaseOf(classFile);
  if (release === undefined) return;
  const cause = `${className} uses preview features of Java ${release}`;
  if (release < jdk.feature) {
    throw new InputError(
      `${cause}, which JDK ${jdk.version} cannot run. Choose JDK ${release}, with JAVA_HOME or --jdk.`,
    );
  }
  if (!arePreviewsEnabled()) throw new InputError(`${cause}. ${HOW_TO_ENABLE_PREVIEWS}`);
}
