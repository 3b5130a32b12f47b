export const valid = [
  'd = i; d = f; f = s; f = 100; f = 0.5; i = b; b = 100;',
  'yes = l < i || l >= 0 || i === d || f < 5 || f === d;',
  'd = yes ? i : d;',
  'f32[0] = i; f32[1] = 0.1;',
  'text = Float.toString(0.1) + Float.toString(i);',
  'l = longAdd(l, 1) ^ asLong(i);',
  'f = n;',
];

export const fixed = [
  ['l = 0; m = -1; l = i;', 'l = 0n; m = -1n; l = asLong(i);'],
  ['l = 3000000000; f = -0.1;', 'l = 3000000000n; f = asFloat(-0.1);'],
  ['f = i; f = 16777217; f = l; d = l;', 'f = asFloat(i); f = asFloat(16777217); f = asFloat(l); d = asDouble(l);'],
  ['l = yes ? 1 : 0;', 'l = yes ? 1n : 0n;'],
  ['f = yes ? i : f;', 'f = yes ? asFloat(i) : f;'],
  // As javac compiles them
  ['d = (yes ? i : f);', 'd = (yes ? asFloat(i) : f);'],
  ['const ON = true; d = ON ? i : f;', 'const ON = true; d = ON ? asFloat(i) : f;'],
  ['d = yes ? l : f; d += yes ? d : yes ? i : f;', 'd = yes ? asDouble(l) : f; d += yes ? d : yes ? i : f;'],
  ['d = yes ? i : l;', 'd = asDouble(yes ? asLong(i) : l);'],
  ['yes = l === 0 || i !== l;', 'yes = l === 0n || asLong(i) !== l;'],
  ['yes = i < f || l > d || l <= f;', 'yes = asFloat(i) < f || asDouble(l) > d || asFloat(l) <= f;'],
  ['switch (l) { case 1: next(); }', 'switch (l) { case 1n: next(); }'],
  [
    'function wide(x: long = 1): double { return x; } wide(i);',
    'function wide(x: long = 1n): double { return asDouble(x); } wide(asLong(i));',
  ],
  ['(): long => i;', '(): long => asLong(i);'],
  ['async (): Promise<long> => i;', 'async (): Promise<long> => asLong(i);'],
  ['function* all(): Generator<long> { yield 1; }', 'function* all(): Generator<long> { yield 1n; }'],
  ['function sum(...all: long[]) {} sum(1, i);', 'function sum(...all: long[]) {} sum(1n, asLong(i));'],
  [
    'class A { static x: long = 1; constructor(y: float) {} set z(v: long) {} } new A(i).z = 2;',
    'class A { static x: long = 1n; constructor(y: float) {} set z(v: long) {} } new A(asFloat(i)).z = 2n;',
  ],
  [
    'class A { constructor(y: long) {} } class B extends A { constructor() { super(1); } }',
    'class A { constructor(y: long) {} } class B extends A { constructor() { super(1n); } }',
  ],
  ['const all: long[][] = [[1, i]]; longs.push(2);', 'const all: long[][] = [[1n, asLong(i)]]; longs.push(2n);'],
  ['const all: long[] = new Array(3).fill(0);', 'const all: long[] = new Array(3).fill(0n);'],
  ['new BigInt64Array([1]).fill(2)[0] = 3;', 'new BigInt64Array([1n]).fill(2n)[0] = 3n;'],
  [
    'const p: { i: long; y?: float } = { i, y: j };',
    'const p: { i: long; y?: float } = { i: asLong(i), y: asFloat(j) };',
  ],
  ['[l, m] = [i, 1];', '[l, m] = [asLong(i), 1n];'],
  ['({ x = 1 }: { x?: long }) => x;', '({ x = 1n }: { x?: long }) => x;'],
  [
    'const map = new Map<long, long>(); map.set(1, map.get(i) ?? 0);',
    'const map = new Map<long, long>(); map.set(1n, map.get(asLong(i)) ?? 0n);',
  ],
  ['const x: long | null = yes ? null : i;', 'const x: long | null = yes ? null : asLong(i);'],
  ['floats.push(i, 0.1);', 'floats.push(asFloat(i), asFloat(0.1));'],
  [
    'const p: { a(x: int): long; b(x: int): long } = { a: (x) => x, b(x) { return x; } };',
    'const p: { a(x: int): long; b(x: int): long } = { a: (x) => asLong(x), b(x) { return asLong(x); } };',
  ],
];
