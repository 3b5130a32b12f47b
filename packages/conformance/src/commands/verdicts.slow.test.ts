// Wrong ports that must not pass, and faithful ones that must not fail. Each port's mistakes come in with FAULTY.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { compiledSubjects, jdk } from '../../test/java-subjects.js';

const FOLDER = fileURLToPath(new URL('../../test/verdicts', import.meta.url));
const { path, cli, cliWith, write, read } = compiledSubjects(FOLDER);
const FAULTY = { FAULTY: '1' };

const javaOf = (name) => ['--classpath', 'classes', '--class', name];
const portOf = (name) => ['--module', join(FOLDER, `${name.toLowerCase()}.mjs`)];
const only = (...names) => names.flatMap((name) => ['--filter', name]);

function reportOf({ status, stdout }) {
  const report = JSON.parse(stdout);
  const nameOf = ({ operation }) => operation.match(/[.#](\w+)\(/)[1];
  const member = (name) => report.operations.find((it) => nameOf(it) === name);
  return { status, ...report, member, failing: report.operations.filter((it) => it.failed > 0).map(nameOf) };
}

const diff = (env, name, ...more) =>
  reportOf(
    cliWith(
      env,
      'diff',
      ...javaOf(name),
      ...portOf(name),
      '--seed',
      '1',
      '--cases',
      '150',
      '--report',
      'json',
      ...more,
    ),
  );
const run = (env, name, ...more) => reportOf(cliWith(env, 'run', name, ...portOf(name), '--report', 'json', ...more));
const record = (name, ...more) => cli('record', ...javaOf(name), '--out', name, ...more);

describe.skipIf(!jdk)('coverage', () => {
  test('counts what the members reach in superclasses, helpers and callbacks, and nothing else of those', () => {
    const { status, coverage, failing, notes, leftOut } = diff({}, 'Fee', '--min-coverage', '100%');
    // Two each in waived, surcharge, apply and isZero, and four in isWaived, whose hash no input has.
    expect([status, failing, coverage.branches]).toEqual([1, [], { reached: 10, total: 12 }]);
    expect(coverage.files.map(({ file }) => file)).toEqual(['Charge.java', 'Fee.java', 'Rules.java', 'ZeroLast.java']);
    expect(notes).toContainEqual(expect.stringMatching(/not public.*: Fee.half\(int\):int$/));
    expect(leftOut).toEqual([{ signature: 'Fee.audit(int):int', reason: expect.stringContaining('not public') }]);
  });

  test('and the search aims there', () => {
    expect(diff(FAULTY, 'Fee', ...only('.fee', 'surcharge')).failing).toEqual(['surcharge', 'fee']);
  });

  test('never exceeds the whole, though a line holds an idle constructor too', () => {
    write(
      'One.java',
      'public class One { public static int f(int x) { return Two.g(x); } }\nclass Two { static int g(int x) { return x; } }',
    );
    expect(cli('record', '--source', 'One.java', '--out', 'One', '--cases', '5').stdout).toContain(
      '2 of 2 lines (100%)',
    );
  });
});

describe.skipIf(!jdk)('random calls and a mutable constant', () => {
  test('cost the other members none of their cases', () => {
    const { failing, operations, leftOut, notes } = diff({}, 'Vec', '--cases', '400');
    expect(failing).toEqual([]);
    expect(operations.map(({ passed }) => passed)).toEqual([400, 400, 400, 400, 400]);
    expect(leftOut.map(({ signature }) => signature.match(/[.#](\w+)/)[1]).sort()).toEqual([
      'born',
      'jitter',
      'random',
      'randomize',
      'scramble',
    ]);
    expect(notes).toContainEqual(expect.stringContaining('sequences in which Vec#randomize():void draws'));
  });

  test('a class that seeds itself on first use is still checked where a case gives the seed', () => {
    expect(record('Lazy', '--cases', '30').stdout).toMatch(/recorded 30 of Lazy#minus[^]*recorded 30 of Lazy#plus/);
  });

  test("they hide no mistake, nor does compareTo's Object", () => {
    expect(diff({ FAULTY: 'new' }, 'Vec', ...only('.new')).failing).toEqual(['new']);
    expect(diff({ FAULTY: 'others' }, 'Vec', ...only('dot', 'compareTo')).failing).toEqual(['compareTo', 'dot']);
  });
});

describe.skipIf(!jdk)('order', () => {
  const ANY_ORDER = ['--any-order', 'Orders.distinct(List<String>)', '--any-order', 'joined', '--any-order', 'tags'];
  const ALL_WRONG = ['distinct', 'joined', 'keys', 'linked', 'sorted', 'tags'];

  test("a hash table's is named as the cause, and can be waived without waiving more", () => {
    const { failing, notes } = diff({}, 'Orders');
    expect(failing).toEqual(['distinct', 'joined', 'tags']);
    expect(notes).toContainEqual(expect.stringContaining("--any-order 'Orders.tags(List<String>)'"));
    expect(notes).toContainEqual(
      expect.stringMatching(/distinct.* order of a HashMap.*--any-order 'Orders.distinct\(List<String>\)'$/),
    );
    expect(diff({}, 'Orders', ...ANY_ORDER, '--fail-skipped').status).toBe(0);
    const wrong = diff(FAULTY, 'Orders', ...ANY_ORDER);
    expect(wrong.failing).toEqual(ALL_WRONG);
    expect(wrong.notes.join()).not.toContain('HashMap');
  });

  test('stored vectors keep the same verdicts', () => {
    record('Orders', '--cases', '60', '--any-order', 'joined', '--any-order', 'tags');
    expect(read('Orders/Orders/sorted.tsv')).toMatch(/^#java-numerics-vectors\t3\n[^]*\tOrderedMap:/);
    expect(run({}, 'Orders')).toMatchObject({
      failing: ['distinct'],
      notes: expect.arrayContaining([expect.stringContaining('--any-order')]),
    });
    expect(run({}, 'Orders', ...ANY_ORDER).status).toBe(0);
    expect(run(FAULTY, 'Orders', ...ANY_ORDER).failing).toEqual(ALL_WRONG);
  });

  test('an adapter of version 2 is sent no new token, and is warned that its order went unchecked', () => {
    write(
      'v3.tsv',
      '#java-numerics-vectors\t3\n#operation\tT.f(Set<Long>):Set<Long>\nOrderedSet:2 Long:2 Long:10\t=>\tOrderedSet:2 Long:2 Long:10\n',
    );
    write(
      'echo.mjs',
      `console.log('java-conformance\\t2\\nsupports\\t*\\nready');
       for await (const line of (await import('node:readline')).createInterface(process.stdin)) {
         const [number, , argument] = line.split('\\t');
         if (argument) console.log(number + '\\t' + (argument.startsWith('Set:') ? argument : 'error:"unknown"'));
       }`,
    );
    expect(cli('run', 'v3.tsv', '--adapter', `"${process.execPath}" echo.mjs`).stdout).toMatch(
      /warning: in 1 cases Java promises the order[^]*\n1 passed, 0 failed\n$/,
    );
  });
});

describe.skipIf(!jdk)('the last bit of Math', () => {
  test.each([
    ['JavaMath', {}],
    ['StrictMath', { STRICT: '1' }],
  ])('a port through %s passes diff, and a wrong one beside it fails', (_, env) => {
    const { failing, member, explainedByMath, notes } = diff({ ...env, ...FAULTY }, 'Waves');
    expect(failing).toEqual(['third']);
    expect(member('chaos').explainedByMath).toBeGreaterThan(0);
    expect(notes).toContainEqual(expect.stringContaining(`${explainedByMath} of the passed cases`));
  });

  test('and so do its vectors', () => {
    write('inputs.txt', 'third\t2.5\n');
    record('Waves', '--inputs', 'inputs.txt');
    for (const env of [{}, { STRICT: '1' }]) {
      const { status, explainedByMath } = run(env, 'Waves', '--fail-skipped');
      expect([status, explainedByMath > 0]).toEqual([0, true]);
      expect(run({ ...env, ...FAULTY }, 'Waves').failing).toEqual(['third']);
    }
  });
});

describe.skipIf(!jdk)('a port without index checks', () => {
  const IGNORE = ['--ignore-exception', 'IndexOutOfBoundsException'];

  test('hangs only twice, and is told of --ignore-exception', () => {
    const { member, notes } = diff({}, 'Slices', ...only('sum'), '--timeout', '3');
    expect(Object.keys(member('sum').skipReasons)).toEqual([expect.stringContaining('the port hung 2 times')]);
    expect(notes).toContainEqual(expect.stringContaining(IGNORE.join(' ')));
  });

  test('passes with it, which takes subclasses and no other exception', () => {
    const { status, ignored, member } = diff({}, 'Slices', ...IGNORE, '--fail-skipped');
    expect([status, ignored > 0, member('new').passed > 0]).toEqual([0, true, true]);
    expect(diff(FAULTY, 'Slices', ...IGNORE).failing).toEqual(['sum']);
  });

  test('passes stored vectors with it too, given to record or to run', () => {
    expect(record('Slices', '--cases', '30', ...IGNORE).stdout).toMatch(/Dropped [1-9]\d* cases/);
    expect(run({}, 'Slices').status).toBe(0);
    record('Slices', '--cases', '30');
    const { status, ignored } = run({}, 'Slices', ...IGNORE);
    expect([status, ignored > 0]).toEqual([0, true]);
  });

  test('a misspelt name is refused', () => {
    expect(record('Slices', '--ignore-exception', 'IndexOutOfBound')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("'IndexOutOfBound'"),
    });
  });
});

test.skipIf(jdk?.feature !== 17)('a message that JDK 17 words otherwise is put down to the JDK', () => {
  write(
    'Exact.java',
    'public class Exact { public static Object of(double x) { return java.math.BigDecimal.valueOf(x / 0); } }',
  );
  write(
    'exact.mjs',
    `import { BigDecimal } from '${import.meta.resolve('@java-numerics/java-bignum')}'; export const of = (x) => BigDecimal.valueOf(x / 0);`,
  );
  const DIFF = ['diff', '--source', 'Exact.java', '--module', 'exact.mjs', '--cases', '5'];
  expect(cli(...DIFF).stdout).toMatch(/differ only in their message.*JDK 25.*--ignore-messages/);
});

test.skipIf(!jdk)('diff finds faults in a third block, after hundreds of calls, and at rare characters', () => {
  const names = ['sum', 'digest', 'isPaid', 'isSame', 'weight'];
  expect(diff({}, 'Blocks', '--cases', '1000', ...only(...names)).failing).toEqual(names);
});

describe.skipIf(!jdk)('record', () => {
  test("keeps a user's tolerance, comment lines and the cases under them", () => {
    record('Fee', ...only('.fee'), '--cases', '60');
    const lines = read('Fee/Fee/fee.tsv').trimEnd().split('\n');
    const annotated = ['# seen in production', lines.pop()];
    const operation = lines.find((line) => line.startsWith('#operation'));
    const head = ['# owned by billing', operation, '#tolerance\t1 ulp'].join('\n');
    write('Fee/Fee/fee.tsv', [...lines, ...annotated, '# the end', ''].join('\n').replace(operation, head));
    record('Fee', ...only('.fee'), '--cases', '5', '--seed', '2');
    for (const text of [head, annotated.join('\n'), '# the end\n']) expect(read('Fee/Fee/fee.tsv')).toContain(text);
  });

  test('refuses a folder that cannot be written before it starts a JVM', () => {
    write('taken', '');
    expect(cli('record', '--source', 'Missing.java', '--out', 'taken/vectors').stderr).toMatch(
      /^error: cannot write to taken\/vectors/,
    );
  });

  test('stays under 2 MB for a large class, with the branches that all its cases reach', () => {
    const methods = Array.from(
      { length: 53 },
      (_, n) =>
        `public static double[] m${n}(double[] a, int k) { return k == ${n * 977 + 5000} ? new double[0] : a.clone(); }`,
    );
    write('Wide.java', `public class Wide {\n${methods.join('\n')}\n}`);
    const { stdout } = cli('record', '--source', 'Wide.java', '--out', 'Wide');
    expect(stdout).toMatch(/They take 1\.\d MB\.\n.*only a sample[^]*106 of 106 branches/);
    const files = readdirSync(join(path, 'Wide/Wide'));
    expect(files.reduce((sum, name) => sum + statSync(join(path, 'Wide/Wide', name)).size, 0)).toBeLessThan(2e6);
    for (let n = 0; n < 53; n++) expect(read(`Wide/Wide/m${n}.tsv`)).toContain(`int:${n * 977 + 5000}\t`);
  });
});
