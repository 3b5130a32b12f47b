import { parseOperation } from '@java-numerics/internal-jdk/calls';
import { expect, test } from 'vitest';
import { parseBounds } from './bounds.js';

const MEMBERS = [
  { operation: parseOperation('p.A.round(double,int):double'), parameterNames: ['x', 'scale'] },
  { operation: parseOperation('p.A#price(String,int):long'), parameterNames: ['code', 'scale'] },
];
const bounds = (option) => parseBounds([option], MEMBERS).map(({ operation, ...rest }) => [operation.name, rest]);

test('a name alone goes to every member, and the index counts a receiver', () => {
  expect(bounds('scale=-2..9')).toEqual([
    ['round', { index: 1, range: ['-2', '9'] }],
    ['price', { index: 2, range: ['-2', '9'] }],
  ]);
});

test('a method, a position, and strings with or without quotes', () => {
  expect(bounds('A.round(double,int).1=0.5..1e3')).toEqual([['round', { index: 0, range: ['0.5', '1e3'] }]]);
  expect(bounds('price.code=EUR,"a,b",null')).toEqual([['price', { index: 1, values: ['"EUR"', '"a,b"', 'null'] }]]);
});

test.each([
  ['scale', 'expected [METHOD.]PARAMETER='],
  ['cost.1=1', "there is no method 'cost'"],
  ['round.digits=1', 'the names are x, scale'],
  ['round.0=1', 'positions count from 1'],
  ['round.scale=9..1', 'the range is empty'],
  ['round.scale=0..0.5', "'0.5' is no int"],
  ['code=-1..3', 'a least length'],
])('refuses %s', (option, message) => {
  expect(() => bounds(option)).toThrow(message);
});
