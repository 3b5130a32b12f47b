// Many ways to declare a parameter. Each `f` answers with the form in which it got its arguments.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const TOKENS = {
  'byte[]': 'byte[]:-1',
  'short[]': 'short[]:-1',
  'int[]': 'int[]:-1',
  'long[]': 'long[]:-1',
  'float[]': 'float[]:3fc00000',
  'double[]': 'double[]:3ff8000000000000',
  'boolean[]': 'boolean[]:true',
  'char[]': 'char[]:"a"',
  char: 'char:"a"',
  Character: 'Character:"a"',
  'Character[]': 'Character[]:"a"',
  int: 'int:7',
  Object: 'int[]:-1',
  'int[][]': 'List:1 int[]:-1',
  'Optional<int[]>': 'int[]:-1',
  'List<int[]>': 'List:1 int[]:-1',
  'List<Integer>': 'List:1 Integer:-1',
  'Set<Character>': 'Set:1 Character:"a"',
  'Map<Character,byte[]>': 'Map:1 Character:"a" byte[]:-1',
};

const INTS = 'Int32Array(-1)';
const PLAIN = 'Array(-1)';

const taking = (parameters) => `export function f(${parameters}) { return show(...arguments); }`;
const ofInts = (sources) => sources.map((source) => [source, 'int[]', INTS]);

