// Text that a charset cannot hold, and bytes that are nearly well-formed.
import type { Operation } from '@java-numerics/internal-jdk/calls';
import type { Random } from '../../inputs/random.js';
import type { Rule } from '../rule.js';
import type { Argument, Script, Value } from '../script.js';
import { anyRange } from './bytes.js';

const CHARSET = 'java.nio.charset.Charset';

/** Each constant, with some of the names that Java knows it by. */
const NAMES: Record<string, string[]> = {
  US_ASCII: ['US-ASCII', 'ascii', '646', 'ISO_646.irv:1991'],
  ISO_8859_1: ['ISO-8859-1', 'Latin1', '8859_1', 'iso8859-1'],
  UTF_8: ['UTF-8', 'utf-8', 'UTF8'],
  UTF_16: ['UTF-16', 'UnicodeBig', 'Unicode'],
  UTF_16BE: ['UTF-16BE', 'UnicodeBigUnmarked'],
  UTF_16LE: ['UTF-16LE', 'utf_16le', 'UnicodeLittleUnmarked'],
  UTF_32: ['UTF-32', 'utf32'],
  UTF_32BE: ['UTF-32BE', 'X-UTF-32BE'],
  UTF_32LE: ['UTF-32LE', 'UTF_32LE'],
};
const CONSTANTS = Object.keys(NAMES);

const EDGE_UNITS = [
  0, 0x3f, 0x41, 0x7f, 0x80, 0xff, 0x100, 0x7ff, 0x800, 0xd7ff, 0xd800, 0xdbff, 0xdc00, 0xdfff, 0xe000, 0xfeff, 0xfffd,
  0xfffe, 0xffff,
];
const EDGE_LEADS = [0x41, 0x7f, 0x80, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf1, 0xf4, 0xf5, 0xff];
const EDGE_FOLLOWERS = [0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf];

const constant = (script: Script, name: string): Value =>
  script.call(`java.nio.charset.StandardCharsets.${name}:${CHARSET}`);

const signed = (value: number): number => (value << 24) >> 24;

function anyUnit(random: Random): number {
  return random.oneOf(
    () => random.pick(EDGE_UNITS),
    () => random.between(0, random.pick([0x7f, 0xff, 0x7ff, 0xffff])),
    () => random.between(0xd800, 0xdfff),
  );
}

/** One unit, or a surrogate pair. */
function anyUnits(random: Random): number[] {
  return random.chance(0.15) ? [random.between(0xd800, 0xdbff), random.between(0xdc00, 0xdfff)] : [anyUnit(random)];
}

function anyText(random: Random): string {
  return String.fromCharCode(...random.list(random.between(0, 8), () => anyUnits(random)).flat());
}

function anyUtf8(random: Random): number[] {
  const follower = (): number => (random.chance(0.5) ? random.pick(EDGE_FOLLOWERS) : random.between(0x80, 0xbf));
  const sequence = (): number[] => [
    random.chance(0.7) ? random.pick(EDGE_LEADS) : random.between(0, 0xff),
    ...random.list(random.between(0, 3), follower),
  ];
  return random.list(random.between(0, 5), sequence).flat();
}

/** Units of 2 or 4 bytes, often after a byte order mark, and now and then cut short. */
function anyWide(random: Random, width: number, isLittleEndian: boolean): number[] {
  const anyValues = (): number[] =>
    width === 2 || random.chance(0.5) ? anyUnits(random) : [random.pick([random.between(0, 0x120000), 0x110000, -1])];
  const mark = random.chance(0.3) ? [random.pick([0xfeff, 0xfeff, width === 2 ? 0xfffe : 0xfffe0000])] : [];
  const bytes = [...mark, ...random.list(random.between(0, 4), anyValues).flat()].flatMap((value) =>
    Array.from({ length: width }, (_, at) => value >> (8 * (isLittleEndian ? at : width - 1 - at))),
  );
  return random.chance(0.3) ? bytes.slice(0, -random.between(1, 3)) : bytes;
}

function anyEncoded(random: Random, charset: string): number[] {
  const width = charset.startsWith('UTF_16') ? 2 : charset.startsWith('UTF_32') ? 4 : 1;
  const isLittleEndian = charset.endsWith('LE') || (!charset.endsWith('BE') && random.chance(0.5));
  return (width === 1 ? anyUtf8(random) : anyWide(random, width, isLittleEndian)).map(signed);
}

