// The translator's own example programs do what the JVM does. Their golden pairs are compared in its package.
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { jdkFrom } from '../../packages/internal-jdk/test/jdk.js';
import { examplesByFolder } from '../../packages/translator/test/examples.js';
import { translator } from './translator.js';
import { runTrial } from './trial.js';

const jdk = jdkFrom(25);

function specimenOf({ name, paths }) {
  const files = new Map(paths.map((path) => [basename(path), readFileSync(path, 'utf8')]));
  return { name, entryClass: name, files, calls: [[]], separator: '\n' };
}

/** The order of a hash table is warned of, as it should be. */
async function withoutOrderWarnings(...args) {
  const translation = await translator(...args);
  return { ...translation, warnings: translation.warnings.filter(({ message }) => !/Hash(Map|Set)/.test(message)) };
}

describe.skipIf(!jdk)('the examples', () => {
  test.each(examplesByFolder())('of $folder agree with the JVM', async ({ examples }) => {
    const root = realpathSync(mkdtempSync(join(tmpdir(), 'java-numerics-examples-')));
    const options = { jdk, root, translator: withoutOrderWarnings };
    const { agreed, failures } = await runTrial([examples.map(specimenOf)], options);
    expect(failures.map(({ specimen, kind, detail }) => `${specimen.name} ${kind}: ${detail} in ${root}`)).toEqual([]);
    expect(agreed).toBe(examples.length);
    rmSync(root, { recursive: true });
  });
});
