// Compiling the sources that `--source` names.
import { delimiter } from 'node:path';
import { scratchFolder } from '../cache.js';
import { inheritedOptions } from '../environment.js';
import type { Jdk } from '../find-jdk.js';
import { javac } from '../javac.js';
import { arePreviewsEnabled, HOW_TO_ENABLE_PREVIEWS } from '../previews.js';
import { resultOrToolError, ToolError } from '../tool-error.js';
import { checkDecoded, type Decoding, type Source } from './decode.js';
import { rootsOf } from './named.js';
import { readReachableSources } from './reachable.js';
import { type Utf8View, utf8View } from './utf8-view.js';

/** The keys of javac's errors for a preview of the language, or of an API. They are the same in every locale. */
const PREVIEW_ERROR_KEY = /compiler\.(?:err|misc)\.(?:preview\.feature\.disabled|is\.preview)/;

/** Returns javac's form of the options that the user gives the JVM. */
export function languageOptions(jdk: Jdk): string[] {
  const valuesOf = (prefix: string): string[] =>
    inheritedOptions().flatMap((option) => (option.startsWith(prefix) ? [option.slice(prefix.length)] : []));
  // Only the JVM knows ALL-DEFAULT, and javac sees those modules anyway.
  const modules = valuesOf('--add-modules=')
    .flatMap((list) => list.split(','))
    .filter((name) => name !== 'ALL-DEFAULT');
  return [
    // `--release` would forbid `--add-exports`.
    ...(arePreviewsEnabled() ? ['--enable-preview', '-source', String(jdk.feature)] : []),
    ...modules.map((name) => `--add-modules=${name}`),
    ...valuesOf('--add-exports=').map((value) => `--add-exports=${value}`),
  ];
}

function failureOf(jdk: Jdk, options: string[], files: string[]): ToolError | undefined {
  const result = resultOrToolError(() => javac(jdk, options, files));
  return result instanceof ToolError ? result : undefined;
}

function needsPreviews(jdk: Jdk, options: string[], files: string[]): boolean {
  if (arePreviewsEnabled()) return false;
  return PREVIEW_ERROR_KEY.test(failureOf(jdk, ['-XDrawDiagnostics', ...options], files)?.output ?? '');
}

/** A file that cannot be decoded is an error only if javac needs it. This text then makes javac name it. */
function failingIfMisread(source: Source): Source {
  return source.fault === undefined ? source : { ...source, text: '#' };
}

function withOriginalPaths(output: string, sources: Source[], { pathOf }: Utf8View): string {
  return sources.reduce((text, { path }) => text.replaceAll(pathOf(path), () => path), output);
}

/** Returns the folder of the classes, and the folders that have their sources in UTF-8. */
export function compileSources(
  named: Source[],
  classpath: string[],
  decoding: Decoding,
): { classes: string; sources: string[] } {
  const { jdk } = decoding;
  const roots = rootsOf(named);
  const all = [...named, ...readReachableSources(named, roots, decoding)];
  const view = utf8View(all.map(failingIfMisread));
  const sources = roots.map(view.pathOf);
  const files = named.map(({ path }) => view.pathOf(path));

  const classes = scratchFolder();
  const places = ['-cp', [classes, ...classpath].join(delimiter), '-sourcepath', sources.join(delimiter)];
  const options = ['-g', '-parameters', ...languageOptions(jdk), '-d', classes, ...places];
  const failure = failureOf(jdk, options, files);
  if (failure === undefined) return { classes, sources };

  const blamed = all.filter(({ path }) => failure.output.includes(view.pathOf(path)));
  blamed.forEach(checkDecoded);
  const hint = needsPreviews(jdk, options, files) ? `, which need preview features. ${HOW_TO_ENABLE_PREVIEWS}` : '';
  throw new ToolError(failure.message + hint, withOriginalPaths(failure.output, blamed, view));
}
