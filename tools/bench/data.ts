import { basename } from 'node:path';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { Random, readText } from '../../packages/conformance/for-tools.js';

export interface Texts {
  name: string;
  texts: string[];
}

const SIZE = 50_000;

/** Each data set has a seed of its own, so that a filter changes no data. */
export function numbers(seed: string, make: (random: Random) => number, size = SIZE): Float64Array {
  const random = new Random(seed);
  return Float64Array.from({ length: size }, () => make(random));
}

/** The strings are cut from one text, as the lines of a file would be. */
export function generated(name: string, make: (random: Random) => string | number): Texts {
  const random = new Random(name);
  return {
    name,
    texts: random
      .list(SIZE, () => make(random))
      .join('\n')
      .split('\n'),
  };
}

function fromFile(path: string): Texts {
  const texts = readText(path)
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
  const bad = texts.findIndex((text) => text !== '' && !/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text));
  if (bad >= 0) throw new InputError(`${path}:${bad + 1}: expected one decimal number`);
  if (texts.every((text) => text === '')) throw new InputError(`${path} has no numbers`);
  return { name: basename(path), texts: texts.filter((text) => text !== '') };
}

export const coordinate = (random: Random): string => (random.unit() * 360 - 180).toPrecision(17);
export const price = (random: Random): string => (random.between(1, random.pick([9_999, 999_999])) / 100).toFixed(2);
export const int = (random: Random): number => random.int32() >> random.between(0, 24);
export const word = (random: Random): string => random.text(random.between(3, 10), 'abcdefghijklmnopqrstuvwxyz');
export const scientific = (random: Random): string =>
  `${(1 + 9 * random.unit()).toFixed(random.between(1, 16))}e${random.between(-300, 300)}`;

/** Returns the numbers of each file, or with none, made-up coordinates. */
export function dataSets(files: string[]): Texts[] {
  return files.length > 0 ? files.map(fromFile) : [generated('coordinates', coordinate)];
}
