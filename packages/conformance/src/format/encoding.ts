import { InputError } from '@java-numerics/internal-jdk/input-error';

const MEND = 'save the file as UTF-8';
/** What precedes a comment in a vector file, an inputs file or a known-failure list. */
const COMMENT_START = /(?:^|\t|^[\da-f]{16})\s*"?#/i;

function decodedAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A guess at the encoding does a comment no harm, but it would corrupt a value. */
function decodeLegacyLine(line: string, place: string): string {
  const bytes = Buffer.from(line, 'latin1');
  const whole = decodedAs('utf-8', bytes);
  if (whole !== undefined) return whole;
  const commentAt = COMMENT_START.exec(line)?.index ?? line.length;
  const values = decodedAs('utf-8', bytes.subarray(0, commentAt));
  if (values !== undefined) return values + new TextDecoder('windows-1252').decode(bytes.subarray(commentAt));
  throw new InputError(`${place}: the encoding is not UTF-8, but Windows-1252 or another older one; ${MEND}`);
}

/**
 * Decodes UTF-8, or UTF-16 in either byte order. Our files start with ASCII, so a zero byte marks UTF-16 too. Throws
 * an `InputError` that names the encoding as the cause, and never puts U+FFFD in a value.
 */
export function decodeText(bytes: Uint8Array, file = 'the file'): string {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (/^(fffe0000|0000....|..000000)$/.test(start)) throw new InputError(`${file}: the encoding is UTF-32; ${MEND}`);
  const wide = /^(feff|00)/.test(start) ? 'utf-16be' : /^(fffe|..00)/.test(start) ? 'utf-16le' : undefined;
  const text = decodedAs(wide ?? 'utf-8', bytes);
  if (text !== undefined) return text;
  if (wide) throw new InputError(`${file}: the encoding looks like UTF-16, but it is cut short or damaged; ${MEND}`);
  const lines = Buffer.from(bytes)
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .split(/(?<=\n|\r(?!\n))/);
  return lines.map((line, index) => decodeLegacyLine(line, `${file}:${index + 1}`)).join('');
}
