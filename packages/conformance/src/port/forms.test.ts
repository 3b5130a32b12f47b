import { parseCalls } from '@java-numerics/internal-jdk/calls';
import { describe, expect, test } from 'vitest';
import { encodeValue } from './encode.js';
import { modulePort } from './module.js';
import { answerCalls } from './port.js';

/** In a request here, two blanks stand for a tab, and so they do in the answer. */
function ask(exports, ...calls) {
  const answer = answerCalls(modulePort(exports), parseCalls(calls.join('  ;  ').split('  ')));
  return typeof answer === 'string' ? answer.split('\t') : [answer.fault];
}

const resultOf = (type, value) => ask({ f: () => value }, `T.f():${type}`)[0];

describe('a result', () => {
  test.each([
    ['char', 97, 'char:"a"'],
    ['char', 0xffff, 'char:"\\uffff"'],
    ['Character', 0, 'Character:"\\u0000"'],
    ['Optional<Character>', 97, 'Character:"a"'],
    ['char[]', Uint16Array.of(97, 98), 'char[]:"a","b"'],
    ['char[]', [97], 'char[]:"a"'],
    ['Character[]', [97, null], 'Character[]:"a",null'],
    ['List<Character>', [97], 'List:1 Character:"a"'],
    ['Map<Character,String>', new Map([[97, 'b']]), 'Map:1 Character:"a" "b"'],
    ['byte[]', Uint8Array.of(255, 1), 'byte[]:-1,1'],
    ['byte[][]', [Buffer.of(128)], 'List:1 byte[]:-128'],
    ['int[]', Uint32Array.of(2 ** 31), 'int[]:-2147483648'],
    ['long[]', BigUint64Array.of(2n ** 64n - 1n), 'long[]:-1'],
    ['boolean[]', Uint8Array.of(1, 0), 'boolean[]:true,false'],
    ['Object', Uint16Array.of(97), 'char[]:"a"'],
    ['Object', Uint8Array.of(255), 'byte[]:-1'],
    ['int[]', Uint8Array.of(255), 'int[]:255'],
  ])('of type %s may be %o', (type, value, token) => {
    expect(resultOf(type, value)).toBe(token);
  });

  test.each([-1, -0, 97.5, 65536 + 97, NaN, 97n])('of %o is no char', (value) => {
    expect(resultOf('char', value)).toMatch(/^(double|long):/);
  });

  test.each([
    ['byte[]', [255]],
    ['byte[]', Uint16Array.of(255)],
    ['boolean[]', Uint8Array.of(2)],
    ['char[]', ['a', 98]],
    ['char[]', Int16Array.of(-1)],
  ])('of type %s may not be %o', (type, value) => {
    expect(resultOf(type, value)).toMatch(/^element \d of its result, .* is no /);
  });

  test('of our own packages has one form', () => {
    expect(encodeValue(97, 'char', { autobox: true })).toMatch(/^double:/);
    expect(() => encodeValue(Uint8Array.of(255), 'byte[]', { autobox: true })).toThrow('is no byte');
  });

  test('that is a map is searched by the code of a char', () => {
    expect(
      ask({ f: () => new Map([[49, 5]]) }, 'T.f():Map<Character,Integer>', 'item:Integer  $1  Character:"1"')[1],
    ).toBe('Integer:5');
  });
});

describe('an array that a case names', () => {
  class Keeper {
    constructor(private readonly kept: Int32Array) {}
    halve() {
      this.kept[0] /= 2;
    }
    keeps(other: Int32Array) {
      return other === this.kept;
    }
  }
  const port = {
    Keeper,
    halve: (a: Int32Array) => void (a[0] /= 2),
    halvePlain: (a: number[]) => void (a[0] /= 2),
    grow: (a: number[]) => void a.push(0),
    kind: (a) => a.constructor.name,
    sum: (a: Int32Array, b: number[]) => a[0] + b[0],
    clearThenRead: (a: Int32Array, b: number[]) => (a.fill(0), b[0]),
    fail(a: number[]) {
      a[0] = 8;
      throw new RangeError('late');
    },
    halveRow: (rows: Int32Array[]) => void (rows[0][0] /= 2),
    swapRows: (rows: number[][]) => void (Array.isArray(rows[0]) && rows.reverse()),
    make: (): number[] => [5],
  };
  const NAME = 'value:int[]  int[]:21';
  const SHOW = 'value:int[]  $1';
  const call = (name, result = 'void') => `T.${name}(int[]):${result}  $1`;
  const NEW = 'Keeper.new(int[]):.Keeper  $1';

  test('has the declared kind, and stays the same array', () => {
    const answer = ask(
      port,
      NAME,
      NEW,
      call('halve'),
      'Keeper#halve():void  $2',
      'Keeper#keeps(int[]):boolean  $2  $1',
      SHOW,
    );
    expect(answer.slice(-2)).toEqual(['boolean:true', 'int[]:5']);
  });

  test('acts as one array for parameters of different kinds', () => {
    const answer = ask(
      port,
      NAME,
      call('kind', 'String'),
      NEW,
      'Keeper#halve():void  $3',
      SHOW,
      call('halvePlain'),
      'Keeper#halve():void  $3',
      SHOW,
    );
    expect([answer[1], answer[4], answer[7]]).toEqual(['"Array"', 'int[]:10', 'int[]:2']);
    expect(ask(port, NAME, call('halve'), call('kind', 'String'))[2]).toBe('"Array"');
  });

  test('shows a change by a call that throws', () => {
    expect(ask(port, NAME, NEW, call('fail'), SHOW).slice(2)).toEqual(['throws:RangeError:"late"', 'int[]:8']);
  });

  test('does not mend a fraction or a length on its way to another kind', () => {
    expect(ask(port, NAME, NEW, call('halvePlain'))[2]).toMatch(/^error:.*10\.5, is no int/);
    expect(ask(port, NAME, NEW, call('grow'))[2]).toMatch(/^error:.*length/);
  });

  test('may be read, but not changed, in two kinds by one call', () => {
    expect(ask(port, NAME, 'T.sum(int[],int[]):int  $1  $1')[1]).toBe('int:42');
    expect(ask(port, NAME, 'T.clearThenRead(int[],int[]):int  $1  $1')[1]).toMatch(/^unsupported:/);
  });

  test('may be a row of another', () => {
    const rows = ['T.halveRow(int[][]):void  $2', 'T.swapRows(int[][]):void  $2', 'value:int[][]  $2'];
    const answer = ask(port, NAME, 'value:int[][]  List:2 $1 int[]:3', ...rows, SHOW);
    expect(answer.slice(-2)).toEqual(['List:2 int[]:3 int[]:10', 'int[]:10']);
  });

  test('may come from the port in another kind', () => {
    expect(ask(port, 'T.make():int[]', call('halve'), SHOW)[2]).toBe('int[]:2');
  });
});

test('a retry never gives a kind that the port does not declare', () => {
  const port = {
    f: (a: number[]) => a.subarray(1),
    g: (a: Uint8Array, b) => b.subarray(a[0] === 255 ? 1 : 0),
  };
  expect(ask(port, 'T.f(int[]):int[]  int[]:1,2')[0]).toMatch(/^throws:TypeError:/);
  expect(ask(port, 'T.g(byte[],int[]):int[]  byte[]:-1  int[]:1,2')).toEqual(['int[]:2']);
});