/** The source, Java's parameter types with a blank between each, and the answer. */
const TYPESCRIPT = [
  ...[
    ['a: Int8Array', 'byte[]', 'Int8Array(-1)'],
    ['a: Uint8Array', 'byte[]', 'Uint8Array(255)'],
    ['a: Buffer', 'byte[]', 'Buffer(255)'],
    ['a: number[]', 'byte[]', PLAIN],
    ['a: ArrayLike<number>', 'byte[]', 'Int8Array(-1)'],
    ['a: Uint8Array | Int8Array', 'byte[]', 'Int8Array(-1)'],
    ['a: Int16Array', 'short[]', 'Int16Array(-1)'],
    ['a: Uint32Array', 'int[]', 'Uint32Array(4294967295)'],
    ['a: BigInt64Array', 'long[]', 'BigInt64Array(-1)'],
    ['a: Float32Array', 'float[]', 'Float32Array(1.5)'],
    ['a: Float64Array', 'float[]', 'Float64Array(1.5)'],
    ['a: Float64Array', 'double[]', 'Float64Array(1.5)'],
    ['a: Float32Array', 'double[]', 'Array(1.5)'],
    ['a: boolean[]', 'boolean[]', 'Array(true)'],
    ['a: Uint8Array', 'boolean[]', 'Uint8Array(1)'],
    ['a: Uint16Array', 'char[]', 'Uint16Array(97)'],
    ['a: string[]', 'char[]', 'Array(a)'],
    ['a: number[]', 'char[]', 'Array(97)'],
    ['a: (number | null)[]', 'Character[]', 'Array(97)'],
    ['a: number, b: string, c: number | string', 'char char char', '97 a a'],
    ['a: int, b: char, c: int | Letter', 'char char char', '97 a a'],
    ['a: number | null', 'Character', '97'],
    ['a: readonly number[]', 'int[]', PLAIN],
    ['a: number[] | Float64Array', 'int[]', PLAIN],
    ['a: any', 'int[]', PLAIN],
    ['a: Circle', 'int[]', PLAIN],
    ['a: Absent', 'int[]', PLAIN],
    ['a: Int32Array, b: number[]', 'int[] int[]', `${INTS} ${PLAIN}`],
    ['a: Int32Array[]', 'int[][]', `Array(${INTS})`],
    ['a: Array<number[]>', 'int[][]', `Array(${PLAIN})`],
    ['a: Iterable<Int32Array>', 'List<int[]>', `Array(${INTS})`],
    ['a: Int32Array | undefined', 'Optional<int[]>', INTS],
    ['a: Int32Array | string', 'Object', INTS],
    ['a: ReadonlySet<number>', 'Set<Character>', 'Set(97)'],
    ['a: Map<number, Uint8Array>', 'Map<Character,byte[]>', 'Map(Array(97,Uint8Array(255)))'],
    ['...args: number[]', 'int[]', '-1'],
    ['...args: number[]', 'int int[]', '7 -1'],
    ['...args: number[]', 'char[]', '97'],
    ['...args: Int32Array[]', 'int[][]', INTS],
    ['...values: Int32Array[]', 'int[]', INTS],
    ['...values: [a: Int32Array] | [a: string, b: number]', 'int[]', INTS],
  ].map(([parameters, ...rest]) => [taking(parameters), ...rest]),

  ...ofInts(
    [
      'a?: Int32Array',
      'a = new Int32Array(0)',
      'a = Int32Array.of(1)',
      'a = EMPTY',
      'a: Int32Array | null | undefined',
      'a: number[] | Float64Array | Int32Array',
      'a: Readonly<Int32Array<ArrayBuffer>>',
      'a: Int32Array & { brand: 1 }',
      'this: void, a: Int32Array',
      'a: Ints',
      'a: Renamed',
      'a: Maybe<Ints>',
      'a: all.Ints',
      'a: all.Space.Inner',
      'a: import("./types/index.js").Ints',
    ].map(taking),
  ),
  ...ofInts([
    'export const f = (a: Int32Array) => show(a);',
    'export const f = (\n  a: Int32Array,\n) => show(a);',
    'function g(a: Int32Array) { return show(a); } export { g as f };',
    'export const f: (a: Int32Array) => string = a => show(a);',
    'type F = (a: Ints) => string; export const f: F = function (a) { return show(a); };',
    'export const f = <T extends Int32Array>(a: T) => show(a);',
    'const make = (n: number[]) => (a: Int32Array) => show(a); export const f = make([]);',
    'function g(a: Int32Array) { return show(a); } export const f = g.bind(null);',
    'const wrap = (g: any) => (...all: any[]) => g(...all); export const f = wrap((a: Int32Array) => show(a));',
    'export namespace T { type Own = Int32Array; export function f(a: Own) { return show(a); } }',
    'export const T = { f(a: Int32Array) { return show(a); } };',
    'export class T { f(a: number[]) {} static f(a: Int32Array) { return show(a); } }',
    'export class T { static f = (a: Int32Array) => show(a); }',
    'class Base { static f(a: Int32Array) { return show(a); } } export class T extends Base {}',
  ]),
  ['export function f(...a: number[]): string; export function f() { return show(...arguments); }', 'int[]', '-1'],
  [
    `const ofInt = (a: number) => 'int';
     export const f = (...all: any[]) => (typeof all[0] === 'number' ? ofInt(...all) : show(all[0]));`,
    'char',
    'a',
  ],
  ...[
    ['int[]', INTS],
    ['List<Integer>', PLAIN],
    ['double[]', 'Float64Array(1.5)'],
    ['char', 'a'],
    ['int[] char', `${PLAIN} 97`],
  ].flatMap((expected) => {
    const overloads = [
      'a: number[]',
      'a: Int32Array',
      'a: Float64Array',
      'a: number',
      'a: string',
      'a: number[], b: int',
    ];
    const declare = (prefix) =>
      `${overloads.map((it) => `${prefix} f(${it}): string;`).join(' ')} ${prefix} f(...all: any[]) { return show(...all); }`;
    return [declare('export function'), `export class T { ${declare('static')} }`].map((it) => [it, ...expected]);
  }),
];

/** Each has a `T` that is made from an `int[]`, and whose `f` takes one. Either must come as an `Int32Array`. */
const CLASSES = [
  'export class T { constructor(readonly a: Int32Array) {} f(b: Int32Array) { return show(this.a, b); } }',
  'export class T { constructor(private a = new Int32Array(0)) {} f = (b: Int32Array) => show(this.a, b); }',
  'export class T extends Holder {}',
  'export class T extends Holder { count = 0; }',
  'export class T extends Holder { constructor(...args: any[]) { super(...args); } }',
  `export class T { a: any; constructor(a: string); constructor(a: Ints); constructor(a: any) { this.a = a; }
     f(b: string): string; f(b: Ints): string; f(b: any) { return show(this.a, b); } }`,
];

