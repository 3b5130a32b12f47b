// javac's trees have no comments, so they are found in the text.
import { entryOf } from '../lookup.js';
import type { SourceFile, Span } from './tree.js';

export interface Comment extends Span {
  /** With its delimiters. */
  text: string;
}

const UNICODE_ESCAPE = /\\u+([\da-fA-F]{4})/y;

/** A text with its `\uXXXX` escapes read, which Java does first of all, and the offset of each unit in the original. */
function withoutEscapes(text: string): { units: string; offsets: number[] } {
  let units = '';
  const offsets: number[] = [];
  let isEscaped = false;
  for (let at = 0; at < text.length;) {
    UNICODE_ESCAPE.lastIndex = at;
    const escape: RegExpExecArray | null = text[at] === '\\' && !isEscaped ? UNICODE_ESCAPE.exec(text) : null;
    units += escape ? String.fromCharCode(parseInt(escape[1], 16)) : text[at];
    offsets.push(at);
    isEscaped = !escape && !isEscaped && text[at] === '\\';
    at += escape?.[0].length ?? 1;
  }
  return { units, offsets: [...offsets, text.length] };
}

/** Returns the offset after the quotation that starts at `start`. */
function endOfQuotation(units: string, start: number): number {
  const quote = units.startsWith('"""', start) ? '"""' : units[start];
  let at = start + quote.length;
  while (at < units.length && !units.startsWith(quote, at)) at += units[at] === '\\' ? 2 : 1;
  return at + quote.length;
}

/** Returns the offset after the comment that starts at `start`, if one does. */
function endOfComment(units: string, start: number): number | undefined {
  if (units.startsWith('/*', start)) return units.indexOf('*/', start + 2) + 2;
  if (!units.startsWith('//', start)) return undefined;
  let at = start;
  while (at < units.length && units[at] !== '\n' && units[at] !== '\r') at++;
  return at;
}

function scan(text: string): Comment[] {
  const { units, offsets } = withoutEscapes(text);
  const comments: Comment[] = [];
  for (let at = 0; at < units.length;) {
    const end = endOfComment(units, at);
    if (end !== undefined) {
      // The words keep their escapes, since those are often the subject. Only the delimiters are read.
      const closing = units[at + 1] === '*' ? '*/' : '';
      const words = text.slice(offsets[at + 2], offsets[end - closing.length]);
      comments.push({ start: offsets[at], end: offsets[end], text: units.slice(at, at + 2) + words + closing });
    }
    at = end ?? (units[at] === '"' || units[at] === "'" ? endOfQuotation(units, at) : at + 1);
  }
  return comments;
}

const scanned = new WeakMap<SourceFile, Comment[]>();

/** Returns the comments of a file that javac has parsed, in order. */
export function commentsIn(file: SourceFile): Comment[] {
  return entryOf(scanned, file, () => scan(file.text));
}
