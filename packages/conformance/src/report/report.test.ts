import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { outcomeOf } from '../check/outcome.js';
import { parseVectorFile } from '../format/vector-file.js';
import { memberLines } from './failures.js';
import { FORMATS } from './formats.js';
import { showAnswer, showValue } from './java-value.js';
import { shellLine } from './shell.js';

/** In these cases and answers, two blanks stand for a tab. */
function outcome(signature, lines, answers) {
  const text = ['#java-numerics-vectors  2', `#operation  ${signature}`, ...lines].join('\n').replaceAll('  ', '\t');
  return outcomeOf(
    parseVectorFile(text, 'f.tsv')[0],
    answers.map((answer) => answer.replaceAll('  ', '\t')),
  );
}

test('a failing sequence is shown as Java, up to the call that differs', () => {
  const calls = [
    'Till.new(Enum<Tier>):.Till  enum:Tier.GOLD',
    ';  value:long[]  long[]:5',
    ';  Till#add(long[]):void  $1  null',
    ';  Till#add(long[]):void  $1  $2',
    '?  Till#count():int  $1',
    '?  Till#lines():List<.Till$Line>  $1',
    '?  item:.Till$Line  $6  Integer:0',
    '?  Till$Line#paid:boolean  $7',
    '?  value:long[]  $2',
  ];
  const results = (paid) =>
    `object  long[]:5  throws:NullPointerException  void  int:1  List:1 object  object  boolean:${paid}  long[]:5`;
  const failed = outcome('Till#add(long[]):void', [`${calls.join('  ')}  =>  ${results(true)}`], [results(false)]);
  expect(memberLines({}, failed).slice(1, -1)).toEqual([
    '  Till till = new Till(Tier.GOLD);',
    '  long[] array = new long[] {5L};',
    '  till.add((long[]) null); // throws NullPointerException',
    '  till.add(array);',
    '  List<Line> list = till.lines();',
    '  Line line = list.get(0);',
    '  line.paid',
    '    Java:  true',
    '    port:  false',
  ]);
});

test('failures of one kind take a few lines, with one rerun', () => {
  const numbers = Array.from({ length: 50 }, (_, index) => index + 1);
  const failed = outcome(
    'T.f(int):int',
    numbers.map((n) => `int:${n}  =>  int:${n}`),
    numbers.map(() => 'int:0'),
  );
  expect(memberLines({ rerun: () => 'again' }, failed).slice(5)).toEqual([
    '  also T.f(2): Java 2, port 0',
    '  also T.f(3): Java 3, port 0',
    '  ... and 47 more',
    '  rerun: again',
  ]);
});

test('a long argument shows its size, and hides no later one', () => {
  const failed = outcome('T.f(byte[],int):int', [`byte[]:${'7,'.repeat(299)}8  int:5  =>  int:1`], ['int:2']);
  expect(memberLines({}, failed)[1]).toMatch(
    /^ {2}T\.f\(new byte\[\] {7, 7.* \.\.\. .*7, 8} \/\* 300 elements \*\/, 5\)$/,
  );
});

test('long results are shown where they part', () => {
  const array = (last) => `int[]:${'7,'.repeat(500)}${last}`;
  const lines = memberLines({}, outcome('T.f():int[]', [`=>  ${array(1)}`], [array(2)]));
  expect(lines.slice(2, 4)).toEqual([expect.stringMatching(/7, 1}$/), expect.stringMatching(/7, 2}$/)]);
});

test.each([
  ['double:41e0000000000000', 'int', '2147483648, which no int holds: it is out of range'],
  ['double:8000000000000000', 'int', '-0, which no int holds'],
  ['double:3fb999999999999a', 'float', '0.1, which no float holds'],
  ['double:3ff0000000000000', 'long', '1, a number, where a long is a bigint'],
  ['BigInteger:9223372036854775808', 'long', '9223372036854775808n, which no long holds: it is out of range'],
  ['long:1', 'int', '1n, a bigint, where an int is a number'],
])('%s for a %s is explained', (token, type, text) => {
  expect(showAnswer(token, type)).toBe(text);
});

test.each([
  ['Map:1 "a\\u0020b" List:2 Long:1 null', 'Map<String,List<Long>>', 'Map.of("a b", Arrays.asList(1L, null))'],
  ['List:1 int[]:1', 'int[][]', 'new int[][] {new int[] {1}}'],
  ['null', 'Optional<String>', 'Optional.empty()'],
  ['int:1', 'Optional<int>', 'OptionalInt.of(1)'],
])('%s is Java source', (token, type, source) => {
  expect(showValue(token, type)).toBe(source);
});

test.each(Object.keys(FORMATS))('the %s report gives the reason for every skip', (format) => {
  const observed = 'T.f(int):int  int:1  ?  T.hash():int  =>  int:1  int:2';
  const outcomes = [
    outcome('T.f(int):int', [observed, 'int:2  =>  int:2'], ['int:1  unsupported', 'unsupported:"some cases"']),
    outcome('T.g():int', ['=>  int:2'], ['unsupported:"a whole member"']),
    outcome('U.g():int', ['=>  int:2'], ['unsupported:"a whole class"']),
  ];
  const leftOut = [{ signature: 'T.h(java.io.File):int', reason: 'it takes a file' }];
  const text = FORMATS[format]({ outcomes, leftOut, problems: [], notes: ['a note'] });
  for (const reason of ['some cases', 'a whole member', 'a whole class', 'it takes a file', 'T.hash():int', 'a note']) {
    expect(text).toContain(reason);
  }
});

const WORDS = ['T.f(int,List<a$B>)', "it's", 'say "a"', 'C:\\my ports\\', '%PATH%', ''];

test('a command line for cmd.exe has double quotes', () => {
  expect(shellLine(['C:\\port.ts', ...WORDS], 'win32')).toBe(
    'C:\\port.ts "T.f(int,List<a$B>)" "it\'s" "say ""a""" "C:\\my ports\\\\" ^%"PATH"^% ""',
  );
});

test("this platform's shell gives the words back", () => {
  const line = shellLine([process.execPath, '-p', 'JSON.stringify(process.argv.slice(1))', ...WORDS]);
  expect(JSON.parse(spawnSync(line, { shell: true, encoding: 'utf8' }).stdout)).toEqual(WORDS);
});
