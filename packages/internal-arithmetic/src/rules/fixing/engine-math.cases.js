export const valid = [
  'd = Math.sqrt(d) + Math.floor(d) + Math.ceil(f) + Math.abs(d) + Math.random() * Math.PI;',
  'i = Math.max(i, j); i = Math.abs(s); f = Math.min(f, g);',
  'n = Math.round(n) + Math.pow(n, 2) + n ** 2;',
  'const Math = { sin: (x: double) => x }; Math.sin(d);',
];

export const fixed = [
  ['d = Math.pow(d, 2) + Math.sin(i);', 'd = JavaMath.pow(d, 2) + JavaMath.sin(i);'],
  ['d = (d + 1) ** l.toString().length;', 'd = JavaMath.pow(d + 1, l.toString().length);'],
  ['l = Math.round(d); i = Math.round(f);', 'l = JavaMath.round(d); i = JavaMath.roundFloat(f);'],
  ['d = Math.round(d * 100) / 100.0;', 'd = asDouble(JavaMath.round(d * 100)) / 100.0;'],
  ['i = Math.abs(i) % 7;', 'i = (JavaMath.absInt(i) % 7) | 0;'],
  ['l = Math.max(Math.abs(l), 0);', 'l = JavaMath.max(JavaMath.abs(l), 0n);'],
  ['d = Math.log(l) + Math.sqrt(l);', 'd = JavaMath.log(asDouble(l)) + Math.sqrt(asDouble(l));'],
  ['i = Math.floorMod(l, 7); d = Math.toRadians(n);', 'i = JavaMath.floorMod(l, 7); d = JavaMath.toRadians(n);'],
  [
    'd = 2 ** -52; e = Math.pow(2, 32);',
    'd = 2.220446049250313e-16 /* 2 ** -52 */; e = 4294967296.0 /* Math.pow(2, 32) */;',
  ],
  ['d = 0 ** -1;', 'd = JavaMath.pow(0, -1);'],
  ['d = Math.pow(d, n); l = Math.round(d * n);', 'd = JavaMath.pow(d, n); l = JavaMath.round(d * n);'],
];
