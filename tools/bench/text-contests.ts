import { createNumber, isCreatable } from '@java-numerics/commons-number-utils';
import { isDouble, parseDouble, toString as doubleToString, tryParseDouble } from '@java-numerics/java-double';
import { parseFloat as javaParseFloat, toString as floatToString } from '@java-numerics/java-double/float';
import { Integer, parseInt as javaParseInt, tryParseInt } from '@java-numerics/java-integer';
import { type Contest, each } from './contest.js';
import { coordinate, generated, int, price, scientific, type Texts, word } from './data.js';
import { JAVADOC_PATTERN, onJvm } from './jvm-peer.js';

function againstNumber(
  method: string,
  parse: (text: string) => number,
  { name, texts }: Texts,
  target: number,
): Contest {
  return {
    work: `${method}, ${name}`,
    peer: 'Number()',
    target,
    ours: each(texts, 'parse(item)', { parse }),
    peers: [each(texts, 'Number(item)')],
  };
}

/** Reading a character makes the engine finish a string that it had only linked together. */
function printing(method: string, print: (value: number) => string, { name, texts }: Texts, target: number): Contest {
  const values = Float64Array.from(texts, Number);
  const ours = each(values, 'print(item).charCodeAt(0)', { print });
  return {
    work: `${method}, ${name}`,
    peer: 'String(x)',
    target,
    ours,
    peers: [each(values, 'String(item).charCodeAt(0)')],
  };
}

/** The first data set is the one of long numbers, which has targets of its own. */
export function textContests([first, ...others]: Texts[]): Contest[] {
  const ints = generated('ints', int).texts;
  const thirds = generated('thirds', (random) => random.pick([int, price, word])(random)).texts;
  const mixed = generated('mixed', (random) =>
    random.pick([int, price, coordinate, word, () => `${price(random)} kg`])(random),
  ).texts;
  const valid = generated('valid', (random) => random.pick([int, price, coordinate])(random)).texts;
  const javadocRegex = new RegExp(JAVADOC_PATTERN);
  const sorting = each(thirds, 'tryParseInt(item) ?? tryParseDouble(item) ?? 0', { tryParseInt, tryParseDouble });
  const further = [...others, generated('prices', price), generated('scientific notation', scientific)];
  return [
    { ...againstNumber('parseDouble', parseDouble, first, 1.15), headline: true },
    {
      work: `parseDouble, ${first.name}`,
      peer: 'JDK 25',
      target: 0.35,
      ours: each(first.texts, 'parseDouble(item)', { parseDouble }),
      peers: [onJvm('parseDouble', first.texts)],
    },
    ...further
      .map((data) => againstNumber('parseDouble', parseDouble, data, 1.15))
      .map((it) => ({ ...it, headline: it.work.endsWith('prices') })),
    againstNumber('parseFloat', javaParseFloat, first, 1.25),
    {
      work: 'parseInt',
      peer: 'the global parseInt',
      target: 1,
      headline: true,
      ours: each(ints, 'javaParseInt(item)', { javaParseInt }),
      peers: [each(ints, 'parseInt(item)')],
    },
    {
      work: 'int, double or text',
      peer: 'JDK 25 with try/catch',
      target: 0.2,
      headline: true,
      ours: sorting,
      peers: [onJvm('sortByCatching', thirds)],
    },
    {
      work: 'int, double or text',
      peer: 'JDK 25 with the Javadoc regex',
      target: 0.2,
      ours: sorting,
      peers: [onJvm('sortByMatching', thirds)],
    },
    {
      work: 'isDouble',
      peer: 'the Javadoc regex',
      target: 0.5,
      ours: each(mixed, 'isDouble(item) ? 1 : 0', { isDouble }),
      peers: [each(mixed, 'javadocRegex.test(item) ? 1 : 0', { javadocRegex })],
    },
    {
      work: 'isCreatable',
      peer: 'Commons Lang on JDK 25',
      target: 1,
      ours: each(mixed, 'isCreatable(item) ? 1 : 0', { isCreatable }),
      peers: [onJvm('isCreatable', mixed)],
    },
    {
      work: 'createNumber',
      peer: 'Commons Lang on JDK 25',
      target: 1,
      ours: each(valid, 'createNumber(item) instanceof Integer ? 1 : 0', { createNumber, Integer }),
      peers: [onJvm('createNumber', valid)],
    },
    { ...printing('Double.toString', doubleToString, first, 1.2), headline: true },
    ...further.map((data) => printing('Double.toString', doubleToString, data, 1.2)),
    ...[first, ...others].map((data) => printing('Float.toString', floatToString, data, 1)),
  ];
}
