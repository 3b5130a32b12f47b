// Holds the package to the order of its README's map.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const LAYERS = [
  'analysis.ts',
  'syntax',
  'types',
  'calls',
  'values',
  'typing',
  'tolerance',
  'fixes',
  'rules',
  'primitive-types.ts',
  'review.ts',
  'index.ts',
];

/** Returns the files and the packages that a file imports or re-exports, for their types too. */
function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(new URL(file, import.meta.url), 'utf8'));
  return importedFiles.map(({ fileName: name }) =>
    name.startsWith('.') ? posix.join(posix.dirname(file), name).replace(/\.js$/, '.ts') : name,
  );
}

/** Returns a chain of imports that ends where it starts, if there is one. */
function cycleIn(graph) {
  const cleared = new Set();
  const follow = (file, chain) => {
    if (chain.includes(file)) return [...chain.slice(chain.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    const cycle = graph
      .get(file)
      ?.map((next) => follow(next, [...chain, file]))
      .find(Boolean);
    cleared.add(file);
    return cycle;
  };
  return [...graph.keys()].map((file) => follow(file, [])).find(Boolean);
}

const files = readdirSync(import.meta.dirname, { recursive: true })
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
  .map((file) => file.replaceAll('\\', '/'));
const graph = new Map(files.map((file) => [file, importsOf(file)]));
const imports = [...graph].flatMap(([file, all]) => all.map((imported) => ({ file, imported })));

test('no file imports itself, by way of any others', () => {
  expect(cycleIn(graph)).toBeUndefined();
});

test('an import that leads back would be found', () => {
  const tangled = new Map([...graph, ['analysis.ts', ['review.ts']]]);
  expect(cycleIn(tangled)).toContain('analysis.ts');
});

test('a folder imports only from those before it', () => {
  const layerOf = (file) => LAYERS.indexOf(file.split('/')[0]);
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(imports.filter(({ file, imported }) => layerOf(imported) > layerOf(file))).toEqual([]);
});

test('typing needs the values of constants, and no guards', () => {
  const reached = new Set(['typing/recursion.ts']);
  for (const file of reached) graph.get(file)?.forEach((imported) => reached.add(imported));
  expect([...reached].filter((file) => file.startsWith('values/')).sort()).toEqual([
    'values/constants.ts',
    'values/interval.ts',
    'values/measures.ts',
    'values/operations.ts',
  ]);
});

test('nothing imports ESLint', () => {
  expect(imports.filter(({ imported }) => imported.includes('eslint'))).toEqual([]);
});
