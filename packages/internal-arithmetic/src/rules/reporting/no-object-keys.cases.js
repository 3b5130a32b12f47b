export const valid = [
  'new Map<int, BigDecimal>().set(box.intValue(), price);',
  'new Set<string>().add(price.toString());',
];

export const reported = [
  ['new Map<Integer, string>();', 'a Map finds it by its identity'],
  ['new Set([price]);', 'a Set finds it by its identity'],
  [
    '(all: Map<unknown, string>) => all.get(box);',
    'this Integer',
    '(all: Map<unknown, string>) => all.get(box.intValue());',
  ],
  [
    '(all: ReadonlySet<unknown>) => all.has(huge);',
    'this BigInteger',
    '(all: ReadonlySet<unknown>) => all.has(huge.toBigInt());',
  ],
  ['[cost].includes(price);', 'a plain array finds it by its identity'],
];
