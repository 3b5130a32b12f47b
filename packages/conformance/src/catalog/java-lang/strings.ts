import type { Operation } from '@java-numerics/internal-jdk/calls';
import type { Random } from '../../inputs/random.js';
import type { Rule } from '../rule.js';
import { type Argument, type Script, typed } from '../script.js';
import { anyCodePoint, anyText, argumentsFor, callAndShow } from './texts.js';

/** The members whose answer JavaScript's own method does not give. `valueOf` needs a box for a number. */
export const STRING_MEMBERS = new RegExp(
  '^((charAt|substring|subSequence|codePoint(At|Before|Count|s)|offsetByCodePoints|indexOf|lastIndexOf|startsWith|trim|' +
    'strip(Leading|Trailing)?|isBlank|compareTo(IgnoreCase)?|equalsIgnoreCase|regionMatches|hashCode|toCharArray|' +
    'getChars|chars|repeat|replace|join)\\(|valueOf\\((?!int|float|double))',
);

function writeCase(script: Script, random: Random, operation: Operation): void {
  const { kind, name, member, argumentTypes, resultType } = operation;
  const text = anyText(random);
  const receiver = kind === 'instance' ? [text] : [];
  const args = argumentsFor(script, random, argumentTypes.slice(receiver.length), text);
  if (/ndexOf\(int/.test(member)) args[0] = anyCodePoint(random, text);
  if (name === 'repeat') args[0] = random.between(-1, 4);
  if (member === 'replace(char,char)') args[0] = random.pick(`${text}c`);
  if (name === 'regionMatches' && random.chance(0.6)) {
    const offset = random.between(0, text.length);
    args.splice(-4, 4, offset, args.at(-3) as Argument, offset, random.between(-1, text.length - offset));
  }
  if (resultType.endsWith('IntStream')) script.take('int[]', script.call(operation, text), 50);
  else callAndShow(script, operation, [...receiver, ...args]);
}

function writeJoin(script: Script, random: Random, operation: Operation): void {
  const element = (): Argument => typed('String', random.chance(0.1) ? null : anyText(random));
  script.call(operation, element(), random.list(random.between(0, 4), element));
}

/** Cases that are one call, for the overload that has as many arguments. */
function calls(...cases: Argument[][]): ((script: Script, operation: Operation) => void)[] {
  return cases.map((args) => (script, operation) => {
    if (args.length === operation.argumentTypes.length) script.call(operation, ...args);
  });
}

export const STRING_RULES: Rule[] = [
  [/^join/, { count: 20, sequence: writeJoin }],
  [
    /^(trim|strip|isBlank)/,
    {
      count: 60,
      sequence: writeCase,
      chosenSequences: { "JavaScript's trim differs": calls(['\u2003x'], ['\u00a0'], ['\ufeff'], ['\0'], ['\u001c']) },
    },
  ],
  [
    /IgnoreCase|^regionMatches/,
    {
      count: 150,
      sequence: writeCase,
      chosenSequences: {
        'one character has one other case': calls(['\u00df', 'SS'], ['\u0130', '\u0131'], ['\u03c2', '\u03c3']),
        'against Latin-1, a pair counts as its first half': calls(['\ud801\udc28', '0'], ['\ud801\udc28', '0\u0100']),
        'half a pair stands alone': calls(['\ud801\udc00', '\ud801'], ['\ud801\udc280', '\ud801\ud801\udc00']),
        'a pair has a case': calls(['\ud801\udc00', '\ud801\udc28']),
      },
    },
  ],
  [STRING_MEMBERS, { count: 40, sequence: writeCase }],
];
