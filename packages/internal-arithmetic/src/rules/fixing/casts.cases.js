export const valid = ['d = (i as double) / j;', 'i = n as int;', 'b = (i & 0x7f) as byte;'];

export const fixed = [
  ['i = d as int;', 'i = asInt(d);'],
  ['l = (i as long) * j;', 'l = BigInt(i) * BigInt(j);'],
  ['f = <float>0.1;', 'f = f32(0.1);'],
  ['b = (i + j) /* low */ as byte;', 'b = asByte(/* low */ (i + j) | 0);'],
  ['c = (i + 1) as char;', 'c = String.fromCharCode(asChar((i + 1) | 0)) as char;'],
];
