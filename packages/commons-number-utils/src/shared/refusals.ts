// The exceptions that Commons Lang words itself.
import { NumberFormatException, StringIndexOutOfBoundsException } from '@java-numerics/java-lang';

export function emptyText(): NumberFormatException {
  return new NumberFormatException('An empty string is not a valid number');
}

export function blankText(): NumberFormatException {
  return new NumberFormatException('A blank string is not a valid number');
}

export function notValid(text: string): NumberFormatException {
  return new NumberFormatException(`${text} is not a valid number.`);
}

/** Where a release cuts a malformed text past its end. */
export function overrun(text: string): StringIndexOutOfBoundsException {
  return new StringIndexOutOfBoundsException(notValid(text).message);
}
