// The port's source files, each parsed once, and the files that their imports name.
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { Program } from '@babel/types';
import { parse } from './syntax.js';

export interface SourceFile {
  path: string;
  program: Program;
}

const SCRIPT_ENDING = /\.([cm]?)jsx?$/i;
const OMITTED_ENDINGS = ['.ts', '.tsx', '.d.ts', '.js'];

/** A port that imports only types from java-lang runs without the package, so they are known here. */
const JAVA_LANG = /^@?java-numerics\/java-lang$/;
const JAVA_LANG_TYPES = `
  export type byte = number; export type short = number; export type int = number; export type long = bigint;
  export type float = number; export type double = number; export type char = string;`;

const parsed = new Map<string, SourceFile | undefined>();

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function textAt(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** Returns `undefined` for a file that cannot be read or parsed. `text` stands in for what is on the disk. */
export function sourceFileAt(path: string, text?: string): SourceFile | undefined {
  if (!parsed.has(path)) {
    const source = text ?? textAt(path);
    const program = source === undefined ? undefined : parse(source, path);
    parsed.set(path, program && { path, program });
  }
  return parsed.get(path);
}

/** Returns the `.d.ts` file beside a JavaScript file. */
export function declarationFileOf({ path }: SourceFile): SourceFile | undefined {
  return SCRIPT_ENDING.test(path) ? sourceFileAt(path.replace(SCRIPT_ENDING, '.d.$1ts')) : undefined;
}

/** A package, or a path that the tsconfig maps if tsx is there to map it. */
function resolvedByNode(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** Returns the file that has the types of an import, as TypeScript finds it. */
export function importedFile(specifier: string, { path }: SourceFile): SourceFile | undefined {
  if (JAVA_LANG.test(specifier)) return sourceFileAt('java-lang.d.ts', JAVA_LANG_TYPES);
  const named = specifier.startsWith('.') ? resolve(dirname(path), specifier) : resolvedByNode(specifier, path);
  if (named === undefined) return undefined;
  const candidates = [
    ...['.$1ts', '.tsx', '.d.$1ts'].map((ending) => named.replace(SCRIPT_ENDING, ending)),
    ...[named, join(named, 'index')].flatMap((start) => OMITTED_ENDINGS.map((ending) => start + ending)),
    named,
  ];
  const found = candidates.find(isFile);
  return found === undefined ? undefined : sourceFileAt(found);
}
