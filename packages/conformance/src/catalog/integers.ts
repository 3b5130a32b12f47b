import { anyValue } from '../inputs/by-type.js';
import { anyRadix, integerText, prefixedText } from '../inputs/number-texts.js';
import { EQUALS, type Rule, textAndRadix } from './rule.js';

export function integerRules(bits: number): Rule[] {
  const limit = 1n << BigInt(bits - 1);
  const limits = [limit - 1n, limit, -limit, -limit - 1n, 2n * limit - 1n, 2n * limit];
  const chosen = {
    'the ends of the range': limits.flatMap((value) => [
      String(value),
      [value.toString(16), 16],
      [value.toString(36), 36],
    ]),
    'no trimming and no junk': [' 1', '1 ', '12abc', '1.0', '1L', '1_0'],
    'signs alone': ['+', '-', '+-1', '-0', '+0'],
    'digits of other scripts': ['\u0ed2', '\uff11\uff12', ['\uff21', 16], '\ud835\udfce'],
  };
  const decoded = {
    prefixes: ['0x1F', '0X1f', '#1f', '-0x1', '+#1', '010', '-010', '00', '0'],
    malformed: ['08', '0x', '#', '0x-1', '0-1', '--1', '+', '-', '0b1'],
    'the ends of the range': limits.map((value) => value.toString(16).replace(/^-?/, '$&0x')),
  };
  return [
    [/^decode/, { chosen: decoded, generate: (random) => [prefixedText(random, bits)], count: 400 }],
    [
      /\(CharSequence/,
      {
        generate(random) {
          const radix = anyRadix(random);
          const [before, text] = [random.pick(['', 'x', '-1']), integerText(random, bits, radix)];
          const slip = (): number => (random.chance(0.05) ? random.between(-3, 3) : 0);
          return [
            before + text + random.pick(['', '0', ' z']),
            before.length + slip(),
            before.length + text.length + slip(),
            radix,
          ];
        },
        count: 600,
      },
    ],
    [
      /\(String/,
      {
        chosen,
        generate: textAndRadix(bits),
        count: 300,
      },
    ],
    [/^to\w*String\(\w+,int/, { generate: (random, [type]) => [anyValue(random, type), anyRadix(random)] }],
    EQUALS,
  ];
}
