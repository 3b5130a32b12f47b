import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/scratch-folder.js';
import { jointClassPath } from './joint-class-path.js';

const { path, write } = scratchFolder();
const library = (version) => ({ name: 'g:lang', version, path: `lang-${version}.jar` });

function built(name, classNames, ...libraries) {
  for (const className of classNames) write(`${name}/p/${className}.class`, '');
  return { module: { name }, classpath: [{ name, version: '1', path: join(path, name) }, ...libraries] };
}

test('modules that agree share a class path', () => {
  const modules = [built('a', ['A', 'package-info'], library('1')), built('b', ['B', 'package-info'], library('1'))];
  expect(jointClassPath(modules)).toEqual([join(path, 'a'), 'lang-1.jar', join(path, 'b')]);
});

test('two versions of a library are refused', () => {
  expect(() => jointClassPath([built('c', ['C'], library('1')), built('d', ['D'], library('2'))])).toThrow(
    'disagree on g:lang: c uses version 1, and d uses version 2',
  );
});

test('two helpers of one name are refused', () => {
  expect(() => jointClassPath([built('e', ['E', 'Helper']), built('f', ['F', 'Helper'])])).toThrow(
    'disagree on p.Helper: e uses the one of e, and f uses the one of f',
  );
});
