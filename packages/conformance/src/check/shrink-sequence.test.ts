import { parseCalls, parseOperation } from '@java-numerics/internal-jdk/calls';
import { expect, test } from 'vitest';
import { withBlameMoved } from './blame.js';
import { emptyOutcome } from './outcome.js';
import { simplerSequences } from './shrink-sequence.js';
import { simplerArguments } from './shrink.js';

const [NEW, PUT, GET, COPY] = ['A.new():.A', 'A#put(String):void', 'A#get():int', 'A#copy():.A'];

function simpler(text, failing) {
  const candidates = [...simplerSequences(parseCalls(text.split(' ')), failing)];
  return candidates.map((calls) => calls.map(({ operation, args }) => [operation.name, ...args].join(' ')).join('; '));
}

test('calls are dropped, and references follow those that stay', () => {
  const candidates = simpler(`${NEW} ; ${NEW} ; ${PUT} $2 "$1" ? ${GET} $2 ? ${GET} $1`, 3);
  expect(candidates[0]).toBe('new; get $1');
  expect(candidates).toContain('new; put $1 "$1"; get $1');
});

test('a call in a chain is bypassed, and a container that is never shown is written in place', () => {
  expect(simpler(`${NEW} ; ${COPY} $1 ; ${GET} $2`, 2)).toContain('new; get $1');
  expect(simpler('value:int[] int[]:1 ; A.sum(int[]):int $1', 1)).toContain('sum int[]:1');
});

test('arguments may keep their equality or their difference, and a set its distinct members', () => {
  expect([...simplerArguments(['"key"', '"key"'])]).toContainEqual(['""', '""']);
  expect([...simplerArguments(['int:950', 'int:900'])]).toContainEqual(['int:0', 'int:-50']);
  expect([...simplerArguments(['Set:2 Long:0 Long:1'])].flat()).toEqual(
    expect.not.arrayContaining(['Set:2 Long:0 Long:0']),
  );
});

test('the failures that a wrong accessor causes are counted under it alone', () => {
  const failing = (signature, failed) => ({
    ...emptyOutcome(parseOperation(signature), false),
    failed,
    failures: [{ args: [NEW, ';', GET, '$1'] }],
  });
  const counts = (outcomes) => withBlameMoved(outcomes).map(({ failed, failures }) => [failed, failures.length]);
  expect(counts([failing(PUT, 3), failing(GET, 4)])).toEqual([
    [0, 0],
    [7, 1],
  ]);
  expect(counts([failing(PUT, 3)])).toEqual([[3, 1]]);
});
