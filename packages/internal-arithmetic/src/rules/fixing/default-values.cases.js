export const valid = [
  `import { JavaNumber } from '@java-numerics/java-lang';
  abstract class A extends JavaNumber { x: int; constructor() { super(); this.x = 1; } intValue(): int { return this.x; } }`,
  'class A { x: int = 1; y?: int; z!: int; }',
  'class A { x: int; constructor() { this.x = 1; } }',
  'class A { static x: int; static { A.x = 1; } }',
  'abstract class A { abstract x: int; } declare class B { x: int; }',
  'new Array<int>(i).fill(1); new Array<string>(i); new Int32Array(i);',
  'class A { x: int | undefined; y?: boolean; } new Array<int | undefined>(i);',
];

export const fixed = [
  ['class A { static count: long; private x: double; }', 'class A { static count: long = 0n; private x: double = 0; }'],
  ['class A { x: int; constructor() { this.x ^= 1; } }', 'class A { x: int = 0; constructor() { this.x ^= 1; } }'],
  [
    'const all: long[] = new Array(i); new Array<int>(i * j);',
    'const all: long[] = new Array(i).fill(0n); new Array<int>(Math.imul(i, j)).fill(0);',
  ],
  [
    'class A { done: boolean; static last: char; static next: A | null; }',
    "class A { done: boolean = false; static last: char = '\\0'; static next: A | null = null; }",
  ],
  [
    'new Array<boolean>(i); Array<string | null>(i);',
    'new Array<boolean>(i).fill(false); Array<string | null>(i).fill(null);',
  ],
  // What the superclass's constructor stores must stay
  [
    'class A { constructor() { this.init(); } init() {} } class B extends A { private x: int; y: int; init() { this.set(); } set() { this.x = 5; } }',
    'class A { constructor() { this.init(); } init() {} } class B extends A { declare private x: int;\nstatic { this.prototype.x = 0; } y: int = 0; init() { this.set(); } set() { this.x = 5; } }',
  ],
  [
    'class Dice extends Random { isSet!: boolean; setSeed() { this.isSet = true; } }',
    'class Dice extends Random { declare isSet: boolean;\nstatic { this.prototype.isSet = false; } setSeed() { this.isSet = true; } }',
  ],
];

export const reported = [
  ['class A { x: int; constructor() { this.x = 5; } } class B extends A { x: int; }', "hides the superclass's"],
];
