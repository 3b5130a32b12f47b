import type { Operation } from '@java-numerics/internal-jdk/calls';
import { integer } from '../../inputs/integers.js';
import type { Random } from '../../inputs/random.js';
import type { CatalogRecipe, Rule } from '../rule.js';
import { type Argument, type Script, typed, type Value } from '../script.js';

const CLASS = 'java.util.UUID';
const HEX = '0123456789abcdefABCDEF';

const TEXTS = {
  'short groups': ['1-2-3-4-5'],
  'a long group loses its first digits': ['123456789-12345-3-4-1234567890123', '1-2-3-4-7fffffffffffffff'],
  'a group overflows a long': ['1-2-3-4-8000000000000000', '1-2-3-4-7fffffffffffffff0x'],
  'a plus sign': ['+1-+2-+3-+4-+5', '+-2-3-4-5'],
  'not five groups': ['', '1-2-3-4', '1-2-3-4-5-6', '0'.repeat(32)],
  'an empty group': ['-2-3-4-5', '1-2-3-4-'],
  'digits of other scripts': ['1-2-3-4-\uff21\u0663'],
  'more than 36 characters': [`{${'0'.repeat(8)}-0000-0000-0000-${'0'.repeat(12)}}`, `1-2-3-4-${'0'.repeat(29)}`],
};

function anyText(random: Random): string {
  const lengths = [8, 4, 4, 4, 12].map((usual) => (random.chance(0.6) ? usual : random.between(1, usual + 1)));
  if (random.chance(0.15)) lengths.fill(1)[random.between(0, 4)] = random.between(15, 18);
  const characters = [...lengths.map((length) => random.text(length, HEX)).join('-')];
  if (random.chance(0.35)) {
    characters.splice(random.between(0, characters.length), random.between(0, 1), random.pick('-+ gx_\uff46\u0967'));
  }
  return characters.join('');
}

/** Half are time-based, since three of the methods take no others. */
function anyHalves(random: Random): bigint[] {
  const [high, low] = random.list(2, () => (random.chance(0.7) ? random.bits(64) : integer(random, 64)));
  return [random.chance(0.5) ? (high & ~0xf000n) | 0x1000n : high, low].map((half) => BigInt.asIntN(64, half));
}

const made = (script: Script, halves: bigint[]): Value => script.call(`${CLASS}.new(long,long):${CLASS}`, ...halves);

const printing =
  (...args: Argument[]) =>
  (script: Script, operation: Operation): Value =>
    script.observe(`${CLASS}#toString():String`, script.call(operation, ...args));

const factory = (count: number, anyArguments: (random: Random) => Argument[], chosenSequences = {}): CatalogRecipe => ({
  count,
  chosenSequences,
  sequence: (script, random, operation) => printing(...anyArguments(random))(script, operation),
});

export const UUID: Rule[] = [
  [/^new/, factory(30, anyHalves)],
  [
    /^fromString/,
    factory(200, (random) => [anyText(random)], {
      ...Object.fromEntries(
        Object.entries(TEXTS).map(([reason, texts]) => [reason, texts.map((text) => printing(text))]),
      ),
      'no text': [printing(null)],
    }),
  ],
  [
    /^nameUUIDFromBytes/,
    factory(20, (random) => [random.list(random.between(1, 140), () => random.between(-128, 127))], {
      "around the end of MD5's block": [0, 55, 56, 63, 64].map((length) => printing(Array<number>(length).fill(-1))),
      'no array': [printing(null)],
    }),
  ],
  [
    /^randomUUID/,
    {
      count: 1,
      sequence(script, _, operation) {
        const uuid = script.call(operation);
        for (const name of ['version', 'variant']) script.observe(`${CLASS}#${name}():int`, uuid);
      },
    },
  ],
  [
    /^(compareTo|equals)/,
    {
      count: 40,
      chosenSequences: {
        'no UUID': [(script, operation) => script.call(operation, made(script, [0n, 0n]), null)],
        'its own text': [
          (script, operation) =>
            operation.name === 'equals' &&
            script.call(operation, made(script, [0n, 0n]), typed('String', '00000000-0000-0000-0000-000000000000')),
        ],
      },
      sequence(script, random, operation) {
        const halves = anyHalves(random);
        const others = anyHalves(random).map((half, at) => (random.chance(0.6) ? halves[at] : half));
        script.call(operation, made(script, halves), made(script, others));
      },
    },
  ],
  [
    /./,
    { count: 24, sequence: (script, random, operation) => script.call(operation, made(script, anyHalves(random))) },
  ],
];