/** The source, and the declaration file beside it if there is one. Either gets an `Int32Array`. */
const JAVASCRIPT = [
  ['/** @param {Int32Array} a */ export function f(a) { return show(a); }'],
  ['/**\n * Text.\n * @param {?Int32Array} [a] more text\n */\nexport const f = (a) => show(a);'],
  ['/** @typedef {Int32Array} Own */\nexport class T { /** @param {Own} a */ static f(a) { return show(a); } }'],
  ['/** @type {(a: Int32Array) => string} */ export const f = (a) => show(a);'],
  ['export const f = (/** @type {Int32Array} */ a) => show(a);'],
  ['export const f = (a = new Int32Array(0)) => show(a);'],
  ['export function f(a) { return show(a); }', 'export declare function f(a: Int32Array): string;'],
  ['export const f = (a) => show(a);', 'export declare const f: (a: Int32Array) => string;'],
  ['export class T { static f(a) { return show(a); } }', 'export class T { f(a: number[]); static f(a: Int32Array); }'],
  ['export const T = { f: (a) => show(a) };', 'export const T: { f(a: Int32Array): string };'],
  ['export const f = (a = new Int32Array(0)) => show(a);', 'export function f(a: @@@'],
];

const SHARED = {
  'show.mjs': `const one = (it) => (typeof it === 'object' ? it.constructor.name + '(' + Array.from(it, one) + ')' : it);
    export const show = (...all) => all.map(one).join(' ');`,
  'holder.ts': `import { show } from './show.mjs';
    export class Holder { constructor(readonly a: Int32Array) {} f(b: Int32Array) { return show(this.a, b); } }`,
  'types/index.ts':
    "export * from './index.js'; export * from './own'; export type { Ints as Renamed } from './own.js';",
  'types/own.ts': `export type Ints = Int32Array; type Maybe<T> = T | null; export type { Maybe };
    export type Circle = Circle[] | number; export namespace Space { export type Inner = Ints; }`,
};

const PRELUDE = `import type { char, char as Letter, int } from '@java-numerics/java-lang';
import type { Absent } from './absent.js';
import { Holder } from './holder.js';
import { show } from './show.mjs';
import type * as all from './types/index.js';
import type { Circle, Ints, Maybe, Renamed } from './types';
const EMPTY = new Int32Array(0);
`;

function staticCase(types, answer) {
  const tokens = types.split(' ').map((type) => TOKENS[type]);
  return (name) => `#operation\t${name}.f(${types.replaceAll(' ', ',')}):String\n${tokens.join('\t')}\t=>\t"${answer}"`;
}

function instanceCase(name) {
  const method = `${name}#f(int[]):String`;
  return `#operation\t${method}\n${name}.new(int[]):.${name}\tint[]:-1\t;\t${method}\t$1\tint[]:-1\t=>\tobject\t"${INTS} ${INTS}"`;
}

/** Each becomes the Java class `Form0`, `Form1` and so on. */
export const FORMS = [
  ...TYPESCRIPT.map(([source, types, answer]) => ({ source, types, caseOf: staticCase(types, answer) })),
  ...CLASSES.map((source) => ({ source, types: 'int[]', caseOf: instanceCase })),
  ...JAVASCRIPT.map(([source, beside]) => ({
    source,
    beside,
    types: 'int[]',
    caseOf: staticCase('int[]', INTS),
    isJavaScript: true,
  })),
].map((form, at) => ({ ...form, name: `Form${at}` }));

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Writes a file for each form, an `index.ts` that exports them all, and `forms.tsv`. */
export function writeForms(folder) {
  const files = { ...SHARED, 'index.ts': '', 'forms.tsv': '#java-numerics-vectors\t2\n' };
  for (const { name, source, beside, isJavaScript, caseOf } of FORMS) {
    if (isJavaScript) files[`${name}.mjs`] = `import { show } from './show.mjs';\n${source}`;
    else files[`${name}.ts`] = PRELUDE + source;
    if (beside) files[`${name}.d.mts`] = beside;
    const exported = /export \w+ T\b/.test(source) ? `{ T as ${name} }` : `* as ${name}`;
    files['index.ts'] += `export ${exported} from './${name}.${isJavaScript ? 'mjs' : 'js'}';\n`;
    files['forms.tsv'] += `${caseOf(name)}\n`;
  }
  writeFiles(folder, files);
}
