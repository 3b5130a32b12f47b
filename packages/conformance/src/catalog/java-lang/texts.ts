// Short texts from small alphabets, so that they share parts, and the arguments that go with them.
import type { Operation } from '@java-numerics/internal-jdk/calls';
import { anyValue } from '../../inputs/by-type.js';
import type { Random } from '../../inputs/random.js';
import { anyObject } from '../java-util/objects.js';
import { type Argument, type Script, typed, type Value } from '../script.js';

const ALPHABETS = [
  'ab',
  'aAbB1 $&',
  // What Java's trim, Java's strip and JavaScript's trim disagree on.
  'x \t\n\0\u001c\u007f\u0085\u00a0\u1680\u180e\u2003\u2007\u200b\u2028\u202f\u3000\ufeff',
  // Letters with more than two cases, or whose other case is outside Latin-1.
  'iI\u0130\u0131sS\u017f\u00dfk\u212a\u00b5\u039c\u00ff\u0178\u03a3\u03c2\u03c3\u01c4\u01c5',
  'aA\u00b5\u00df\u00e0\u00c0\u00f7\u00d7\u00ff',
  // Halves that meet as Deseret's capital and small letters, as an emoji, or not at all.
  'a\u0100\ud801\ud801\udc00\udc28\ud83d\uffff',
  ['a', 'A', '\u0101', '\ud801\udc00', '\ud801\udc28', '\ud83d\ude00', '\ue000'],
];

export function anyText(random: Random): string {
  return random.text(random.between(0, random.pick([3, 8, 20])), random.pick<ArrayLike<string>>(ALPHABETS));
}

/** Swaps case where both engines and JDKs of any age agree, so that a seed gives the same text everywhere. */
const CASE_PAIRS =
  'aAbBiI\u0130\u0131sSk\u212a\u00b5\u039c\u00ff\u0178\u03a3\u03c2\u01c4\u01c5\u00e0\u00c0\udc00\udc28';

function recased(random: Random, text: string): string {
  const swap = (unit: string): string => (CASE_PAIRS.includes(unit) ? CASE_PAIRS[CASE_PAIRS.indexOf(unit) ^ 1] : unit);
  return text.replace(/[^]/g, (unit) => (random.chance(0.5) ? swap(unit) : unit));
}

function relatedText(random: Random, text: string): string {
  const cut = random.between(0, text.length);
  return random.oneOf(
    () => text.slice(cut, cut + random.between(0, 3)),
    () => text.slice(cut, cut + random.between(1, 2)),
    () => recased(random, text),
    () => recased(random, text.slice(0, cut)) + anyText(random),
    () => anyText(random),
  );
}

/** An index that is mostly within the text. Each of several has its own part of it, so that most ranges ascend. */
function anyIndex(random: Random, length: number, place: number, places: number): Argument {
  if (random.chance(0.03)) return random.pick([-0x80000000, 0x7fffffff]);
  if (random.chance(0.25)) return random.between(-2, length + 2);
  return random.between(Math.floor((length * place) / places), Math.floor((length * (place + 1)) / places));
}

export function anyCodePoint(random: Random, text: string): Argument {
  if (random.chance(0.15) || text === '')
    return random.pick([-1, -0xff9f, 0, 0x161, 0xffff, 0x10061, 0x10ffff, 0x110000]);
  return text.codePointAt(random.between(0, text.length - 1)) as number;
}

const charsOf = (text: string): string[] => text.split('');

/** Returns arguments for the parameters of a member of `text`. A null `char[]` would be taken for a null `Object`. */
export function argumentsFor(script: Script, random: Random, types: readonly string[], text: string): Argument[] {
  const places = types.filter((type) => type === 'int').length;
  let place = 0;
  return types.map((type): Argument => {
    if (type === 'int') return anyIndex(random, text.length, place++, places);
    if (type === 'char') return random.pick(`${anyText(random)}c`);
    if (type === 'char[]') return script.value(type, charsOf(relatedText(random, text) + text));
    if (type === 'Object') return anyObject(random);
    if (!/String|CharSequence/.test(type)) return anyValue(random, type, 0.2);
    if (random.chance(0.04)) return null;
    const other = relatedText(random, text);
    if (type === 'String' || (type === 'CharSequence' && random.chance(0.7))) return typed('String', other);
    return script.call('java.lang.StringBuilder.new(String):java.lang.StringBuilder', other);
  });
}

/** Makes a call, and shows any `char[]` that it may have written to. */
export function callAndShow(script: Script, operation: Operation, args: Argument[]): void {
  script.call(operation, ...args);
  if (operation.name === 'getChars') script.show(args[3] as Value);
}
