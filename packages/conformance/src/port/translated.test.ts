import { parseCalls } from '@java-numerics/internal-jdk/calls';
import { RuntimeException } from '@java-numerics/java-lang';
import { Integer } from '@java-numerics/java-integer';
import { expect, test } from 'vitest';
import { modulePort } from './module.js';
import { answerCalls } from './port.js';

/** In a request here, two blanks stand for a tab, and so they do in the answer. */
function ask(exports, request) {
  return String(answerCalls(modulePort(exports), parseCalls(request.split('  ')))).replaceAll('\t', '  ');
}

class Base {
  constructor(/** @java size */ readonly sizeField = 1) {}

  /** @java new(int) */
  static fromInt(): Base {
    return new Base(2);
  }

  /** @java scale(int,long[]) */
  static scaleAll(factor: number): number;
  static scaleAll(factor: number, values: BigInt64Array): number;
  static scaleAll(...args: unknown[]): number {
    return args[1] instanceof BigInt64Array ? 3 : -1;
  }

  /** @java step() */
  private stepOfBase(): number {
    return 4;
  }

  /** Says "@java-numerics" and has no tag. */
  absInt(): number {
    return 5;
  }
}

class Derived extends Base {
  step(): number {
    return 6;
  }
}

// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- it has no function to be found by
class Limits {
  /** @java name */
  static nameField = 7;
}

const Shapes = {
  /** @java area(int) */
  areaInt: () => 8,
  area: () => -1,
};

test.each([
  ['Base.new(int):.Base  int:0  ;  Base#size:int  $1', 'object  int:2'],
  ['Derived.new(int):.Derived  int:9  ;  Derived#size:int  $1', 'object  int:9'],
  ['Derived.scale(int,long[]):int  int:1  long[]:', 'int:3'],
  ['Derived.new():.Derived  ;  Derived#step():int  $1', 'object  int:6'],
  ['Limits.name:int', 'int:7'],
  ['Shapes.area(int):int  int:1', 'int:8'],
])('%s gives %s', (request, answer) => {
  expect(ask({ Base, Derived, Limits, Shapes }, request)).toBe(answer);
});

test('a suffix alone says nothing', () => {
  expect(ask({ Base }, 'Base.new():.Base  ;  Base#abs(int):int  $1  int:1')).toContain('unsupported');
});

const Forms = {
  plain: (value: number | null) => typeof value,
  boxed: (value: Integer) => typeof value,
  either: (value: Integer | number) => typeof value,
  plainAll: (values: (number | null)[]) => typeof values[0],
  plainRest: (...values: number[]) => typeof values[0],
  boxedAll: (values: Integer[]) => typeof values[0],
  one: () => 1,
  box: () => Integer.valueOf(1),
  ones: () => [1],
};

test.each([
  ['T.plain(Integer):String  Integer:1', 'number'],
  ['T.plain(Object):String  Integer:1', 'object'],
  ['T.either(Integer):String  Integer:1', 'object'],
  ['T.boxed(Optional<Integer>):String  Integer:1', 'object'],
  ['T.plainAll(Integer[]):String  Integer[]:1,null', 'number'],
  ['T.plainRest(Integer[]):String  Integer[]:1', 'number'],
  ['T.boxedAll(List<Integer>):String  List:1 Integer:1', 'object'],
  ['T.one():Integer  ;  T.boxed(Integer):String  $1', 'object'],
  ['T.box():Integer  ;  T.plain(Integer):String  $1', 'number'],
  ['T.ones():Integer[]  ;  T.boxedAll(Integer[]):String  $1', 'object'],
  ['T.ones():List<Integer>  ;  T.boxedAll(List<Integer>):String  $1', 'object'],
])('in %s, the port gets a value of the type %s', (request, type) => {
  expect(ask(Forms, request).split('  ').at(-1)).toBe(`"${type}"`);
});

test.each([
  [RuntimeException, 'own', '"own"'],
  [RuntimeException, '', '""'],
  [RuntimeException, null, 'null'],
  [Error, '', 'null'],
])("an exception's getMessage decides its message (%#)", (Parent, message, token) => {
  class FullException extends Parent {
    getMessage = () => message;
  }
  const f = () => {
    throw new FullException();
  };
  expect(ask({ f }, 'T.f():int')).toBe(`throws:FullException:${token}`);
});
