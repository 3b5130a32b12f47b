export const valid = ['d = d * i; text = `${i}` + text;', 'n = i; yes = n < 0;'];

export const reported = [
  ['n = (n + 1) * 2;', 'this plain `number`'],
  ['(big: bigint) => -big;', 'this plain `bigint`'],
  ['text = `${n}`;', 'this plain `number`'],
  ['Math.round(n);', 'this plain `number`'],
];
