import fc from 'fast-check';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { expect, test } from 'vitest';
import { showAnswer } from '../report/java-value.js';
import { isCovered, parseReply } from './protocol.js';

test('a reply is read in its canonical spelling', () => {
  expect(parseReply('7\tdouble:FFF8000000000001\r', 7)).toBe('double:7ff8000000000000');
  expect(parseReply('7\terror:"no\\u0020luck"', 7)).toEqual({ fault: 'no luck' });
  expect(() => parseReply('8\tint:1', 7)).toThrow(/expected 7/);
});

test('any reply is either garbled, or an answer that shows as printable text and reads back', () => {
  const piece = fc.oneof(
    fc.constantFrom(
      'int',
      'char',
      'String',
      'BigDecimal',
      'double',
      'throws',
      'error',
      'null',
      'constructor',
      ':',
      ':',
      '[]',
      ',',
      '"',
      '"a"',
      '\\u001b',
      '1',
      '-',
      'e',
      '\t',
    ),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  let answers = 0;
  fc.assert(
    fc.property(
      fc.constantFrom('', 'int:', 'throws:', 'error:', 'String[]:'),
      fc.array(piece, { maxLength: 4 }),
      (start, pieces) => {
        let answer;
        try {
          answer = parseReply(`1\t${start}${pieces.join('')}`, 1);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          return;
        }
        answers++;
        expect(showAnswer(answer)).toMatch(/^[ -~]*$/);
        if (typeof answer === 'string') expect(parseReply(`1\t${answer}`, 1)).toBe(answer);
      },
    ),
    { seed: 1, numRuns: 10_000 },
  );
  expect(answers).toBeGreaterThan(300);
});

test('a wildcard does not claim other releases', () => {
  expect(['a.B.f():int', 'a.B.f():int@1.0', 'a.C.f():int'].map((signature) => isCovered(signature, 'a.B.*'))).toEqual([
    true,
    false,
    false,
  ]);
});
