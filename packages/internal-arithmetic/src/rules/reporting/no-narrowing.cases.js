export const valid = [
  'b = -128; s = b; b = i & 0x7f; b = (i << 24) >> 24;',
  'i8[0] = i; singles[0] = d;',
  'i = n; i = Math.trunc(d);',
];

export const reported = [
  ['i = d;', 'from double to int', 'i = asInt(d);'],
  ['b = 200;', 'from int to byte', 'b = asByte(200);'],
  ['(): float => f * 0.5;', 'from double to float', '(): float => asFloat(f * 0.5);'],
  ['ints.push(l);', 'from long to int', 'ints.push(asInt(l));'],
];
