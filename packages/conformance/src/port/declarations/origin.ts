// Finds the place in the user's source at which a running function was written, through a source map if there is one.
import { existsSync, readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { positionOf, type Script, type ScriptPosition } from './inspector.js';
import type { OwnText } from './own-text.js';
import { type SourceFile, sourceFileAt } from './source-file.js';
import { type FunctionNode, isBefore, isFunction, nodesAround, type Position } from './syntax.js';

export interface Origin {
  file: SourceFile;
  node: FunctionNode;
}

export interface SourcePlace extends Position {
  path: string;
  /** The file's text, where a source map holds it. */
  text?: string;
}

interface ScriptMap {
  map: SourceMap;
  /** Returns the file that the map calls `source`. */
  fileOf(source: string): Pick<SourcePlace, 'path' | 'text'>;
}

const maps = new WeakMap<Script, ScriptMap | undefined>();

function urlOf(place: string, base?: URL): URL {
  return isAbsolute(place) ? pathToFileURL(place) : new URL(place, base);
}

function readMap({ url, sourceMapURL }: Script): ScriptMap | undefined {
  if (!sourceMapURL) return undefined;
  const isInline = sourceMapURL.startsWith('data:');
  const base = isInline ? urlOf(url) : urlOf(sourceMapURL, urlOf(url));
  const bytes = isInline
    ? Buffer.from(sourceMapURL.slice(sourceMapURL.indexOf(',') + 1), 'base64')
    : readFileSync(base);
  const payload = JSON.parse(bytes.toString()) as SourceMapPayload;
  const { sources, sourcesContent = [], sourceRoot } = payload;
  const root = sourceRoot ? urlOf(sourceRoot.replace(/\/?$/, '/'), base) : base;
  return {
    map: new SourceMap(payload),
    fileOf: (source) => ({
      path: fileURLToPath(urlOf(source, root)),
      text: sourcesContent[sources.indexOf(source)] ?? undefined,
    }),
  };
}

/** Returns the innermost function that has the place in its head, which is all that comes before its body. */
function originAt(place: SourcePlace | undefined): Origin | undefined {
  const file = place && sourceFileAt(place.path, place.text);
  if (!place || !file) return undefined;
  const node = nodesAround(file.program, place).filter(isFunction).at(-1);
  return node && isBefore(place, node.body.loc?.start) ? { file, node } : undefined;
}

function mappedPlace({ script, line, column }: ScriptPosition): SourcePlace | undefined {
  if (!maps.has(script)) maps.set(script, readMap(script));
  const mapped = maps.get(script);
  const entry = mapped?.map.findEntry(line, column);
  if (!mapped || !entry || !('originalSource' in entry)) return undefined;
  const file = mapped.fileOf(entry.originalSource);
  if (file.text === undefined && !existsSync(file.path)) return undefined;
  return { ...file, line: entry.originalLine, column: entry.originalColumn };
}

function unmappedPlace({ script: { url, sourceMapURL }, line, column }: ScriptPosition): SourcePlace | undefined {
  // With an inline map, what ran is a loader's output, whose positions are not those of the file.
  if (sourceMapURL?.startsWith('data:')) return undefined;
  return { path: fileURLToPath(urlOf(url)), line, column };
}

/** A script need not be a file, and its map may be missing or broken. Neither stops a port that loads. */
function attempt<Found>(find: () => Found | undefined): Found | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
}

export function placeOf(position: ScriptPosition): SourcePlace | undefined {
  return attempt(() => mappedPlace(position)) ?? attempt(() => unmappedPlace(position));
}

/** Some compilers map no position at the start of an arrow function, so that of its first parameter is taken. */
function positionInHead({ owner, node }: OwnText): ScriptPosition | undefined {
  const position = positionOf(owner);
  const [arrow, parameter] = [node.loc?.start, node.params[0]?.loc?.start];
  if (!position || node.type !== 'ArrowFunctionExpression' || !arrow || !parameter) return position;
  const lines = parameter.line - arrow.line;
  const column = lines > 0 ? parameter.column : position.column + parameter.column - arrow.column;
  return { ...position, line: position.line + lines, column };
}

export function originOf(text: OwnText): Origin | undefined {
  const position = positionInHead(text);
  return (
    position && (attempt(() => originAt(mappedPlace(position))) ?? attempt(() => originAt(unmappedPlace(position))))
  );
}
