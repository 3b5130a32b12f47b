export const valid = [
  'd = i; d = f; f = s; f = 100; f = 0.5; i = b; b = 100;',
  'yes = l < i || l >= 0 || i === d || f < 5 || f === d;',
  'd = yes ? i : d;',
  'singles[0] = i; singles[1] = 0.1;',
  'text = Float.toString(0.1) + Float.toString(i);',
  'l = longAdd(l, 1) ^ asLong(i);',
  'f = n;',
];

export const fixed = [
  ['l = 0; m = -1; l = i;', 'l = 0n; m = -1n; l = BigInt(i);'],
  ['l = 3000000000; f = -0.1;', 'l = 3000000000n; f = f32(-0.1);'],
  ['f = i; f = 16777217; f = l; d = l;', 'f = f32(i); f = f32(16777217); f = asFloat(l); d = asDouble(l);'],
  ['l = yes ? 1 : 0;', 'l = yes ? 1n : 0n;'],
  ['f = yes ? i : f;', 'f = yes ? f32(i) : f;'],
  // As javac compiles them
  ['d = (yes ? i : f);', 'd = (yes ? f32(i) : f);'],
  ['const ON = true; d = ON ? i : f;', 'const ON = true; d = ON ? f32(i) : f;'],
  ['d = yes ? l : f; d += yes ? d : yes ? i : f;', 'd = yes ? asDouble(l) : f; d += yes ? d : yes ? i : f;'],
  ['d = yes ? i : l;', 'd = asDouble(yes ? BigInt(i) : l);'],
  ['yes = l === 0 || i !== l;', 'yes = l === 0n || BigInt(i) !== l;'],
  ['yes = i < f || l > d || l <= f;', 'yes = f32(i) < f || asDouble(l) > d || asFloat(l) <= f;'],
  ['yes = 60 * 60 === 1000n;', 'yes = BigInt(60 * 60) === 1000n;'],
  ['switch (l) { case 1: next(); }', 'switch (l) { case 1n: next(); }'],
  [
    'function wide(x: long = 1): double { return x; } wide(i);',
    'function wide(x: long = 1n): double { return asDouble(x); } wide(BigInt(i));',
  ],
  ['(): long => i;', '(): long => BigInt(i);'],
  ['async (): Promise<long> => i;', 'async (): Promise<long> => BigInt(i);'],
  ['function* all(): Generator<long> { yield 1; }', 'function* all(): Generator<long> { yield 1n; }'],
  ['function sum(...all: long[]) {} sum(1, i);', 'function sum(...all: long[]) {} sum(1n, BigInt(i));'],
  [
    'class A { static x: long = 1; constructor(y: float) {} set z(v: long) {} } new A(i).z = 2;',
    'class A { static x: long = 1n; constructor(y: float) {} set z(v: long) {} } new A(f32(i)).z = 2n;',
  ],
  [
    'class A { constructor(y: long) {} } class B extends A { constructor() { super(1); } }',
    'class A { constructor(y: long) {} } class B extends A { constructor() { super(1n); } }',
  ],
  ['const all: long[][] = [[1, i]]; longs.push(2);', 'const all: long[][] = [[1n, BigInt(i)]]; longs.push(2n);'],
  ['const all: long[] = new Array(3).fill(0);', 'const all: long[] = new Array(3).fill(0n);'],
  ['new BigInt64Array([1]).fill(2)[0] = 3;', 'new BigInt64Array([1n]).fill(2n)[0] = 3n;'],
  ['const p: { i: long; y?: float } = { i, y: j };', 'const p: { i: long; y?: float } = { i: BigInt(i), y: f32(j) };'],
  ['[l, m] = [i, 1];', '[l, m] = [BigInt(i), 1n];'],
  ['({ x = 1 }: { x?: long }) => x;', '({ x = 1n }: { x?: long }) => x;'],
  [
    'const map = new Map<long, long>(); map.set(1, map.get(i) ?? 0);',
    'const map = new Map<long, long>(); map.set(1n, map.get(BigInt(i)) ?? 0n);',
  ],
  ['const x: long | null = yes ? null : i;', 'const x: long | null = yes ? null : BigInt(i);'],
  ['floats.push(i, 0.1);', 'floats.push(f32(i), f32(0.1));'],
  [
    'const p: { a(x: int): long; b(x: int): long } = { a: (x) => x, b(x) { return x; } };',
    'const p: { a(x: int): long; b(x: int): long } = { a: (x) => BigInt(x), b(x) { return BigInt(x); } };',
  ],
];
