import type { Random } from '../../../packages/conformance/for-tools.js';

export type Choice<Item> = readonly [weight: number, make: () => Item];

export function weighted<Item>(random: Random, ...choices: Choice<Item>[]): Item {
  let left = random.unit() * choices.reduce((total, [weight]) => total + weight, 0);
  for (const [weight, make] of choices) {
    left -= weight;
    if (left < 0) return make();
  }
  throw new RangeError('No choice has a weight');
}

/** Returns `count` different items, or all if there are fewer, in a random order. */
export function sample<Item>(random: Random, items: readonly Item[], count = items.length): Item[] {
  const left = [...items];
  return random.list(Math.min(count, left.length), () => left.splice(random.between(0, left.length - 1), 1)[0]);
}

/** Returns a list of one item or of none, to spread into another. */
export function sometimes<Item>(random: Random, probability: number, make: () => Item): Item[] {
  return random.chance(probability) ? [make()] : [];
}

export function several<Item>(random: Random, least: number, most: number, make: () => Item): Item[] {
  return random.list(random.between(least, most), make);
}
