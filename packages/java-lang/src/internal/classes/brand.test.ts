import { expect, test } from 'vitest';
import { brand, brandException, brandNumber, javaClassNameOf } from './brand.js';

function branded(name, apply = brand, base = Object) {
  const type = class extends base {};
  apply(type, name, 'java.test');
  return type;
}

test("copies of a class with one name take each other's instances, and nothing else", () => {
  const [own, copy, other] = ['Own', 'Own', 'Other'].map((name) => branded(name));
  expect([new copy(), new other(), {}, null, undefined, 1].map((value) => value instanceof own)).toEqual([
    true,
    ...Array(5).fill(false),
  ]);
});

test('the mark is the one that the released version looks for', () => {
  expect(new (branded('Own'))()[Symbol.for('java-numerics.Own')]).toBe(true);
});

test('a subclass without a brand of its own keeps the ordinary test', () => {
  const parent = branded('Own');
  class Child extends parent {}
  expect([new Child() instanceof Child, new Child() instanceof parent, new parent() instanceof Child]).toEqual([
    true,
    true,
    false,
  ]);
});

test('a class has its Java name, whatever it was declared as, and a subclass keeps its own', () => {
  const parent = branded('Own');
  class Child extends parent {}
  expect([parent.name, Child.name]).toEqual(['Own', 'Child']);
  expect([new parent(), new Child()].map(javaClassNameOf)).toEqual(['java.test.Own', 'Child']);
});

test('a number has its Java name as its tag', () => {
  expect(Object.prototype.toString.call(new (branded('Own', brandNumber))())).toBe('[object Own]');
});

test('an exception has it as a name that can be replaced, like that of any Error', () => {
  const type = branded('OwnException', brandException, Error);
  const renamed = new type();
  renamed.name = 'First';
  renamed.name = 'Second';
  expect([renamed.name, new type().name]).toEqual(['Second', 'OwnException']);
  expect(new type() instanceof branded('OwnException', brandException, Error)).toBe(true);
});
