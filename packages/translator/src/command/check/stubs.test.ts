import { parseOperation } from '@java-numerics/internal-jdk/calls';
import { expect, test } from 'vitest';
import { reachesStub } from './stubs.js';

test.each([
  ['Invoice.load(File)', 'shop.Invoice.load(java.io.File):int', true],
  ['Invoice.load(File)', 'shop.Invoice.load(String):int', false],
  ['Invoice.load(File)', 'shop.Order.load(java.io.File):int', false],
  ['Invoice.Line.add(ArrayList,int[])', 'shop.Invoice$Line#add(List<String>,int[]):void', true],
  ['Invoice.new(int)', 'shop.Invoice.new(int):shop.Invoice', true],
  ['Invoice.RATE', 'shop.Invoice.RATE:int', true],
  ['Invoice.RATE', 'shop.Invoice.RATE():int', false],
])('whether %s names %s', (name, signature, isNamed) => {
  expect(reachesStub(parseOperation(signature), [{ member: 'Helper.read()', reachedBy: [name] }])).toBe(isNamed);
});
