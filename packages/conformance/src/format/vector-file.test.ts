import { readFileSync } from 'node:fs';
import { canonicalValue, MAX_LINE_LENGTH } from '@java-numerics/internal-jdk/calls';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { describe, expect, test } from 'vitest';
import { parseKnownFailures } from '../check/known-failures.js';
import { tokenOf } from '../inputs/literal.js';
import { decodeValue } from '../port/decode.js';
import { caseId, hashOf } from './case-id.js';
import { decodeText } from './encoding.js';
import { formatVectorFile, parseVectorFile } from './vector-file.js';
import fc from 'fast-check';

// Users have stored files like those in `released`. Add to that folder, but never change what is in it.
const released = (name) => readFileSync(new URL(`released/${name}`, import.meta.url), 'utf8');
const text = released('vectors-1.tsv');
const rewritten = (bytes) => formatVectorFile({ jdk: '25.0.3' }, parseVectorFile(decodeText(bytes), 'file'));

test('version 1 vectors open whole', () => {
  expect(rewritten(Buffer.from(text))).toBe(text);
});

test('version 2 vectors open whole, and their ids stay', () => {
  const suites = parseVectorFile(released('vectors-2.tsv'), 'file');
  expect(formatVectorFile(suites[0].origin, suites)).toBe(released('vectors-2.tsv'));
  const ids = parseKnownFailures(released('known-failures-for-vectors-2.txt'), 'list').map(({ id }) => id);
  expect(ids).toEqual(suites.slice(2, 5).map(({ operation, cases }) => caseId(operation.signature, cases[0].args)));
});

test('version 3 vectors open whole, with their orders, alternatives and comments', () => {
  const suites = parseVectorFile(released('vectors-3.tsv'), 'file');
  expect(formatVectorFile(suites[0].origin, suites)).toBe(released('vectors-3.tsv'));
  expect(suites[0].cases[0].alternatives.map(({ math }) => math)).toEqual(['StrictMath', 'JavaMath']);
  expect(suites[1].cases[0].alternatives).toMatchObject([{ isInsertionOrder: true }]);
});

test('sets and maps are sorted, and a sequence of one call is its arguments', () => {
  const signature = 'a.B.f(Set<Long>):Map<String,Long>';
  const line = `${signature}\tSet:2 Long:02  Long:1\t=>\tMap:2 "b" Long:1 "a" Long:2`;
  expect(
    parseVectorFile(`#java-numerics-vectors\t2\n#operation\t${signature}\n${line}`, 'file')[0].cases,
  ).toMatchObject([{ args: ['Set:2 Long:1 Long:2'], expected: 'Map:2 "a" Long:2 "b" Long:1' }]);
});

test.each([
  [Buffer.from('a\n"Ru\xeb"', 'latin1'), /^file:2: the encoding is not UTF-8.*save the file as UTF-8/],
  [Buffer.from('\xff\xfe\0\0a\0\0\0', 'latin1'), /^file: the encoding is UTF-32/],
  [Buffer.from('\ufeffab', 'utf16le').subarray(0, 5), /^file: the encoding looks like UTF-16/],
])('a wrong encoding is named as the cause', (bytes, message) => {
  expect(() => decodeText(bytes, 'file')).toThrow(message);
});

test('a comment may be in Windows-1252', () => {
  const comments = '# Ru\xeb\nint:1\t# Ru\xeb\n';
  expect(decodeText(Buffer.from(comments, 'latin1'))).toBe(comments);
});

test('a version 1 known-failure list still names its case', () => {
  const [{ operation, cases }] = parseVectorFile(text, 'file');
  const ids = parseKnownFailures(released('known-failures-1.txt'), 'list').map(({ id }) => id);
  expect(ids).toEqual([undefined, caseId(operation.signature, cases[0].args)]);
});

test('the hash is FNV-1a', () => {
  expect(['', 'foobar'].map(hashOf)).toEqual(['cbf29ce484222325', '85944171f73967e8']);
});

test.each(
  Object.entries({
    'a byte-order mark': Buffer.from(`\ufeff${text}`),
    'UTF-16': Buffer.from(`\ufeff${text}`, 'utf16le'),
    'big-endian UTF-16': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'UTF-16 without a mark': Buffer.from(text, 'utf16le'),
    CRLF: Buffer.from(text.replaceAll('\n', '\r\n')),
    CR: Buffer.from(text.replaceAll('\n', '\r')),
    'blank lines and trailing blanks': Buffer.from(`\n${text.replaceAll('\n', ' \t\n \n')}`),
    'no last line end': Buffer.from(text.trimEnd()),
    'upper-case hex': Buffer.from(text.replace(/(?<=double:)\w{16}|(?<=\\u)\w{4}/g, (hex) => hex.toUpperCase())),
  }),
)('a file with %s reads the same', (_, bytes) => {
  expect(rewritten(bytes)).toBe(text);
});

