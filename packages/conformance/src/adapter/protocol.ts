import { type Answer, UNSUPPORTED } from '../check/target.js';
import { canonicalResult } from '../format/result.js';
import { checkVersion, excerpt, unquote } from '../format/text.js';
import { InputError } from '../input-error.js';

export const GREETING = 'java-conformance\t1';

export function checkGreeting(line: string): void {
  const [word, version] = line.trim().split('\t');
  if (word !== 'java-conformance') {
    throw new InputError(`expected java-conformance, a tab and 1 as its first line, found ${excerpt(line)}`);
  }
  checkVersion(version, 'protocol');
}

/** Returns the pattern of a `supports` line, or `undefined` for `ready`. */
export function parseSupportLine(line: string): string | undefined {
  const fields = line.trim().split('\t');
  if (fields.length === 1 && fields[0] === 'ready') return undefined;
  if (fields.length === 2 && fields[0] === 'supports') return fields[1];
  throw new InputError(`expected a supports line or ready, found ${excerpt(line)}`);
}

/** A final `*` stands for the rest of a signature, though not for a release. */
export function isCovered(signature: string, pattern: string): boolean {
  return pattern.endsWith('*')
    ? !signature.includes('@') && signature.startsWith(pattern.slice(0, -1))
    : signature === pattern;
}

export function formatRequest(number: number, signature: string, args: string[]): string {
  return [number, signature, ...args].join('\t');
}

/** Reads the reply to request `number`. Throws an `InputError` if it is garbled. */
export function parseReply(line: string, number: number): Answer {
  const fields = line.trim().split('\t');
  if (fields.length !== 2 || fields[0] !== String(number)) {
    throw new InputError(`expected ${number}, a tab and one result, found ${excerpt(line)}`);
  }
  const result = fields[1];
  if (result === UNSUPPORTED) return result;
  return result.startsWith('error:') ? { fault: unquote(result.slice('error:'.length)) } : canonicalResult(result);
}
