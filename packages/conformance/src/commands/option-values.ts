// Readers for the values of options. Each throws commander's error, which names the option.
import { InvalidArgumentError } from 'commander';

export function wholeNumber(text: string): number {
  if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError('Expected a whole number.');
}

export function caseCount(text: string): number {
  if (wholeNumber(text) <= 1e9) return Number(text);
  throw new InvalidArgumentError('Expected at most 1000000000.');
}

export function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError('Expected a number of seconds, above 0 and up to 86400.');
}

/** Reads `90%`, `90` and `0.9` alike. A bare `1` is all, which is the stricter reading. */
export function share(text: string): number {
  const number = /^(\d+\.?\d*|\.\d+)%?$/.test(text) ? parseFloat(text) : NaN;
  if (number <= 100) return text.endsWith('%') || number > 1 ? number / 100 : number;
  throw new InvalidArgumentError('Expected a share such as 90% or 0.9.');
}

/** Returns the language tag for `de-DE` or `de_DE`. */
export function languageTag(text: string): string {
  try {
    return Intl.getCanonicalLocales(text.replaceAll('_', '-'))[0];
  } catch {
    throw new InvalidArgumentError('Expected a language tag such as de-DE.');
  }
}

export function repeated(text: string, all: string[] = []): string[] {
  return [...all, text];
}
