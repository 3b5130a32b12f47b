import { IndexOutOfBoundsException, type int } from '@java-numerics/java-lang';
import { intArg, isArrayArg, nonNull, wrongType } from '@java-numerics/java-lang/internal';
import type { PrimitiveArray } from './arrays/element-types.js';
import { Random } from './random/random.js';

/** What a shuffle needs of a generator. */
interface IntSource {
  nextInt(bound: int): int;
}

function generatorArg(random: IntSource): IntSource {
  if (typeof nonNull(random, 'The generator').nextInt === 'function') return random;
  throw wrongType(random, 'a generator', 'pass a Random, such as new Random(seed)');
}

/** The numeric part of `java.util.Collections`. */
export const Collections = {
  /**
   * Shuffles an array or a typed array in place, into the order that Java gives a list with the same generator.
   * Without a generator, the order is unpredictable.
   *
   * @throws NullPointerException for `null`.
   * @example Collections.shuffle(deck, new Random(42))
   */
  shuffle(
    list: unknown[] | PrimitiveArray | Uint16Array | Uint32Array | BigUint64Array,
    random: Random | IntSource = new Random(),
  ): void {
    if (!isArrayArg(nonNull(list, 'The list'))) throw wrongType(list, 'a List', 'pass an array');
    // Each place, from the last down to the second, takes one of the elements up to it (Durstenfeld, 1964).
    for (let place = list.length - 1; place > 0; place--) {
      const chosen = intArg(generatorArg(random).nextInt(place + 1));
      if (chosen < 0 || chosen >= list.length) {
        throw new IndexOutOfBoundsException(`Index ${chosen} out of bounds for length ${list.length}`);
      }
      const element = list[chosen];
      list[chosen] = list[place];
      list[place] = element;
    }
  },
};
