// Writes the function that makes the text of a number from its character codes.
import { write } from './source-text.js';

const SHORTEST = '0.1'.length;
const LONGEST = '-2.2250738585072014E-308'.length;

function call(length: number): string {
  const codes = Array.from({ length }, (_, index) => (index === 0 ? 'c[i]' : `c[i + ${index}]`));
  return `    ${length === LONGEST ? 'default' : `case ${length}`}: return text(${codes.join(', ')});\n`;
}

const calls = Array.from({ length: LONGEST - SHORTEST + 1 }, (_, index) => call(SHORTEST + index));

write(
  'java-lang/src/internal/printing/text-from-codes.ts',
  'const text = String.fromCharCode;\n',
  `/**
 * Returns the string of ${SHORTEST} to ${LONGEST} codes of \`c\`, from \`i\` on. A call with a fixed number of arguments
 * takes two thirds of the time of a spread.
 */
// prettier-ignore
export function textFromCodes(c: Uint8Array, i: number, length: number): string {
  switch (length) {
${calls.join('')}  }
}
`,
);
