import { expect, test } from 'vitest';
import { conventionOf } from './convention.js';

const HELPERS = `
  const ofArray = (list) => list.length;
  const ofValues = (...values) => values.reduce((a, b) => a + b, 0);
  const total = (list) => { let sum = 0; for (const value of list) sum += value; return sum; };
  const checked = (list) => list;
  const old = function () { return arguments.length; };
  const tools = { ofArray, ofValues };
  const dispatch = new Map().get.bind(new Map());`;

/** The function is in no file, so its own text is all that there is to read. */
function spreads(source, name, types = ['int[]']) {
  const method = new Function(`${HELPERS} return ${source.replaceAll('REST', name)};`)();
  return conventionOf(method, { own: (...values) => Math.max(...values) }, types).spreadsLast;
}

const byName = (source, types) => ['values', 'args'].map((name) => spreads(source, name, types));

test.each([
  '(...REST) => REST.length',
  '(...REST) => Math.max(...REST)',
  '(...REST) => REST.reduce((a, b) => a + b, 0)',
  '(...REST) => REST.map((a) => 2 * a)',
  '(...REST) => [...REST].sort().join()',
  '(...REST) => Int32Array.from(REST)',
  '(...REST) => total(REST)',
  '(...REST) => ofValues(...REST)',
  '(...REST) => tools.ofValues.apply(null, REST)',
  '(...REST) => Array.isArray(REST) && REST.join()',
  'function (...REST) { return this.own(...REST); }',
  'function (...REST) { let most = REST[0]; for (let i = 1; i < REST.length; i++) most = pick(most, REST[i]); }',
  'function (/* (none) */ ...REST) { const [first, ...others] = REST; return first + total(others); }',
  '({ f(...REST) { /* no Array.isArray(x) */ return total(REST); } }).f',
  'class { a() {} constructor(...REST) { this.sum = total(REST); } }',
  'class extends class { constructor(...REST) { this.sum = total(REST); } } {}',
  '((...REST) => total(REST)).bind(null)',
  'new (class { #sum = 0; f(...REST) { return super.valueOf() + this.#sum + total(REST); } })().f',
])('%s gets separate values, whatever the name', (source) => {
  expect(byName(source)).toEqual([true, true]);
});

test.each([
  '(REST) => REST.length',
  '(...REST) => REST[0].length',
  '(...REST) => { const [list] = REST; for (const value of list) return value; }',
  '(...REST) => ofArray(...REST)',
  '(...REST) => Reflect.apply(tools.ofArray, null, REST)',
  '(...REST) => total(REST.flat())',
  '(...REST) => total(Array.isArray(REST[0]) ? REST[0] : REST)',
  '(...REST) => total(ArrayBuffer.isView(REST[0]) ? REST[0] : REST)',
])('%s gets the array, whatever the name', (source) => {
  expect(byName(source)).toEqual([false, false]);
});

test.each([
  '(...REST) => REST[0]',
  '(...REST) => (REST.length === 1 ? REST[0] : null)',
  '(...REST) => old(...REST)',
  '(...REST) => dispatch("f", REST)',
  '(...REST) => ofArray(...checked(REST))',
  '(...REST) => ofArray(...REST.map((it) => it))',
  '(...REST) => { console.log(REST.join()); return ofArray(REST[0]); }',
  '(...REST) => { const list = REST[0]; console.log(REST.join()); return ofArray(list); }',
  '(...REST) => { console.log(REST.join()); return ofArray(...REST); }',
  'function f(...REST) { return f(...REST); }',
  '(...REST) => REST.reduce((sum, list) => sum + ofArray(list), 0)',
  '(...REST) => { const ofValues = ofArray; return ofValues(...REST); }',
])('%s shows neither, and only a lone ...args gets the array', (source) => {
  expect(byName(source)).toEqual([true, false]);
});

test('a rest parameter may follow others, with or without defaults', () => {
  expect(byName('(first, ...REST) => REST[0]', ['int', 'int[]'])).toEqual([true, true]);
  expect(byName('(first = Number(1), ...REST) => total(REST)', ['int', 'int[]'])).toEqual([true, true]);
  expect(byName('(...REST) => REST.join()', ['int', 'int[]'])).toEqual([false, false]);
});

test('a string has a length too', () => {
  expect(byName('(...REST) => REST.reduce((sum, it) => sum + it.length, 0)', ['String[]'])).toEqual([true, true]);
});
