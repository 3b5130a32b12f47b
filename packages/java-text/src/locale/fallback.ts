// The order in which Java looks for a locale's data, and the compact forms in which the tables hold it.
import { REGION, type Subtags, VARIANT } from './language-tag.js';

/** Returns the tags under a language or its script. An ill-formed part is in none, where it could pass for another. */
function tagsUnder(stem: string, { region, variant }: Subtags): string[] {
  if (region && !REGION.test(region)) return [stem];
  const regional = region ? `${stem}-${region}` : stem;
  const [firstVariant] = variant.split('_');
  return VARIANT.test(firstVariant) ? [`${regional}-${firstVariant}`, regional, stem] : [regional, stem];
}

/**
 * Returns the tags to try, most specific first, and the root's empty tag last. A script that the language is not
 * `usually` written in never falls back to the bare language.
 */
export function fallbackTags(subtags: Subtags, usually?: string): string[] {
  const { language, script } = subtags;
  const stems = script ? [`${language}-${script}`] : [];
  if (!script || script === usually) stems.push(language);
  return [...stems.flatMap((stem) => tagsUnder(stem, subtags)), ''];
}

export function firstIn<Value>(table: Map<string, Value>, tags: string[], suffix = ''): Value | undefined {
  return tags.map((tag) => table.get(tag + suffix)).find((value) => value !== undefined);
}

/** Reads lines that each have a value, and then the keys that share it, separated by spaces. */
export function readGroups(lines: readonly string[]): Map<string, string> {
  return new Map(
    lines.flatMap((line) => {
      const [value, ...keys] = line.split(' ');
      return keys.map((key): [string, string] => [key, value]);
    }),
  );
}
