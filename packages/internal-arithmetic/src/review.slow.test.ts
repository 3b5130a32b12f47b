// What holds for whole files: imports, passes, and the shapes of declarations.
import { describe, expect, test } from 'vitest';
import { applied, reviewerFor } from '../test/reviewer.js';

const LANG = "'@java-numerics/java-lang'";
const TYPES = `import type { int } from ${LANG};\n`;
const RATIO = 'export const ratio = (a: int) => a / a;';
const FIXED_RATIO = 'export const ratio = (a: int) => intDivide(a, a);';

const IMPORT_CASES = [
  [
    'pasted code without any',
    '// Heading\n\n/** Doc. */\nexport const half = (a: int): float => asFloat(a) / Integer.SIZE + a * a;',
    `// Heading\n\nimport { Integer } from '@java-numerics/java-integer';
import type { float, int } from ${LANG};\n\nconst f32 = Math.fround;\n
/** Doc. */\nexport const half = (a: int): float => f32(f32(f32(a) / Integer.SIZE) + f32(Math.imul(a, a)));`,
  ],
  [
    'a cast that only a library can make',
    'export const f = (a: long) => asFloat(a) < f32(0.1);',
    `import { asFloat, type long } from ${LANG};\n\nconst f32 = Math.fround;\n\nexport const f = (a: long) => asFloat(a) < f32(0.1);`,
  ],
  [
    'a cast whose every use is respelled',
    `import { asFloat, type float } from ${LANG}\nexport const f = (a: float) => [a * asFloat(0.1), a * asFloat(0.2), a * asFloat(0.3)]`,
    `import { type float } from ${LANG}\n\nconst f32 = Math.fround\nexport const f = (a: float) => [f32(a * f32(0.1)), f32(a * f32(0.2)), f32(a * f32(0.3))]`,
  ],
  [
    'an `f32` that means something else',
    `import type { float } from ${LANG};\nexport const f = (f32: float) => f32 * f32;`,
    `import type { float } from ${LANG};\nexport const f = (f32: float) => Math.fround(f32 * f32);`,
  ],
  ['types alone', 'export let a: int;', `${TYPES}\nexport let a: int;`],
  ['a list of types', TYPES + RATIO, `import { type int, intDivide } from ${LANG};\n${FIXED_RATIO}`],
  [
    'a list over several lines, with CRLF',
    `import {\r\n  type int,\r\n  longAdd,\r\n} from ${LANG};\r\n${RATIO}`,
    `import {\r\n  type int,\r\n  intDivide,\r\n  longAdd,\r\n} from ${LANG};\r\n${FIXED_RATIO}`,
  ],
  [
    'double quotes and no semicolons',
    'import type { double } from "@java-numerics/java-lang" // types\nexport const f = (d: double) => `${d}`',
    'import type { double } from "@java-numerics/java-lang" // types\nimport { Double } from "@java-numerics/java-double"\n' +
      'export const f = (d: double) => `${Double.toString(d)}`',
  ],
  [
    'a class that was only a type',
    "import type { Double, Float } from '@java-numerics/java-double';\nexport const f = (d: Double) => '' + d.doubleValue();",
    "import { Double, type Float } from '@java-numerics/java-double';\nexport const f = (d: Double) => Double.toString(d.doubleValue());",
  ],
  [
    'a namespace',
    `import * as java from ${LANG};\nexport const ratio = (a: java.int) => a / a;`,
    `import * as java from ${LANG};\nexport const ratio = (a: java.int) => java.intDivide(a, a);`,
  ],
  [
    'a namespace of types',
    `import type * as java from ${LANG};\nexport const ratio = (a: java.int) => a / a;`,
    `import type * as java from ${LANG};\nimport { intDivide } from ${LANG};\nexport const ratio = (a: java.int) => intDivide(a, a);`,
  ],
  [
    'other names',
    `import { type int as i32, intDivide as divide } from ${LANG};\nexport const ratio = (a: i32) => a / a;`,
    `import { type int as i32, intDivide as divide } from ${LANG};\nexport const ratio = (a: i32) => divide(a, a);`,
  ],
  [
    'a hidden name',
    `import { type int, intDivide } from ${LANG};\nexport const ratio = (intDivide: int) => 1 / intDivide;`,
    `import { type int, intDivide, intDivide as javaIntDivide } from ${LANG};\nexport const ratio = (intDivide: int) => javaIntDivide(1, intDivide);`,
  ],
  [
    "a function of the file's own",
    `${TYPES}function intDivide() {}\n${RATIO}`,
    `import { type int, intDivide as javaIntDivide } from ${LANG};\nfunction intDivide() {}\n${FIXED_RATIO.replace('intDivide', 'javaIntDivide')}`,
  ],
  [
    "a module of the project's own",
    `import { type int, intDivide } from './java.js';\n${RATIO}`,
    `import { type int, intDivide } from './java.js';\n${FIXED_RATIO}`,
  ],
  [
    'plain names of static members',
    `${TYPES}import { abs, pow } from '@java-numerics/java-math';\nexport const f = (a: int) => Math.pow(abs(a), 2);`,
    `${TYPES}import { absInt, pow } from '@java-numerics/java-math';\nexport const f = (a: int) => pow(absInt(a), 2);`,
  ],
  [
    "JDK 17's printing",
    "import { doubleToString } from '@java-numerics/java-double/jdk17';\nexport const text = `${2e23}`;",
    "import { doubleToString } from '@java-numerics/java-double/jdk17';\nexport const text = `${doubleToString(2e23)}`;",
  ],
];