describe('a malformed file', () => {
  const header = '#java-numerics-vectors\t1\n#operation\ta.B.f(int,String):double\n';
  test.each([
    ['int:1\t""\t=>\tdouble:0', /^file:3: '0' is no double: expected 16 hex digits/],
    ['int:2147483648\t""\t=>\tnull', /^file:3: .*integer of 32 bits/],
    ['long:1\t""\t=>\tnull', /^file:3: argument 1, 'long:1', is no int/],
    ['int:1\t=>\tnull', /^file:3: expected 2 arguments, found 1/],
    ['int:1 "" => null', /^file:3: .*with a tab between each/],
    ['int:1\t"\\n"\t=>\tnull', /^file:3: .*escape other than/],
    ['int:1\t"\u00e9"\t=>\tnull', /^file:3: .*write \\u00e9/],
    ['int:1\t""\t=>\tint:1', /^file:3: the result, 'int:1', is no double/],
    ['int:1\t""\t=>\tthrows:X\tmore', /^file:3: 'more' follows the result/],
    ['a.B.g(.B):int\t$1\t=>\tint:1', /^file:3: call 1: argument 1, '\$1', names no earlier call/],
    ['a.B.g(.B):int\tobject\t=>\tint:1', /^file:3: call 1: .*as in \$1/],
    ['a.B.g():int\t;\ta.B.g():int\t=>\tint:1', /^file:3: expected 2 results, found 1/],
    ['a.B.g():int\t;\ta.B.h():void\t=>\tint:1\tnull', /^file:3: call 2: the result, 'null', is no void/],
    ['a.B.g():List<Long>\t=>\tList:2 Long:1', /fewer members than it counts/],
    ['a.B.g():List<Long>\t=>\tList:1 Integer:1', /is no List<Long>/],
    ['a.B.g():List<String>\t=>\tList:1 "a b"', /write a blank in a string as/],
    [`a.B.g():Object\t=>\t${'List:1 '.repeat(40)}null`, /nested more than 32 deep/],
    ['#operation\ta.B.g(Map<Long>):int', /^file:3: unknown type 'Map<Long>'/],
    ['#tolerance\t2 ulp', /^file:3: expected the tolerance 1 ulp/],
    ['#operation a.B.g():int', /^file:3: expected a tab/],
    ['#operation\ta.B.g(List):int', /^file:3: unknown type 'List'/],
  ])('gets the line and the cause for %j', (line, message) => {
    expect(() => parseVectorFile(header + line, 'file')).toThrow(message);
  });

  test('is refused for a newer version, a missing header or a line past the limit', () => {
    expect(() => parseVectorFile('#java-numerics-vectors\t4\n', 'file')).toThrow(
      /^file:1: .*version 4 is newer.*upgrade/,
    );
    expect(() => parseVectorFile('', 'file')).toThrow(/^file:1: a vector file starts with/);
    expect(() => parseVectorFile(header + '#'.repeat(MAX_LINE_LENGTH + 1), 'file')).toThrow(
      /^file:3: .*limit of 1048576/,
    );
  });
});

test.each([1, 2, 3])(
  'damage to version %i gives a placed error, or cases that write back and read the same',
  (version) => {
    const text = released(`vectors-${version}.tsv`);
    const edit = fc.tuple(
      fc.nat(text.length),
      fc.nat(3),
      fc.oneof(fc.string({ unit: 'binary', maxLength: 3 }), fc.constantFrom(...'\t\n"\\:,#-e0$;? <', '[]', 'null')),
    );
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const damaged = edits.reduce((old, [at, cut, added]) => old.slice(0, at) + added + old.slice(at + cut), text);
        let once;
        try {
          once = rewritten(Buffer.from(damaged));
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(error.message).toMatch(/^file:\d+: /);
          return;
        }
        expect(rewritten(Buffer.from(once))).toBe(once);
      }),
      { seed: 1, numRuns: 1500 },
    );
  },
);

test('any strings survive as an ASCII token', () => {
  const unit = fc.oneof(
    fc.nat(0xffff).map((code) => String.fromCharCode(code)),
    fc.constantFrom(...',"\\'),
  );
  fc.assert(
    fc.property(fc.array(fc.option(fc.string({ unit }))), (strings) => {
      const token = tokenOf(strings, 'String[]');
      expect(token).toMatch(/^[ -~]*$/);
      expect(decodeValue(canonicalValue(token))).toEqual(strings);
    }),
    { seed: 1 },
  );
});
