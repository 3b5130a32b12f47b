// The order in which Java looks for a locale's data, and the compact forms in which the tables hold it.

export interface Subtags {
  readonly language: string;
  readonly script: string;
  readonly region: string;
  readonly variant: string;
}

/**
 * Returns the tags to try, most specific first, and the root's empty tag last. A script that the language is not
 * `usually` written in never falls back to the bare language.
 */
export function fallbackTags({ language, script, region, variant }: Subtags, usually: string | undefined): string[] {
  const stems = script ? [`${language}-${script}`] : [];
  if (!script || script === usually) stems.push(language);
  const tags = stems.flatMap((stem) => {
    const regional = region ? `${stem}-${region}` : stem;
    // A short variant could be taken for a region or a script.
    return variant.length > 4 ? [`${regional}-${variant.split('_')[0]}`, regional, stem] : [regional, stem];
  });
  return [...tags, ''];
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
