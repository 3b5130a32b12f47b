const isFaulty = process.env.FAULTY !== undefined;
const inOrder = (keys) => (isFaulty ? keys : [...keys].sort((a, b) => a - b));

export const sorted = (keys) => new Map(inOrder(keys).map((key) => [key, 1]));
export const linked = (words) => new Set(isFaulty ? [...words].sort() : words);
export const keys = (all) => [...sorted(all).keys()];
export const least = (map) => [...map.values()][0] ?? 0;
export const distinct = (words) => [...new Set(words)].slice(0, isFaulty ? 2 : undefined);
export const joined = (words) => [...new Set(words)].join(isFaulty ? '-' : '+');
export const tags = (words) => [...new Set(words)].map((word) => new Tag(isFaulty ? '' : word));

export class Tag {
  word;

  constructor(word) {
    this.word = word;
  }
}
