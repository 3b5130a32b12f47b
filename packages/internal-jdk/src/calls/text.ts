import { InputError } from '../input-error.js';

/** The longest line, in characters, of any file or reply. */
export const MAX_LINE_LENGTH = 1_048_576;

export function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Returns `text` as a string token. */
export function quote(text: string): string {
  return `"${text.replace(/[^ -~]|["\\]/g, escapeUnit)}"`;
}

export function unquote(token: string): string {
  if (token.length < 2 || !token.startsWith('"') || token.indexOf('"', 1) !== token.length - 1) {
    throw new InputError(`${excerpt(token)} is not one quoted string; write a quote inside it as \\u0022`);
  }
  return token.slice(1, -1).replace(/\\(?:u([\da-fA-F]{4}))?|[^ -~]/g, (match, hex?: string) => {
    if (hex !== undefined) return String.fromCharCode(parseInt(hex, 16));
    if (match === '\\') throw new InputError(`${excerpt(token)} has an escape other than \\uXXXX`);
    throw new InputError(`${excerpt(token)} is not plain ASCII; write ${escapeUnit(match)} for that character`);
  });
}

/** Escapes what could move a cursor, reorder text, start a line or break XML, so that any text shows as itself. */
export function printable(text: string): string {
  return text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (character) => character.split('').map(escapeUnit).join(''));
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}... (${text.length} characters)` : text;
}

/** Shows a piece of bad input inside an error message. */
export function excerpt(text: string): string {
  return `'${printable(shortened(text, 80))}'`;
}

export interface Line {
  number: number;
  /** Split at tabs, without blanks around them. */
  fields: string[];
}

/** Returns the lines that are not blank, however they end. */
export function linesOf(text: string, file: string): Line[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    if (line.length > MAX_LINE_LENGTH) {
      throw new InputError(`${file}:${index + 1}: the line is longer than the limit of ${MAX_LINE_LENGTH} characters`);
    }
    const trimmed = line.trim(); // also drops a byte-order mark
    return trimmed === '' ? [] : [{ number: index + 1, fields: trimmed.split('\t').map((field) => field.trim()) }];
  });
}

/** Returns the version, or refuses one that this release does not know. */
export function checkVersion(version: string | undefined, what: string, newest = 1): number {
  if (version === undefined || !/^[1-9]\d*$/.test(version)) {
    throw new InputError(`expected a tab and then the ${what} version, such as 1, found ${excerpt(version ?? '')}`);
  }
  if (Number(version) <= newest) return Number(version);
  throw new InputError(
    `${what} version ${version} is newer than this release knows (${newest}); upgrade java-conformance`,
  );
}
