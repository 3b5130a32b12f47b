import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { jdkFrom } from '../../packages/internal-jdk/test/jdk.js';
import { methodBatches, programBatches } from './specimens.js';
import { translator } from './translator.js';
import { runTrial } from './trial.js';

const jdk = jdkFrom(25);

async function trial(batches, options) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'java-numerics-translate-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const { agreed, failures } = await runTrial(batches, { jdk, root, ...options });
  return { agreed, failures: failures.map(({ specimen, kind, detail }) => `${specimen.name} ${kind}: ${detail}`) };
}

describe.skipIf(!jdk)('a sample', () => {
  test('50 random methods translate and agree with the JVM', async () => {
    expect(await trial(methodBatches('sample', 50), { translator })).toEqual({ agreed: 50, failures: [] });
  });

  test('20 random programs translate and agree with the JVM', async () => {
    expect(await trial(programBatches('sample', 20), { translator })).toEqual({ agreed: 20, failures: [] });
  });
});

describe.skipIf(!jdk)('the harness', () => {
  /** For each class, the body of a port of a `run` that returns "ok", and what stands before that class. */
  const PORTS = {
    Right: ["return 'ok';"],
    Wrong: ["return 'no';"],
    Throwing: ["throw new RangeError('out');"],
    Endless: ['for (;;);'],
    Unparsable: ['return (;'],
    Cyclic: ["return 'ok';", "import './cyclic-part.js';"],
    Mistyped: ["return ['ok'][0];"],
    Unchecked: ["return 'ok' as any;"],
    Inexact: [
      "return 'ok';",
      "import type { int } from '@java-numerics/java-lang';\nexport const half = (a: int): int => a / 2;",
    ],
    Stubbed: ["return 'ok';"],
    Warned: ["return 'ok';"],
  };
  const CYCLIC_PART = "import { Cyclic } from './cyclic.js';\nexport const early = [Cyclic];";

  function specimen(name) {
    const java = `public class ${name} { public static String run() { return "ok"; } }`;
    return { name, entryClass: name, files: new Map([[`${name}.java`, java]]), calls: [[]], separator: '\n' };
  }

  function moduleOf(name) {
    const [body, before = ''] = PORTS[name];
    const text = `${before}\nexport class ${name} { static run(): string { ${body} } }`;
    return { name: `${name.toLowerCase()}.ts`, text, sources: [{ name: `${name}.java` }] };
  }

  async function faultyTranslator({ class: names }) {
    if (names.includes('Fatal')) throw new Error('a bug');
    const index = names.map((name) => `export { ${name} } from './${name.toLowerCase()}.js';`).join('\n');
    const ifAsked = (name, item) => (names.includes(name) ? [item] : []);
    return {
      modules: [
        { name: 'index.ts', text: index, sources: [] },
        ...names.map(moduleOf),
        ...ifAsked('Cyclic', { name: 'cyclic-part.ts', text: CYCLIC_PART, sources: [{ name: 'Cyclic.java' }] }),
      ],
      stubs: ifAsked('Stubbed', { path: 'Stubbed.java', line: 1, member: 'Stubbed.run()', reason: 'no mapping' }),
      warnings: ifAsked('Warned', { path: 'Warned.java', line: 1, message: 'an order' }),
    };
  }

  test('lays each kind of fault at its own specimen', async () => {
    const batches = [Object.keys(PORTS).map(specimen)];
    expect(await trial(batches, { translator: faultyTranslator, timeout: 3000 })).toEqual({
      agreed: 1,
      failures: [
        'Wrong trace: call 1, entry 1: Java "ok", port "no"',
        expect.stringContaining('Throwing crash: RangeError: out'),
        'Endless crash: no answer in 3000 ms',
        expect.stringContaining('Unparsable syntax: '),
        expect.stringContaining("Cyclic load: ReferenceError: Cannot access 'Cyclic' before initialization"),
        expect.stringContaining('Mistyped tsc: '),
        expect.stringContaining('Unchecked unchecked: '),
        expect.stringContaining('Inexact lint: '),
        'Stubbed stub: Stubbed.java:1: Stubbed.run(): no mapping',
        'Warned warning: Warned.java:1: an order',
      ],
    });
  });

  test('finds the specimen on which the translator throws', async () => {
    expect(await trial([['Fatal', 'Right'].map(specimen)], { translator: faultyTranslator })).toEqual({
      agreed: 1,
      failures: [expect.stringContaining('Fatal translator: Error: a bug')],
    });
  });
});
