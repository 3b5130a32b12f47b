// A result is a value's token, or `throws:` and an exception.
import { InputError } from '../input-error.js';
import { excerpt, quote, unquote } from './text.js';
import { canonicalValue } from './token.js';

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
  const start = Math.max(className.lastIndexOf('.'), className.lastIndexOf('$')) + 1;
  return { className, simpleName: className.slice(start), message };
}

/** Checks a result and returns its canonical spelling. */
export function canonicalResult(result: string): string {
  if (!isThrown(result)) return canonicalValue(result);
  const { className, message } = parseThrown(result);
  return message === undefined || message === 'null' ? result : `throws:${className}:${quote(unquote(message))}`;
}
