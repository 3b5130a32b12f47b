// The locales to ask the JVM about.
import type { Subtags } from '../../packages/java-text/src/locale/language-tag.js';
import type { Ask, Question } from './jvm.js';

/** Has no data in any JDK, so it shows the root's. The root's own tag cannot, as an extension sends it elsewhere. */
export const UNKNOWN_LANGUAGE = 'qaa';

/** Returns every word of that many letters. */
export function words(length: number): string[] {
  return length === 0
    ? ['']
    : words(length - 1).flatMap((start) => [...'abcdefghijklmnopqrstuvwxyz'].map((it) => start + it));
}

export function subtagsOf(key: string): Subtags {
  const match = /^([a-z]*)(?:-([A-Z][a-z]{3}))?(?:-([A-Z]{2}|\d{3})\b)?(?:-(\w+))?$/.exec(key);
  if (!match) throw new Error(`Not a locale: ${key}`);
  const [, language, script = '', region = '', variant = ''] = match;
  return { language, script, region, variant };
}

export function stemOf(key: string): string {
  const { language, script } = subtagsOf(key);
  return script ? `${language}-${script}` : language;
}

/** Whether the locale has only a language, and perhaps a region. */
export function isPlain(key: string): boolean {
  const { script, variant } = subtagsOf(key);
  return !script && !variant;
}

/** Sorts so that a locale comes after all that it could fall back to. */
export function generalFirst(keys: Iterable<string>): string[] {
  const rank = (key: string): number => {
    const { script, region, variant } = subtagsOf(key);
    return (script ? 4 : 0) + (variant ? 2 : 0) + (region ? 1 : 0);
  };
  return [...new Set(keys)].sort().sort((a, b) => rank(a) - rank(b));
}

/**
 * Asks about the locales that `Locale.of` can make, each with a variant that no tag can spell. Java then passes over
 * the data of some, for that of their parent. It does so only in a JVM that has not yet used the well-formed locale,
 * and each question starts a new one.
 */
export function askIllFormed(ask: Ask, question: Question, keys: string[], codes?: string[]): Map<string, string[]> {
  const plainKeys = keys.filter(isPlain);
  const partsOf = (key: string): string => [subtagsOf(key).language, subtagsOf(key).region, 'ill formed'].join();
  const answers = ask(question, plainKeys.map(partsOf), codes);
  return new Map(plainKeys.map((key) => [key, answers.get(partsOf(key)) ?? []]));
}

export function availableKeys(ask: Ask): string[] {
  return generalFirst(ask('available', ['']).get('') ?? []).filter(Boolean);
}

/** Returns every language that has many locales, in each of its scripts, with every region. */
export function regionalKeys(available: string[], regions: string[]): string[] {
  const isVaried = (language: string): boolean => available.filter((key) => key.startsWith(`${language}-`)).length > 5;
  const stems = new Set(available.map(stemOf).filter((stem) => isVaried(subtagsOf(stem).language)));
  const areas = available.map((key) => subtagsOf(key).region).filter(Boolean);
  return [...stems].flatMap((stem) => [...new Set([...regions, ...areas])].map((region) => `${stem}-${region}`));
}
