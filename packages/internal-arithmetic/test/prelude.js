/** What every line of a table of cases can name. It is global, so that no case parses it again. */
export const GLOBALS = `
import type * as lang from '@java-numerics/java-lang';
import type * as big from '@java-numerics/java-bignum';
import type * as integers from '@java-numerics/java-integer';
declare global {
  type byte = lang.byte; type short = lang.short; type char = lang.char; type int = lang.int;
  type long = lang.long; type float = lang.float; type double = lang.double;
  let b: byte, s: short, c: char, i: int, j: int, l: long, m: long, f: float, g: float, d: double, e: double;
  let n: number, text: string, yes: boolean;
  const ints: int[], longs: long[], floats: float[], doubles: double[], grid: int[][];
  const i8: Int8Array, u8: Uint8Array, chars: Uint16Array, i32: Int32Array, i64: BigInt64Array, singles: Float32Array;
  let price: big.BigDecimal, cost: big.BigDecimal, huge: big.BigInteger, box: integers.Integer, other: integers.Integer;
  function next(): int;
}`;

const IMPORTS = {
  'java-lang':
    /\b(Character|as(Byte|Short|Char|Int|Long|Float|Double)|(int|long)(Add|Subtract|Multiply|Divide|Remainder|Negate|\w*Shift\w+))\b/g,
  'java-lang/string': /\bStringBuilder\b/g,
  'java-math': /\b(JavaMath|StrictMath)\b/g,
  'java-double': /\b(Double|Float)\b/g,
  'java-integer': /\b(Integer|Long|Short|Byte)\b/g,
  'java-bignum': /\b(BigDecimal|BigInteger)\b/g,
  'commons-number-utils': /\b(NumberUtils|IEEE754rUtils)\b/g,
  'java-text': /(?<!\.)\b(format|JavaString|DecimalFormat|Locale)\b/g,
  'java-util': /\b(Objects|Arrays|Random)\b/g,
};

/** Returns the imports of all the library names in the texts. */
function importsFor(texts) {
  return Object.entries(IMPORTS)
    .map(([entry, pattern]) => [entry, [...new Set(texts.join('\n').match(pattern))]])
    .filter(([, names]) => names.length > 0)
    .map(([entry, names]) => `import { ${names.join(', ')} } from '@java-numerics/${entry}';\n`)
    .join('');
}

/** Returns the codes, each under the imports and the alias that any of them needs. */
export function withImports(...codes) {
  const alias = codes.some((code) => code.includes('f32(')) ? 'const f32 = Math.fround;\n' : '';
  return codes.map((code) => importsFor(codes) + alias + code);
}
