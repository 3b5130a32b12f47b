// Two installed versions of a package may lay their objects out differently, and still meet in one program.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../workspace.js';

const FIRST_RELEASE = 'a80bc31';
const PACKAGES = ['java-lang', 'java-integer', 'java-double', 'java-bignum'];

/** Returns the classes of a copy of the packages that shares no code with any other. */
function load(root) {
  const source = (folder, module = 'index') => join(root, 'packages', folder, 'src', `${module}.ts`);
  const alias = Object.fromEntries(PACKAGES.map((folder) => [`@java-numerics/${folder}`, source(folder)]));
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { Byte, Integer, Long, Short } from '@java-numerics/java-integer';
        export { Double, Float } from '@java-numerics/java-double';
        export * from '@java-numerics/java-bignum';`,
      resolveDir: root,
    },
    alias: { ...alias, '@java-numerics/java-lang/internal': source('java-lang', 'internal/index') },
    bundle: true,
    globalName: 'classes',
    write: false,
  });
  return new Function(`${outputFiles[0].text}; return classes;`)();
}

/** Stands for an object of any other layout: its methods work, and none of its fields can be read. */
function withHiddenLayout(object) {
  return new Proxy(object, {
    get(target, key) {
      if (Object.hasOwn(target, key)) throw new Error(`The private field ${String(key)} of another copy was read`);
      return typeof target[key] === 'function' && key !== 'constructor' ? target[key].bind(target) : target[key];
    },
  });
}

const SAMPLES = {
  BigDecimal: ['12.50', '-3', '123456789012345678901234567890.5'],
  BigInteger: ['7', '-12', '123456789012345678901234567890'],
  MathContext: ['precision=5 roundingMode=UP', 'precision=5 roundingMode=DOWN', 'precision=2 roundingMode=UP'],
  ...Object.fromEntries(['Byte', 'Short', 'Integer', 'Long', 'Float', 'Double'].map((name) => [name, ['1', '-2']])),
};

/** Every call that takes an object, as its receiver's class, its name and its arguments' classes or values. */
const CALLS = [
  ...'add subtract multiply divide divideToIntegralValue remainder divideAndRemainder'.split(' ').flatMap((name) => [
    ['BigDecimal', name, 'BigDecimal'],
    ['BigDecimal', name, 'BigDecimal', 'MathContext'],
  ]),
  ['BigDecimal', 'divide', 'BigDecimal', 3, 'HALF_UP'],
  ['BigDecimal', 'pow', 3, 'MathContext'],
  ['BigDecimal', 'new', 'BigInteger', 2, 'MathContext'],
  ...'round sqrt abs negate plus'.split(' ').map((name) => ['BigDecimal', name, 'MathContext']),
  ...'add subtract multiply parallelMultiply divide remainder divideAndRemainder gcd mod modInverse and or xor andNot'
    .split(' ')
    .map((name) => ['BigInteger', name, 'BigInteger']),
  ['BigInteger', 'modPow', 'BigInteger', 'BigInteger'],
  ...['BigDecimal', 'BigInteger'].flatMap((type) => ['min', 'max'].map((name) => [type, name, type])),
  ...Object.keys(SAMPLES).map((type) => [type, 'equals', type]),
  ...Object.keys(SAMPLES).flatMap((type) => (type === 'MathContext' ? [] : [[type, 'compareTo', type]])),
];

/** Returns the text of every answer, with receivers of one copy and arguments of another. */
function answers(own, other, disguise = (object) => object) {
  return CALLS.flatMap(([type, name, ...parameters]) =>
    SAMPLES[type].flatMap((receiver) =>
      SAMPLES[type].map((_, pick) => {
        const args = parameters.map((it) => (it in SAMPLES ? disguise(new other[it](SAMPLES[it][pick])) : it));
        try {
          return `${name}: ${name === 'new' ? new own[type](...args) : new own[type](receiver)[name](...args)}`;
        } catch (error) {
          if (error.name !== 'ArithmeticException') throw error;
          return `${name}: ${error.message}`;
        }
      }),
    ),
  );
}

const current = load(ROOT);
const alone = answers(current, current);

test("another version's objects are read through their methods alone", () => {
  expect(answers(current, load(ROOT), withHiddenLayout)).toEqual(alone);
});

test('the fields that the first release reads are still there', () => {
  const { BigDecimal, BigInteger, MathContext, Double, Long } = current;
  expect(['1.50', '9007199254740992'].map((text) => new BigDecimal(text).parts)).toEqual([
    { unscaled: 150, scale: 2 },
    { unscaled: 9007199254740992n, scale: 0 },
  ]);
  expect([BigInteger.TEN.value, new Double(1.5).value, new Long(2n).value]).toEqual([10n, 1.5, 2n]);
  expect([MathContext.DECIMAL32.precision, MathContext.DECIMAL32.roundingMode]).toEqual([7, 'HALF_EVEN']);
});

// A shallow clone lacks the release's sources.
const hasFirstRelease = spawnSync('git', ['cat-file', '-e', FIRST_RELEASE], { cwd: ROOT }).status === 0;

test.skipIf(!hasFirstRelease)('objects pass to and from the first release', () => {
  const folder = mkdtempSync(join(tmpdir(), 'java-numerics-release-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const paths = ['tsconfig.json', ...PACKAGES.map((name) => `packages/${name}/src`)];
  const input = execFileSync('git', ['archive', FIRST_RELEASE, ...paths], { cwd: ROOT });
  execFileSync('tar', ['-xf', '-'], { cwd: folder, input });
  const released = load(folder);
  expect(answers(current, released)).toEqual(alone);
  expect(answers(released, current)).toEqual(alone);
});
