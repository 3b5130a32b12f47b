// The check must notice a library that answers only while another of its exports is in the program.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath, readSuites } from '../../packages/conformance/for-tools.js';
import { checkInBundles } from './check.js';

/** Installs a `java-math` whose `sqrt` is looked up in a registry, which only the file of its classes fills. */
function installFlawedMath(registry) {
  const project = mkdtempSync(join(tmpdir(), 'java-numerics-bundles-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  const folder = join(project, 'node_modules/@java-numerics/java-math');
  const files = {
    'package.json': JSON.stringify({ sideEffects: false }),
    'index.js': "export { sqrt } from './sqrt.js'; export { JavaMath } from './class.js';",
    'sqrt.js': `export const registry = ${registry}; export const sqrt = (x) => registry.sqrt(x);`,
    'class.js': `import { registry, sqrt } from './sqrt.js';
      registry.sqrt = Math.sqrt;
      export const JavaMath = { sqrt };`,
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return project;
}

test.each([
  ['in a module', '{}'],
  ['on the global object', '(globalThis.flawedRegistry ??= {})'],
])('a registry %s fails the import that does not fill it', async (_, registry) => {
  const suites = readSuites([packagePath('vectors/java.lang.Math/sqrt.tsv')]);
  const count = suites[0].cases.length;
  expect(await checkInBundles(suites, installFlawedMath(registry))).toMatchObject([
    { from: 'java-math#JavaMath', passed: count, failed: 0 },
    { from: 'java-math#sqrt', passed: 0, failed: count },
  ]);
});
