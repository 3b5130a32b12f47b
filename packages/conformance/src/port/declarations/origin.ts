// Finds the place in the user's source at which a running function was written, through a source map if there is one.
import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Node } from '@babel/types';
import { positionOf, type Script, type ScriptPosition } from './inspector.js';
import type { OwnText } from './own-text.js';
import { type SourceFile, sourceFileAt } from './source-file.js';
import { childrenOf, type FunctionNode, isFunction } from './syntax.js';

export interface Origin {
  file: SourceFile;
  node: FunctionNode;
}

/** Both numbers count from 0. */
interface Position {
  line: number;
  column: number;
}

interface ScriptMap {
  map: SourceMap;
  /** Returns the file that the map calls `source`. */
  fileOf(source: string): SourceFile | undefined;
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
    fileOf: (source) => sourceFileAt(fileURLToPath(urlOf(source, root)), sourcesContent[sources.indexOf(source)]),
  };
}

/** Returns the innermost function that has the position in its head, which is all that comes before its body. */
function functionAt(root: Node, { line, column }: Position): FunctionNode | undefined {
  const isBefore = (place: Position | undefined): boolean =>
    place !== undefined && (line + 1 < place.line || (line + 1 === place.line && column < place.column));
  const isInside = ({ loc }: Node): boolean => !isBefore(loc?.start) && isBefore(loc?.end);
  let found: FunctionNode | undefined;
  for (let node: Node | undefined = root; node; node = childrenOf(node).find(isInside)) {
    if (isFunction(node)) found = isBefore(node.body.loc?.start) ? node : undefined;
  }
  return found;
}

function originAt(file: SourceFile | undefined, position: Position): Origin | undefined {
  const node = file && functionAt(file.program, position);
  return node && { file, node };
}

function mappedOrigin({ script, line, column }: ScriptPosition): Origin | undefined {
  if (!maps.has(script)) maps.set(script, readMap(script));
  const mapped = maps.get(script);
  const entry = mapped?.map.findEntry(line, column);
  if (!mapped || !entry || !('originalSource' in entry)) return undefined;
  return originAt(mapped.fileOf(entry.originalSource), { line: entry.originalLine, column: entry.originalColumn });
}

function unmappedOrigin(position: ScriptPosition): Origin | undefined {
  const { url, sourceMapURL } = position.script;
  // With an inline map, what ran is a loader's output, whose positions are not those of the file.
  if (sourceMapURL?.startsWith('data:')) return undefined;
  return originAt(sourceFileAt(fileURLToPath(urlOf(url))), position);
}

/** A script need not be a file, and its map may be missing or broken. Neither stops a port that loads. */
function attempt(find: () => Origin | undefined): Origin | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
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
  return position && (attempt(() => mappedOrigin(position)) ?? attempt(() => unmappedOrigin(position)));
}
