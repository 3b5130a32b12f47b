// The comment at the top of each file. It says where the file came from, and lets a later run see whether it was edited.
import { createHash } from 'node:crypto';
import { printable } from '@java-numerics/internal-jdk/calls';
import type { TranslatedModule } from '../../translation.js';

export interface OutputFile {
  /** A file name with no folder. */
  name: string;
  text: string;
}

export interface Origin {
  sources: TranslatedModule['sources'];
  /** The classes in this file that the user asked for. */
  asked: string[];
}

export interface Header {
  asked: string[];
  isEdited: boolean;
}

const ASKED = '// Classes asked for: ';
const CHECKSUM_LINE = /^\/\/ Checksum ([\da-f]{16})\. java-translate replaces this file only while it is unedited\.\n/m;

function checksumLine(checksum: string): string {
  return `// Checksum ${checksum}. java-translate replaces this file only while it is unedited.`;
}

/** A checkout or an editor may change the line ends, or add a byte order mark. Neither is an edit. */
function normalised(text: string): string {
  return text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}

/** The name counts too, so that a copy that someone made under another name is theirs. */
function checksumOf(name: string, text: string): string {
  return createHash('sha256')
    .update(`${name}\n${normalised(text)}`)
    .digest('hex')
    .slice(0, 16);
}

function originLines({ sources, asked }: Origin): string[] {
  const places = sources.map(({ name, library }) => (library === undefined ? name : `${name} in ${library}`));
  const lines = places.map((place) => `// Translated by java-translate from ${place}.`);
  if (lines.length === 0) lines.push('// Written by java-translate.');
  if (asked.length > 0) lines.push(ASKED + [...asked].sort().join(', '));
  // Only a line end can close such a comment, and `printable` escapes every kind.
  return lines.map(printable);
}

export function withHeader({ name, text }: OutputFile, origin: Origin): OutputFile {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const lines = originLines(origin);
  const checksum = checksumOf(name, [...lines, '', text].join(lineEnd));
  return { name, text: [...lines, checksumLine(checksum), '', text].join(lineEnd) };
}

/** Returns `undefined` for a file that has no header of ours. */
export function headerOf({ name, text }: OutputFile): Header | undefined {
  const whole = normalised(text);
  const found = CHECKSUM_LINE.exec(whole);
  if (!found) return undefined;
  const linesAbove = whole.slice(0, found.index).split('\n');
  const asked = linesAbove.find((line) => line.startsWith(ASKED))?.slice(ASKED.length);
  return {
    asked: asked?.split(', ') ?? [],
    isEdited: checksumOf(name, whole.replace(CHECKSUM_LINE, '')) !== found[1],
  };
}