/** Returns the type by which an overload takes its charset, if it takes one. */
function charsetType({ argumentTypes: [, ...types] }: Operation): string | undefined {
  return types.find((type) => type !== 'int');
}

function writeCase(script: Script, random: Random, operation: Operation): void {
  const type = charsetType(operation);
  const charset = type === undefined || random.chance(0.15) ? 'UTF_8' : random.pick(CONSTANTS);
  const input = operation.name === 'getBytes' ? anyText(random) : anyEncoded(random, charset);
  const args: Argument[] = [random.chance(0.02) ? null : input];
  if (operation.argumentTypes.includes('int')) args.push(...anyRange(random, input.length));
  if (type !== undefined && random.chance(0.02)) args.push(null);
  else if (type !== undefined) args.push(type === CHARSET ? constant(script, charset) : random.pick(NAMES[charset]));
  script.call(operation, ...args);
}

type Writer = (script: Script, operation: Operation) => void;

function inEach(charsets: string[], member: string, inputs: Argument[]): Writer[] {
  return charsets.flatMap((charset) =>
    inputs.map((input): Writer => (script, operation) => {
      if (operation.member === member) script.call(operation, input, constant(script, charset));
    }),
  );
}

const encoding = (...texts: string[]): Writer[] => inEach(CONSTANTS, `getBytes(String,${CHARSET})`, texts);

/** Decodes each word of `hex` in the charsets whose constants start with `prefix`. */
function decoding(prefix: string, hex: string): Writer[] {
  return inEach(
    CONSTANTS.filter((name) => name.startsWith(prefix)),
    `newString(byte[],${CHARSET})`,
    hex.split(' ').map((word) => (word.match(/../g) ?? []).map((pair) => signed(parseInt(pair, 16)))),
  );
}

const CHOSEN: Record<string, Writer[]> = {
  'an empty text gets no mark': encoding(''),
  'half of a surrogate pair': encoding('\ud800', '\udc00\ud800a'),
  'a pair is one character': encoding('\ud83d\ude00', '\ud800\ud800\udc00'),
  'each side of a limit': encoding('\u007f\u0080\u00ff\u0100\u07ff\u0800\ud7ff\ue000\uffff\udbff\udfff'),
  'the upper half of a byte': [...decoding('US', '7f809fa0ff'), ...decoding('ISO', '7f809fa0ff')],
  'a surrogate is one bad sequence': decoding('UTF_8', 'eda080 edbfbf eda0 eda041 ed9fbf eda0bdedb880'),
  'an overlong form': decoding('UTF_8', 'c080 c1bf c280 e09fbf e0a080 f08fbfbf f0908080'),
  'the last code point, and the next': [
    ...decoding('UTF_8', 'f48fbfbf f4908080 f5808080'),
    ...decoding('UTF_32', '0010ffff 00110000 ffff1000 00001100'),
  ],
  'cut short': [
    ...decoding('UTF_8', 'c2 e0a0 e0a041 f090 f09080 f0908041'),
    ...decoding('UTF_16', '00 d8d8 d8d800 dcdc00'),
    ...decoding('UTF_32', '000000 0000000000'),
  ],
  'a byte order mark': [
    ...decoding('UTF_8', 'efbbbf41'),
    ...decoding('UTF_16', 'feff fffe4100 fefffeff 0041fffe'),
    ...decoding('UTF_32', '0000feff0000feff fffe000041000000'),
  ],
  'a high surrogate swallows the next unit': decoding('UTF_16', 'd8d84141 d8d8d8d8dcdc dcdc4141'),
  'surrogates pass in UTF-32': decoding('UTF_32', '0000d8000000dc00 00d80000'),
};

export const TEXT_BYTES: Rule[] = [[/./, { count: 40, chosenSequences: CHOSEN, sequence: writeCase }]];

export const STANDARD_CHARSETS: Rule[] = [
  [
    /./,
    {
      count: 1,
      sequence(script, random, operation) {
        const charset = script.call(operation);
        for (const member of ['name():String', 'toString():String', 'hashCode():int']) {
          script.call(`${CHARSET}#${member}`, charset);
        }
        for (const other of [charset, constant(script, random.pick(CONSTANTS)), null]) {
          script.call(`${CHARSET}#equals(Object):boolean`, charset, other);
        }
      },
    },
  ],
];