// As a bundler of declarations writes them, under the all-in-one's folders.
const ALL_IN_ONE = {
  'node_modules/java-numerics/package.json': JSON.stringify({
    name: 'java-numerics',
    exports: { './*': './dist/*/dist/index.cjs' },
  }),
  'node_modules/java-numerics/dist/java-lang/dist/chunk.d.cts':
    'type int$1 = number; type double = number; export { type int$1 as i, type double as d };',
  'node_modules/java-numerics/dist/java-lang/dist/index.d.cts': `import { i as int } from './chunk.cjs';
    export { d as double, i as int } from './chunk.cjs';
    declare function intDivide$1(a: int, b: int): int; export { intDivide$1 as intDivide };`,
  'node_modules/java-numerics/dist/java-math/dist/index.d.cts': `import { int as int$2, double } from '../../java-lang/dist/index.cjs';
    declare function abs$1(value: double): double; declare function absInt(value: int$2): int$2; declare const SIZE: int$2;
    declare const members_abs: typeof abs$1; declare const members_SIZE: typeof SIZE;
    declare namespace members { export { members_abs as abs, absInt, members_SIZE as SIZE }; }
    declare const JavaMath: typeof members; export { JavaMath };`,
};
const BUNDLED = `import type { int } from 'java-numerics/java-lang';
import { JavaMath } from 'java-numerics/java-math';
export const f = (a: int) => JavaMath.abs(a) / JavaMath.SIZE;`;

const reviewer = reviewerFor(
  IMPORT_CASES.flatMap(([, ...texts]) => texts),
  { 'java.ts': `export * from ${LANG};` },
);

test.each(IMPORT_CASES)('imports beside %s', (_, code, output) => {
  expect(reviewer.fix(code)).toMatchObject({ output, findings: [] });
  expect(reviewer.typeErrorsOf(output)).toEqual([]);
});

test("reads bundled declarations, and keeps to the all-in-one's spelling", () => {
  expect(reviewerFor([], ALL_IN_ONE).fix(BUNDLED).output)
    .toBe(`import { type int, intDivide } from 'java-numerics/java-lang';
import { JavaMath } from 'java-numerics/java-math';
export const f = (a: int) => intDivide(JavaMath.absInt(a), JavaMath.SIZE);`);
});

test("a file without imports takes its project's spelling", () => {
  const project = reviewerFor([], { ...ALL_IN_ONE, 'other.ts': BUNDLED });
  expect(project.fix('export let a: int;').output).toContain("from 'java-numerics/java-lang'");
});

test('a pasted file that is not fixed yet has its types', () => {
  const rates = "export const RATE: int = 20, HALF = asFloat(0.5), ZERO: char = '0';\nexport function put(x: long) {}";
  const code = `${TYPES}import * as rates from './rates.js';
export const f = (cents: int) => [cents / rates.RATE, Math.fround(rates.HALF * cents), rates.ZERO - 1, rates.put('a')];`;
  const { output, findings } = reviewerFor([], { 'rates.ts': rates }).fix(code);
  expect(output).toContain(
    "[(cents / rates.RATE) | 0, Math.fround(rates.HALF * f32(cents)), rates.ZERO.charCodeAt(0) - 1, rates.put(BigInt('a'.charCodeAt(0)))]",
  );
  expect(findings).toEqual([]);
});

test("the DOM's type `BigInteger` gives way to the class", () => {
  const code = 'export const one: BigInteger = BigInteger.ONE;';
  const { output } = reviewerFor([], { 'dom.d.ts': '/// <reference lib="dom" />' }).fix(code);
  expect(output).toBe(`import { BigInteger } from '@java-numerics/java-bignum';\n\n${code}`);
});

describe('one fix', () => {
  const header = `import { type int } from ${LANG};\ndeclare const a: int;\n`;

  test('mends an expression of any depth, whichever rules it needs', () => {
    const code = `${header}export const x = a + ${'Math.abs(a * 0xcc9e2d51 + '.repeat(60)}a${')'.repeat(60)};`;
    const fixed = applied(code, reviewer.findingsOf(code)[0].edits);
    expect(fixed).toContain('JavaMath.absInt((Math.imul(a, 0xcc9e2d51) + '.repeat(60));
    expect(reviewer.findingsOf(fixed)).toEqual([]);
  });

  test('brings the imports that it needs, and the first brings all', () => {
    const code = `${header}a / a;\na % a;`;
    expect(reviewer.findingsOf(code).map(({ edits }) => applied(code, edits).split('\n')[0])).toEqual([
      `import { type int, intDivide, intRemainder } from ${LANG};`,
      `import { type int, intRemainder } from ${LANG};`,
    ]);
  });

  test('brings all imports even from inside another fix', () => {
    const steps = ['+', '-', '*', '/', '%', '>>>'].flatMap((operator) => [`a ${operator} a;`, `1n ${operator} a;`]);
    expect(reviewer.fix(`${header}a + ((): int => { ${steps.join(' ')} return a; })();`)).toMatchObject({
      fixers: expect.arrayContaining(['operators']),
      findings: [],
    });
  });
});
