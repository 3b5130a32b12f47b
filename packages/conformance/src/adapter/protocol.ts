import { canonicalResult, checkVersion, excerpt, isSequence, quote, unquote } from '@java-numerics/internal-jdk/calls';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { type Answer, isError, isUnsupported, UNSUPPORTED } from '../check/target.js';

/** The runner always greets as version 1, which older adapters may check or echo. The answer picks the version. */
export const GREETING = 'java-conformance\t1';

/** Returns the version that the adapter speaks. */
export function checkGreeting(line: string): number {
  const [word, version] = line.trim().split('\t');
  if (isError(word)) throw new InputError(unquote(word.slice('error:'.length)));
  if (word !== 'java-conformance') {
    throw new InputError(`expected java-conformance, a tab and a version as its first line, found ${excerpt(line)}`);
  }
  return checkVersion(version, 'protocol', 3);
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
  return (isSequence(args) ? [number, ...args] : [number, signature, ...args]).join('\t');
}

function canonicalReply(field: string): string {
  const word = /^(?:error|unsupported):/.exec(field)?.[0];
  if (word !== undefined) return word + quote(unquote(field.slice(word.length)));
  return field === UNSUPPORTED ? field : canonicalResult(field);
}

/** Reads the reply to request `number`, which held so many calls. Throws an `InputError` if it is garbled. */
export function parseReply(line: string, number: number, calls = 1): Answer {
  const [first, ...fields] = line.trim().split('\t');
  const last = fields.at(-1) ?? '';
  const endsEarly = fields.length < calls && (isUnsupported(last) || isError(last));
  if (first !== String(number) || (fields.length !== calls && !endsEarly)) {
    const wanted = calls === 1 ? 'one result' : `${calls} results`;
    throw new InputError(`expected ${number}, a tab and ${wanted}, found ${excerpt(line)}`);
  }
  if (fields.length === 1 && isError(last)) return { fault: unquote(last.slice('error:'.length)) };
  return fields.map(canonicalReply).join('\t');
}
