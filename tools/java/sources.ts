// The repository's Java, and the jars that it needs.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { BYTECODE_TOOLS } from '@java-numerics/internal-explorer';
import { jarOf, jarsOf, javaFilesIn } from '@java-numerics/internal-jdk';
import { LANG3 } from '../../packages/conformance/for-tools.js';
import { FOLDERS, ROOT } from '../workspace.js';

const JUNIT = { group: 'org.junit.platform', artifact: 'junit-platform-console-standalone', version: '1.14.5' };

/** Returns the Java files in one folder of every package that has it, such as `jvm`. */
export function javaOfPackages(...path: string[]): string[] {
  return FOLDERS.map((folder) => join(ROOT, 'packages', folder, ...path))
    .filter(existsSync)
    .flatMap(javaFilesIn);
}

export function libraries(): string[] {
  return [...jarsOf(BYTECODE_TOOLS), jarOf(JUNIT), jarOf(LANG3)];
}
