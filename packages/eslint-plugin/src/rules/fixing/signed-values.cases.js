export const valid = [
  'i = 0x7fffffff; i = 0xcafebabe | 0; i = -0x80000000;',
  'i = (i & 0xff000000) ^ intMultiply(i, 0xcc9e2d51);',
  'l = longMultiply(l, 0xc6a4a7935bd1e995n) ^ asLong(0xff00000000000000n);',
  'i32[0] = 0xcafebabe; Int32Array.of(0xcafebabe); new Int32Array([0xcafebabe]);',
  'text = Integer.toHexString(0xcafebabe); d = Double.longBitsToDouble(0xfff0000000000000n);',
  'i = (u8[0] & 0xff) | (u8[1] << 24);',
  'u8[0] = u8[1] ^ u8[2]; b = asByte(u8[0]); b = i8[0];',
  'for (const x of u8) i ^= x & 0xff;',
];

export const fixed = [
  ['b = asByte(0xCAFEBABE);', 'b = asByte(0xCAFEBABE | 0);'],
  ['const SEED = 0x9747b28c;', 'const SEED = 0x9747b28c | 0;'],
  [
    'yes = i === 0b1000_0000_0000_0000_0000_0000_0000_0000;',
    'yes = i === (0b1000_0000_0000_0000_0000_0000_0000_0000 | 0);',
  ],
  ['i = -0xffffffff;', 'i = -(0xffffffff | 0);'],
  ['switch (i) { case 0xffffffff: next(); }', 'switch (i) { case 0xffffffff | 0: next(); }'],
  ['l = l & 0xffffffff;', 'l = l & asLong(0xffffffff | 0);'],
  ['l ^= 0xcbf29ce484222325n;', 'l ^= asLong(0xcbf29ce484222325n);'],
  ['d = d * 0x80000000;', 'd = d * (0x80000000 | 0);'],
  ['i = u8[0] | (u8[1] << 8);', 'i = asByte(u8[0]) | (asByte(u8[1]) << 8);'],
  ['const first = u8[0]; yes = first < 0;', 'const first = asByte(u8[0]); yes = first < 0;'],
  ['for (const x of u8) i ^= x;', 'for (const x of u8) i ^= asByte(x);'],
  ['u8.forEach((x: byte) => ints.push(x));', 'u8.forEach((x: byte) => ints.push(asByte(x)));'],
  ['i = u8[0]++;', 'i = asByte(u8[0]++);'],
  ['l = (u8[0] & 0xffn) | u8[1];', 'l = (asLong(u8[0]) & 0xffn) | asLong(asByte(u8[1]));'],
];
