// A result is a value's token, a word for no value, or `throws:` and an exception.
import { InputError } from '../input-error.js';
import { excerpt, quote, unquote } from './text.js';
import { canonicalValue } from './token.js';
import { simpleNameOf } from './type.js';

export const VOID = 'void';
/** The result of a call that was not made, because its receiver is null or an argument names a call without a value. */
export const SKIPPED = 'skipped';

/** A case's results are kept as one text, with a tab between those of its calls. */
export function resultsOf(answer: string): string[] {
  return answer.split('\t');
}

export interface Thrown {
  className: string;
  simpleName: string;
  /** A string token or `null`. Absent where only the class is promised. */
  message?: string;
}

export function isThrown(result: string): boolean {
  return result.startsWith('throws:');
}

export function parseThrown(result: string): Thrown {
  const parts = /^throws:([\w$.]+)(?::(.*))?$/s.exec(result);
  if (!parts) throw new InputError(`${excerpt(result)} is not an exception such as throws:java.lang.Error:"text"`);
  const [, className, message] = parts;
  return { className, simpleName: simpleNameOf(className), message };
}

/** Checks a result and returns its canonical spelling. */
export function canonicalResult(result: string): string {
  if (result === VOID || result === SKIPPED) return result;
  if (!isThrown(result)) return canonicalValue(result);
  const { className, message } = parseThrown(result);
  return message === undefined || message === 'null' ? result : `throws:${className}:${quote(unquote(message))}`;
}
