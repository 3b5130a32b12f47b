import { expect, test } from 'vitest';
import { withHeader } from './header.js';
import { planOutput } from './plan.js';

const moduleOf = (name, asked = [], text = 'export {};\n') => withHeader({ name, text }, { sources: [], asked });
const onDisk = (file) => ({ ...file, kind: 'file' });
const edited = (file) => onDisk({ ...file, text: `${file.text}// Mine.\n` });

const [A, INDEX] = [moduleOf('a.ts', ['A']), moduleOf('index.ts', ['A'])];
const HELPER = moduleOf('helper.ts');

function plan(entries, request = {}, files = [A, INDEX]) {
  const whole = { out: 'out', asked: ['A'], members: [], imported: [], force: false, ...request };
  const { changes, notes } = planOutput(files, entries, whole);
  return { actions: Object.fromEntries(changes.map(({ name, action }) => [name, action])), notes };
}

test('unedited files are replaced, or left alone if they are the same', () => {
  expect(plan([]).actions).toEqual({ 'a.ts': 'created', 'index.ts': 'created' });
  const older = moduleOf('a.ts', ['A'], 'export const a = 1;\n');
  expect(plan([older, INDEX].map(onDisk)).actions).toEqual({ 'a.ts': 'replaced', 'index.ts': 'unchanged' });
  expect(plan([onDisk(older)], { members: ['total'] }).notes).toEqual([expect.stringContaining('--member')]);
});

test.each([
  [edited(A), 'a.ts has been edited'],
  [onDisk({ name: 'a.ts', text: 'export {};' }), 'a.ts was not written by java-translate'],
  [{ name: 'a.ts', kind: 'link' }, 'a.ts is a link'],
])('only --force replaces %j', (entry, message) => {
  expect(() => plan([entry])).toThrow(message);
  expect(plan([entry], { force: true }).actions['a.ts']).toBe('replaced');
});

test.each([
  [[{ name: 'a.ts', kind: 'folder' }], {}, 'is in the way of a module'],
  [[onDisk({ name: 'A.ts', text: '' })], {}, 'they are one file'],
  [[edited(A)], { imported: ['./a.js'] }, 'has a module of that name'],
])('not even --force passes %j', (entries, request, message) => {
  expect(() => plan(entries, { ...request, force: true })).toThrow(message);
});

test('the translation of another class is not dropped unasked, even where its index is gone', () => {
  const other = moduleOf('b.ts', ['shop.B']);
  expect(() => plan([edited(other)])).toThrow('--class shop.B --class A');
  expect(() => plan([edited(A), onDisk(other)])).toThrow(/a\.ts has been edited; .* translation of shop\.B/);
  expect(plan([onDisk(other)], { force: true }).actions['b.ts']).toBe('removed');
  expect(() => plan([onDisk(other)], { asked: ['A', 'shop.B'] })).not.toThrow();
});

test('a stale module is removed, unless it is edited or imported', () => {
  const user = moduleOf('user.ts', [], "import './helper.js';\n");
  const own = onDisk({ name: 'own.ts', text: 'import "./user";' });
  expect(plan([HELPER, user].map(onDisk)).actions).toMatchObject({ 'helper.ts': 'removed', 'user.ts': 'removed' });
  for (const entries of [[edited(user)], [onDisk(user), own]]) {
    const { actions, notes } = plan([onDisk(HELPER), ...entries]);
    expect(Object.keys(actions)).toEqual(['a.ts', 'index.ts']);
    expect(notes).toHaveLength(2);
  }
  expect(plan([onDisk(HELPER)], { imported: ['./helper.js'] })).toEqual(plan([]));
});

test.each([['../a.ts'], ['/a.ts'], ['a\\b.ts'], ['a.js'], ['a.ts', 'A.ts']])('no module is named %s', (...names) => {
  expect(() =>
    plan(
      [],
      {},
      names.map((name) => moduleOf(name)),
    ),
  ).toThrow(/no name for a module|Two modules/);
});
