// What holds for whole files: imports, passes, and the shapes of declarations.
import { describe, expect, test } from 'vitest';
import { applied, reviewerFor } from '../test/reviewer.js';

const LANG = "'@java-numerics/java-lang'";
const TYPES = `import type { int } from ${LANG};\n`;
const SUM = 'export const sum = (a: int) => a + a;';
const FIXED_SUM = 'export const sum = (a: int) => intAdd(a, a);';

const IMPORT_CASES = [
  [
    'pasted code without any',
    '// Heading\n\n/** Doc. */\nexport const half = (a: int): float => asFloat(a) / Integer.SIZE + a * a;',
    `// Heading\n\nimport { Integer } from '@java-numerics/java-integer';
import { asFloat, type float, type int, intMultiply } from ${LANG};\n
/** Doc. */\nexport const half = (a: int): float => asFloat(asFloat(asFloat(a) / Integer.SIZE) + asFloat(intMultiply(a, a)));`,
  ],
  [
    'a hex literal, which waits for the types',
    'export const f = (a: int) => a * 0xcc9e2d51;',
    `import { type int, intMultiply } from ${LANG};\n\nexport const f = (a: int) => intMultiply(a, 0xcc9e2d51);`,
  ],
  ['types alone', 'export let a: int;', `${TYPES}\nexport let a: int;`],
  ['a list of types', TYPES + SUM, `import { type int, intAdd } from ${LANG};\n${FIXED_SUM}`],
  [
    'a list over several lines, with CRLF',
    `import {\r\n  type int,\r\n  longAdd,\r\n} from ${LANG};\r\n${SUM}`,
    `import {\r\n  type int,\r\n  intAdd,\r\n  longAdd,\r\n} from ${LANG};\r\n${FIXED_SUM}`,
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
    `import * as java from ${LANG};\nexport const sum = (a: java.int) => a + a;`,
    `import * as java from ${LANG};\nexport const sum = (a: java.int) => java.intAdd(a, a);`,
  ],
  [
    'a namespace of types',
    `import type * as java from ${LANG};\nexport const sum = (a: java.int) => a + a;`,
    `import type * as java from ${LANG};\nimport { intAdd } from ${LANG};\nexport const sum = (a: java.int) => intAdd(a, a);`,
  ],
  [
    'other names',
    `import { type int as i32, intAdd as add } from ${LANG};\nexport const sum = (a: i32) => a + a;`,
    `import { type int as i32, intAdd as add } from ${LANG};\nexport const sum = (a: i32) => add(a, a);`,
  ],
  [
    'a hidden name',
    `import { type int, intAdd } from ${LANG};\nexport const sum = (intAdd: int) => intAdd + 1;`,
    `import { type int, intAdd, intAdd as javaIntAdd } from ${LANG};\nexport const sum = (intAdd: int) => javaIntAdd(intAdd, 1);`,
  ],
  [
    "a function of the file's own",
    `${TYPES}function intAdd() {}\n${SUM}`,
    `import { type int, intAdd as javaIntAdd } from ${LANG};\nfunction intAdd() {}\n${FIXED_SUM.replace('intAdd', 'javaIntAdd')}`,
  ],
  [
    "a module of the project's own",
    `import { type int, intAdd } from './java.js';\n${SUM}`,
    `import { type int, intAdd } from './java.js';\n${FIXED_SUM}`,
  ],
  [
    'plain names of static members',
    `${TYPES}import { abs, pow } from '@java-numerics/java-math';\nexport const f = (a: int) => Math.pow(abs(a), 2);`,
    `${TYPES}import { abs, absInt, pow } from '@java-numerics/java-math';\nexport const f = (a: int) => pow(absInt(a), 2);`,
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
    declare function intAdd$1(a: int, b: int): int; export { intAdd$1 as intAdd };`,
  'node_modules/java-numerics/dist/java-math/dist/index.d.cts': `import { int as int$2, double } from '../../java-lang/dist/index.cjs';
    declare function abs$1(value: double): double; declare function absInt(value: int$2): int$2; declare const SIZE: int$2;
    declare const members_abs: typeof abs$1; declare const members_SIZE: typeof SIZE;
    declare namespace members { export { members_abs as abs, absInt, members_SIZE as SIZE }; }
    declare const JavaMath: typeof members; export { JavaMath };`,
};
const BUNDLED = `import type { int } from 'java-numerics/java-lang';
import { JavaMath } from 'java-numerics/java-math';
export const f = (a: int) => JavaMath.abs(a) + JavaMath.SIZE;`;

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
    .toBe(`import { type int, intAdd } from 'java-numerics/java-lang';
import { JavaMath } from 'java-numerics/java-math';
export const f = (a: int) => intAdd(JavaMath.absInt(a), JavaMath.SIZE);`);
});

test("a file without imports takes its project's spelling", () => {
  const project = reviewerFor([], { ...ALL_IN_ONE, 'other.ts': BUNDLED });
  expect(project.fix('export let a: int;').output).toContain("from 'java-numerics/java-lang'");
});

describe('one fix', () => {
  const header = `import { type int } from ${LANG};\ndeclare const a: int;\n`;

  test('mends an expression of any depth, whichever rules it needs', () => {
    const code = `${header}export const x = a + ${'Math.abs(a * 0xcc9e2d51 + '.repeat(60)}a${')'.repeat(60)};`;
    const fixed = applied(code, reviewer.findingsOf(code)[0].edits);
    expect(fixed).toContain('JavaMath.absInt(intAdd(intMultiply(a, 0xcc9e2d51), '.repeat(60));
    expect(reviewer.findingsOf(fixed)).toEqual([]);
  });

  test('brings the imports that it needs, and the first brings all', () => {
    const code = `${header}a + a;\na * a;`;
    expect(reviewer.findingsOf(code).map(({ edits }) => applied(code, edits).split('\n')[0])).toEqual([
      `import { type int, intAdd, intMultiply } from ${LANG};`,
      `import { type int, intMultiply } from ${LANG};`,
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
