export const valid = [
  'Integer.parseInt(text); Number(l); BigInt(i);',
  "import { parseInt } from '@java-numerics/java-integer'; parseInt(text);",
];

export const reported = [
  ['d.toFixed(2);', '`toFixed` rounds the binary value', "JavaString.format('%.2f', d);"],
  ['(i ^ j).toExponential(3);', '`toExponential`', "JavaString.format('%.3e', asDouble(i ^ j));"],
  ['d.toFixed(i);', '`toFixed`'],
  ['Number(text);', 'other texts than `Number`', 'Double.parseDouble(text);'],
  ['i = Number(text);', 'other texts than `Number`', 'i = Integer.parseInt(text);'],
  ['parseInt(text, 16);', 'other texts than `parseInt`', 'Integer.parseInt(text, 16);'],
  ['f = Number.parseFloat(text);', 'other texts than `parseFloat`', 'f = Float.parseFloat(text);'],
  ['BigInt(text);', 'other texts than `BigInt`', 'Long.parseLong(text);'],
];
