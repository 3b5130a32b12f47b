export const valid = [
  'class A { x: int = 1; y?: int; z!: int; }',
  'class A { x: int; constructor() { this.x = 1; } }',
  'class A { static x: int; static { A.x = 1; } }',
  'abstract class A { abstract x: int; } declare class B { x: int; }',
  'new Array<int>(i).fill(1); new Array<string>(i); new Int32Array(i);',
];

export const fixed = [
  ['class A { static count: long; private x: double; }', 'class A { static count: long = 0n; private x: double = 0; }'],
  ['class A { x: int; constructor() { this.x ^= 1; } }', 'class A { x: int = 0; constructor() { this.x ^= 1; } }'],
  [
    'const all: long[] = new Array(i); new Array<int>(i * j);',
    'const all: long[] = new Array(i).fill(0n); new Array<int>(intMultiply(i, j)).fill(0);',
  ],
];
