export const valid = [
  'price.setScale(2, BigDecimal.ROUND_UP); price.setScale(2, yes ? BigDecimal.ROUND_UP : i);',
  'const mode = BigDecimal.ROUND_UP; yes = text === BigDecimal.ROUND_UP;',
];

export const fixed = [
  ['switch (i) { case BigDecimal.ROUND_UP: next(); }', 'switch (i) { case 0 /* ROUND_UP */: next(); }'],
  ['yes = i === BigDecimal.ROUND_HALF_EVEN;', 'yes = i === 6 /* ROUND_HALF_EVEN */;'],
  [
    'i = yes ? BigDecimal.ROUND_FLOOR : BigDecimal.ROUND_CEILING;',
    'i = yes ? 3 /* ROUND_FLOOR */ : 2 /* ROUND_CEILING */;',
  ],
  ['ints.push(BigDecimal.ROUND_UNNECESSARY);', 'ints.push(7 /* ROUND_UNNECESSARY */);'],
];
