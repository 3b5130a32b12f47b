export const valid = [
  // No Java type is mixed in
  'n = (n + 1) * n / 2; n += 0.5; n = Date.now() / 1000;',
  'let total = 0; total += n; n = total / 2;',
  "const parts = [text.charAt(0)]; parts.push('abc'); text += parts[0] + parts[1];",
  // The answer is the same for any type
  'd = d * n; d += n; d = Math.max(d, n) / 2;',
  'n = (i & n) ^ (n >> i) ^ (i << n); yes = i < n; text = i + text + n;',
  'n = (n + i - j) | 0;',
  '(big: bigint) => BigInt.asIntN(64, big * l);',
  // The type is stated
  'd = (n as double) / i; (rate = 0.5) => i / rate;',
];

export const reported = [
  ['n = n * i + 1;', 'the type of `n`'],
  ['i += n;', 'the type of `n`'],
  ['n += d;', 'the type of `n`'],
  ['f = f * n;', 'the type of `n`'],
  ['(big: bigint) => big * l;', 'the type of `big`'],
  ['n = 3000000000 * i;', 'the type of `3000000000`'],
  ['(size = 10) => i / size;', 'the type of `size`'],
  ['(size = 10) => size / 2;', 'the type of `size`'],
  ['({ size = 10 }) => size / 2;', 'the type of `size`'],
  ['(x: ReturnType<typeof next>) => x / 2;', 'the type of `x`'],
  ['n = Number(l) / 2;', 'the type of `Number(l)`'],
  ['(x: int | double) => x / 2;', 'the type of `x`'],
  ['enum Rate { HALF = 0.5, ONE = 1 } Rate.ONE / 2;', 'the type of `Rate.ONE`'],
  ['const most = Math.max(i, n); n = most / 2;', 'the type of `most`'],
  ['(dice: any) => dice.nextInt(10) * 1000000000;', 'which is `any`'],
  ['const sums = { all: 0 }; sums.all += d;', 'the type of `sums.all`'],
  // No fix may drop the fraction that working code keeps
  ['let sum = 0; for (const x of doubles) sum += x; n = sum / 2;', '`sum` starts as one type'],
  ['const sums = [[0, 0]]; sums[0][1] += d;', 'the type of `sums[0][1]`'],
  ['const all = [1]; all.push(d); n = all[1] / 2;', 'the type of `all[1]`'],
  ['let scale = 1; scale *= 0.5;', '`scale` starts as one type'],
  ['let pair = text.charAt(0); pair += text.charAt(1);', '`pair` starts as one type'],
];
