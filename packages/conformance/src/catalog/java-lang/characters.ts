// Classification and case. A test of java-lang holds them to the JVM on every code point, so a few cases do here.
import { anyValue } from '../../inputs/by-type.js';
import type { Literal } from '../../inputs/literal.js';
import type { Random } from '../../inputs/random.js';
import type { Rule } from '../rule.js';

/** The functions and constants besides those of digits. */
export const CLASSIFYING_MEMBERS = new RegExp(
  '^((is(?!Digit|Emoji|ExtendedPict|Mirrored|JavaLetter|Space\\()\\w+|getType|to(Upper|Lower|Title)Case|toCodePoint|' +
    '(high|low)Surrogate|charCount|compare)\\(|(toChars|toString|hashCode)\\((int|char)\\)|(?!DIRECTIONALITY|TYPE|M.._RADIX)[A-Z_]+$)',
);

/** ASCII, Latin-1, the cased scripts, spaces and symbols, surrogates, Deseret, and anything. */
const BLOCKS = [
  [0, 0x7f],
  [0x80, 0xff],
  [0x100, 0x58f],
  [0x1e00, 0x21ff],
  [0xd7f0, 0xe010],
  [0, 0xffff],
  [0x10400, 0x1044f],
  [0x10000, 0x1ffff],
  [0, 0x110100],
];

function anyCharacter(random: Random, type: string): Literal {
  if (type === 'int' && random.chance(0.05)) return anyValue(random, type);
  const [first, last] = random.pick(BLOCKS.filter(([, end]) => type === 'int' || end <= 0xffff));
  const code = random.between(first, last);
  return type === 'int' ? code : String.fromCharCode(code);
}

const generate = (random: Random, types: readonly string[]): Literal[] => types.map((it) => anyCharacter(random, it));

const UNLIKE_JAVASCRIPT = [0xdf, 0x130, 0x149, 0x1c5, 0x10d0, 0x1f80, 0x1c, 0xa0, 0xfeff];

export const CLASSIFYING: Rule[] = [
  [
    /^(is(?!Digit)|to\w+Case|getType)\w*\(char\)/,
    {
      chosen: { 'JavaScript answers otherwise': UNLIKE_JAVASCRIPT.map((it) => String.fromCharCode(it)) },
      generate,
      count: 50,
    },
  ],
  [
    /^(is(?!Digit)|to\w+Case|getType)\w*\(int\)/,
    {
      chosen: { 'new in Unicode 16': [0x1c89, 0xa7cb, 0x10d50, 0x10d70], 'new after Unicode 16': [0xa7ce, 0x16ea0] },
      generate,
      count: 70,
    },
  ],
  [CLASSIFYING_MEMBERS, { generate, count: 50 }],
];
