export const valid = [
  "format('%d %x %.2f %e %s %s %s', b, i, d, f, l, text, price);",
  'Objects.hash(l, text, yes, box);',
  'Arrays.sort(ints, Integer.compare);',
  'Arrays.hashCode(i32); Arrays.toString(longs); Arrays.binarySearch(i32, i);',
  'box.equals(5); Integer.hashCode(i);',
  'new StringBuilder(i).append(c).append(l).append(text, i, j).insert(i, text); Arrays.copyOf(i32, i);',
];

export const fixed = [
  ["format('%s %s', i, d);", "format('%s %s', Integer.valueOf(i), Double.valueOf(d));"],
  ["JavaString.format(null, '%2$s %1$d', i, f);", "JavaString.format(null, '%2$s %1$d', i, Float.valueOf(f));"],
  ["format('%d%% %<S %x', i, b);", "format('%d%% %<S %x', Integer.valueOf(i), Byte.valueOf(b));"],
  ['format(text, d, l);', 'format(text, Double.valueOf(d), l);'],
  [
    'Objects.hash(s, f * g, chars[0]);',
    'Objects.hash(Short.valueOf(s), Float.valueOf(f32(f * g)), String.fromCharCode(chars[0]));',
  ],
  ['Objects.hashCode(d);', 'Objects.hashCode(Double.valueOf(d));'],
  ['Double.valueOf(d).equals(5);', 'Double.valueOf(d).equals(Integer.valueOf(5));'],
  ['NumberUtils.toScaledBigDecimal(f);', 'NumberUtils.toScaledBigDecimal(Float.valueOf(f));'],
  [
    'Arrays.hashCode(ints); Arrays.toString(floats);',
    'Arrays.hashCode(Int32Array.from(ints)); Arrays.toString(Float32Array.from(floats));',
  ],
  ['(x: int | null) => Objects.hash(x);', '(x: int | null) => Objects.hash(x == null ? null : Integer.valueOf(x));'],
  [
    'new StringBuilder().append(i).insert(j, d).append(chars[0]);',
    'new StringBuilder().append(Integer.valueOf(i)).insert(j, Double.valueOf(d)).append(String.fromCharCode(chars[0]));',
  ],
  [
    'JavaString.valueOf(f); Objects.equals(box, i);',
    'JavaString.valueOf(Float.valueOf(f)); Objects.equals(box, Integer.valueOf(i));',
  ],
];

export const reported = [
  ['Arrays.sort(doubles);', 'Java passes this as a double[]'],
  ['Arrays.copyOf(ints, i);', 'Java passes this as an int[]'],
];
