import { parseCalls } from '@java-numerics/internal-jdk/calls';
import { Integer, Long } from '@java-numerics/java-integer';
import { IllegalArgumentException } from '@java-numerics/java-lang';
import { describe, expect, test } from 'vitest';
import { modulePort } from './module.js';
import { answerCalls } from './port.js';

/** In a request here, two blanks stand for a tab, and so they do in the answer. */
function ask(exports, request) {
  const answer = answerCalls(modulePort(exports), parseCalls(request.split('  ')));
  return typeof answer === 'string' ? answer.replaceAll('\t', '  ') : answer;
}

const NEW = 'shop.Cart$Line.new(int):shop.Cart$Line  int:3';
const of = (member) => `${NEW}  ;  shop.Cart$Line#${member}`;

class Line {
  constructor(count) {
    this.count = count;
  }
  get double() {
    return 2 * this.count;
  }
  size() {
    return this.count;
  }
  add(count) {
    if (count < 0) throw new IllegalArgumentException('negative');
    this.count += count;
    return this;
  }
  add_Line(other) {
    return new Line(this.count + other.count);
  }
}

describe('a class', () => {
  test.each([{ Line }, { default: Line }, { default: { Line } }, { Cart: { Line } }])('is found in %o', (exports) => {
    expect(ask(exports, of('size():int  $1'))).toBe('object  int:3');
  });

  test.each([
    ['count:int', 3],
    ['count():int', 3],
    ['size:int', 3],
    ['double():int', 6],
    ['getDouble():int', 6],
  ])('has %s', (member, value) => {
    expect(ask({ Line }, of(`${member}  $1`))).toBe(`object  int:${value}`);
  });

  test.each(['getCount():int', 'toString():String', 'count():void'])('lacks %s', (member) => {
    expect(ask({ Line }, of(`${member}  $1`))).toMatch(/^object {2}unsupported:"the port's Line has no method /);
  });

  test('keeps its state, also after a call that throws', () => {
    const add = (count) => `shop.Cart$Line#add(int):void  $1  int:${count}`;
    expect(ask({ Line }, `${NEW}  ;  ${add(-1)}  ;  ${add(2)}  ?  shop.Cart$Line#count:int  $1`)).toBe(
      'object  throws:IllegalArgumentException:"negative"  void  int:5',
    );
  });

  test('may name an overload, whose result later calls use', () => {
    const request = `${of('add(shop.Cart$Line):shop.Cart$Line  $1  $1')}  ?  shop.Cart$Line#count:int  $2`;
    expect(ask({ Line }, request)).toBe('object  object  int:6');
  });

  test('inherits static methods', () => {
    class Base extends Line {
      static one = () => 1;
    }
    expect(ask({ T: class extends Base {} }, 'T.one():int')).toBe('int:1');
  });

  test('is not called on null, or on the result of a call that threw', () => {
    const request = 'T.find():.T  ;  T#size():int  $1';
    expect(ask({ find: () => undefined }, request)).toBe('null  skipped');
    expect(ask({ find: () => new Line(0).add(-1) }, request)).toMatch(/^throws:.* {2}skipped$/);
  });

  test('of our own is never taken for the port', () => {
    expect(ask({}, 'java.math.BigDecimal#negate():BigDecimal  BigDecimal:1e0')).toMatch(/^unsupported:/);
  });

  test('of our own can be an argument', () => {
    const request = 'java.lang.Integer.valueOf(int):Integer  int:4  ;  T.f(Integer):int  $1';
    expect(ask({ f: (box) => box.intValue() }, request)).toBe('Integer:4  int:4');
    expect(ask({}, 'java.lang.Integer.valueOf(int):Integer  int:4')).toMatch(/^unsupported:/);
  });
});

test('a missing export shows the names sought', () => {
  expect(ask({}, 'Shop.scale(int,long[]):int  int:1  long[]:')).toContain(
    'scale(int,long[]) or scale_int_longArray or scale in an export Shop',
  );
});

describe('an enum', () => {
  class Tier {
    static LOW = new Tier();
    static HIGH = new Tier();
    rate = 1;
  }
  test.each([
    ['strings', undefined, 'LOW', 'HIGH'],
    ['a numeric enum', { 0: 'LOW', 1: 'HIGH', LOW: 0, HIGH: 1 }, 0, 1],
    ['a string enum', { LOW: 'low', HIGH: 'high' }, 'low', 'high'],
    ['an array of names', ['LOW', 'HIGH'], 'LOW', 'HIGH'],
    ['a class', Tier, Tier.LOW, Tier.HIGH],
  ])('may be %s', (_, exported, low, high) => {
    const exports = { Tier: exported, lower: (tier) => (tier === high ? low : null) };
    expect(ask(exports, 'T.lower(Enum<T$Tier>):Enum<T$Tier>  enum:T$Tier.HIGH')).toBe('enum:T$Tier.LOW');
  });

  test('that is a string has its methods as functions', () => {
    expect(ask({ rate: (tier) => tier.length }, 'Tier#rate():int  enum:Tier.HIGH')).toBe('int:4');
  });
});

test.each([
  ['List<Integer>', 'List:2 Integer:1 null', [1, null]],
  ['Collection<String>', 'List:1 "a\\u0020b"', ['a b']],
  ['Set<Long>', 'OrderedSet:2 Long:2 Long:1', new Set([1n, 2n])],
  ['Map<String,List<Double>>', 'Map:1 "a" List:1 Double:3ff0000000000000', new Map([['a', [1]]])],
  ['String[]', 'String[]:null', [null]],
  ['int[][]', 'List:2 int[]:1,2 int[]:', [[1, 2], []]],
  ['Object[]', 'List:4 Integer:1 "1" Boolean:true Long:1', [Integer.valueOf(1), '1', true, Long.valueOf(1n)]],
  ['Optional<Integer>', 'Integer:7', 7],
  ['Optional<String>', 'null', null],
])('a %s goes in and out', (type, token, value) => {
  let given;
  expect(ask({ echo: (it) => (given = it) }, `T.echo(${type}):${type}  ${token}`)).toBe(token);
  expect(given).toEqual(value);
});

test('a port may want boxes in a list, a typed array, or separate arguments', () => {
  expect(ask({ f: (list) => list[0].intValue() }, 'T.f(List<Integer>):int  List:1 Integer:4')).toBe('int:4');
  expect(ask({ f: (array) => array.subarray(1) }, 'T.f(int[]):int[]  int[]:1,2')).toBe('int[]:2');
  expect(ask({ f: (...values) => values.length }, 'T.f(int[]):int  int[]:1,2')).toBe('int:2');
  expect(ask({ f: (...args) => args[0].length }, 'T.f(int[]):int  int[]:1,2')).toBe('int:2');
});

test('a change in place shows', () => {
  const request = 'value:int[]  int[]:1,2  ;  T.flip(int[]):void  $1  ?  value:int[]  $1';
  expect(ask({ flip: (array) => array.reverse() }, request)).toBe('int[]:1,2  void  int[]:2,1');
});

test('objects inside a list or a map can be reached, and an endless iterator can be read', () => {
  const count = '?  shop.Line#count:int  $2';
  const list = `T.f():List<shop.Line>  ?  item:shop.Line  $1  Integer:1  ${count}`;
  expect(ask({ f: () => [new Line(1), new Line(2)] }, list)).toBe('List:2 object object  object  int:2');
  const map = `T.f():Map<Long,shop.Line>  ?  item:shop.Line  $1  Long:9  ${count}`;
  expect(ask({ f: () => new Map([[9n, new Line(4)]]) }, map)).toBe('Map:1 Long:9 object  object  int:4');
  function* f() {
    for (let i = 0; ; i++) yield i;
  }
  const takes = 'T.f():java.util.Iterator  ;  take:int[]  $1  int:2  ;  take:int[]  $1  int:1';
  expect(ask({ f }, takes)).toBe('object  int[]:0,1  int[]:2');
});

test('a promise is no result', () => {
  expect(ask({ f: async () => 1 }, 'T.f():.T')).toEqual({ fault: 'it returned [object Promise], which is no T' });
});

test('an exception that sets no name has that of its class', () => {
  class OverdrawnException extends IllegalArgumentException {}
  const f = () => {
    throw new OverdrawnException('no');
  };
  expect(ask({ f }, 'T.f():int')).toBe('throws:OverdrawnException:"no"');
});
