export const valid = [
  'BigDecimal.valueOf(10n); BigDecimal.valueOf(10.0); BigDecimal.valueOf(f); BigDecimal.valueOf(n);',
  'JavaMath.abs(d); JavaMath.abs(f); JavaMath.abs(l); JavaMath.abs(s); JavaMath.abs(n);',
  'JavaMath.round(d); JavaMath.max(i, j); JavaMath.max(f, 1); JavaMath.floorMod(l, i);',
  'NumberUtils.compare(i, j); new Random(42);',
  'new BigDecimal(i); Float.valueOf(i);',
];

export const fixed = [
  ['Arrays.binarySearch(i64, 0, 2, i);', 'Arrays.binarySearch(i64, 0, 2, BigInt(i));'],
  ['BigDecimal.valueOf(10); BigDecimal.valueOf(i);', 'BigDecimal.valueOf(10n); BigDecimal.valueOf(BigInt(i));'],
  ['i = JavaMath.abs(i) ^ StrictMath.abs(j);', 'i = JavaMath.absInt(i) ^ StrictMath.absInt(j);'],
  ['i = JavaMath.round(f) ^ JavaMath.round(i);', 'i = JavaMath.roundFloat(f) ^ JavaMath.roundFloat(i);'],
  ['i = JavaMath.round(l);', 'i = JavaMath.roundFloat(asFloat(l));'],
  [
    'f = JavaMath.nextAfter(f, l); f = JavaMath.fma(f, g, 1);',
    'f = JavaMath.nextAfterFloat(f, asDouble(l)); f = JavaMath.fmaFloat(f, g, 1);',
  ],
  ['d = JavaMath.max(i, f); d = JavaMath.min(l, d);', 'd = JavaMath.max(f32(i), f); d = JavaMath.min(asDouble(l), d);'],
  ['l = JavaMath.addExact(l, 1);', 'l = JavaMath.addExact(l, 1n);'],
  [
    'NumberUtils.compare(b, b); NumberUtils.compare(b, s);',
    'NumberUtils.compareByte(b, b); NumberUtils.compareShort(b, s);',
  ],
  ['l = NumberUtils.max(l, i, 0);', 'l = NumberUtils.max(l, BigInt(i), 0n);'],
  ['d = IEEE754rUtils.max(i, j);', 'd = IEEE754rUtils.max(f32(i), f32(j));'],
  [
    'declare function put(x: double): void; declare function put(x: long): void; put(i); put(f);',
    'declare function put(x: double): void; declare function put(x: long): void; put(BigInt(i)); put(f);',
  ],
  ["new DecimalFormat('0').format(i);", "new DecimalFormat('0').format(BigInt(i));"],
  ['Arrays.fill(longs, 0); Arrays.fill(i64, 0, 2, i);', 'Arrays.fill(longs, 0n); Arrays.fill(i64, 0, 2, BigInt(i));'],
];
