export const valid = ['d = (i as double) / j;', 'i = n as int;', 'b = (i & 0x7f) as byte;'];

export const fixed = [
  ['i = d as int;', 'i = asInt(d);'],
  ['l = (i as long) * j;', 'l = asLong(i) * asLong(j);'],
  ['f = <float>0.1;', 'f = asFloat(0.1);'],
  ['b = (i + j) /* low */ as byte;', 'b = asByte(/* low */ intAdd(i, j));'],
];
